import { expect, test } from 'vitest'
import { claimsOf, userIn, userWithClaims } from './claims'

const token = (claims: object) => `a.${Buffer.from(JSON.stringify(claims)).toString('base64url')}.c`

test.each([
  ['roles', { roles: 'admin' }],
  ['realm_access.roles', { realm_access: { roles: ['admin', 7] } }],
  ['https://shop.example/roles', { 'https://shop.example/roles': ['admin'] }],
])('roles come from the claim %s, of either token', (name, claims) => {
  expect(userIn([{ sub: '1', preferred_username: 'zoë' }, claimsOf(token(claims))], name)).toEqual({
    id: '1',
    name: 'zoë',
    email: '',
    roles: ['admin'],
    permissions: [],
  })
})

test('an access token that cannot be read says nothing', () => {
  expect([claimsOf('opaque'), claimsOf('a.!.c'), claimsOf(token({ name: 'Zoë' }))]).toEqual([
    {},
    {},
    { name: 'Zoë' },
  ])
})

test("the app's schema is offered every claim, but none named role", () => {
  const user = userWithClaims(
    [
      { sub: '1', picture: '/a.png', role: 'admin' },
      { picture: '/b.png', desk: 7 },
    ],
    'roles',
  )

  expect(user).toMatchObject({ id: '1', picture: '/a.png', desk: 7, roles: [] })
  expect(user).not.toHaveProperty('role')
})
