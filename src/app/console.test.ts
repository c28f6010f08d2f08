import { findUseCases } from '@clean-react-starter/kit/devtools/catalogue.ts'
import { createConsole } from '@clean-react-starter/kit/devtools/console.ts'
import { expect, test } from 'vitest'
import { command, gatewaySidesStore } from '@/core'
import { createTestContainer } from '@/testing'

function aConsole(container = createTestContainer()) {
  return createConsole({ container, scope: () => container, restart() {} })
}

test('it lists every use case, each with a name of its own and its input as JSON Schema', async () => {
  expect(await aConsole().list()).toContainEqual({
    name: 'auth.sign-in',
    kind: 'command',
    description: 'Signs a user in.',
    input: expect.objectContaining({ type: 'object', required: ['email', 'password'] }),
  })
})

test('two use cases with one name are an error that names both files', () => {
  const aModule = () => ({ useCase: command({ name: 'twin', handle() {} }) })
  expect(() => findUseCases({ 'a.ts': aModule(), 'b.ts': aModule() })).toThrow('"twin": in a.ts and in b.ts')
})

test('an unknown name fails with the nearest ones', async () => {
  expect(await aConsole().run('auth.signout')).toMatchObject({
    status: 'failed',
    error: { kind: 'not-found', message: expect.stringContaining('The nearest are: auth.sign-out,') },
  })
})

test.each([
  [undefined, undefined],
  [null, null],
  ['auth.sign-in', 7],
])('run(%j, %j) does not throw', async (name, rest) => {
  expect(await aConsole().run(name as never, rest, rest as never)).toMatchObject({ status: 'failed' })
})

test('no option can switch validation off, or replace the handler', async () => {
  const result = await aConsole().run('auth.sign-in', { email: 'x' }, { input: false, handle() {} } as never)
  expect(result).toMatchObject({ error: { kind: 'invalid', fields: { email: expect.any(String) } } })
})

test('a fault fails one call, and a misspelt method is refused', async () => {
  const app = aConsole()
  await app.fail('auth', 'getUser', 'timeout')

  expect([await app.run('auth.restore'), await app.run('auth.restore')]).toEqual([
    { status: 'failed', error: { kind: 'timeout', message: expect.any(String) } },
    { status: 'done' },
  ])
  await expect(app.fail('auth', 'signout')).rejects.toThrow('nearest are: signOut')
})

test('a fault that could never happen is refused, with the reason', async () => {
  const container = createTestContainer()
  const app = aConsole(container)
  await expect(app.fail('auth', 'signIn', 'time-out' as never)).rejects.toThrow('nearest are: timeout')
  await expect(app.fail('auth', 'signIn', 'server', 'twice' as never)).rejects.toThrow('"twice"')

  container.get(gatewaySidesStore).setState({ exceptions: { auth: 'remote' } })

  await expect(app.fail('auth', 'signIn')).rejects.toThrow('is on its remote side')
})
