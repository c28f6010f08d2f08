import { expect, test } from 'vitest'
import { permissionsOf } from './permissions'
import { aUser } from './user.mother'

test.each([
  ['a role', { role: 'admin' }, true],
  ['two roles', { roles: ['member', 'admin'] }, true],
  ["the server's word", { permissions: ['content.create'] }, true],
  ['a role that lacks it', { role: 'member' }, false],
])('%s decides whether a user holds a permission', (_name, user, holds) => {
  expect(permissionsOf(aUser({ role: undefined, ...user })).includes('content.create')).toBe(holds)
})
