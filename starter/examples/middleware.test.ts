import { expect, test } from 'vitest'
import { command, type Middleware, middlewareStore, query, service, useCaseService, when } from '@/core'
import { createTestContainer } from '@/testing'

const auditTrail: string[] = []

const auditMiddleware = service({
  name: 'middleware.audit',
  lifetime: 'singleton',
  create: (): Middleware => async (call, next) => {
    const result = await next(call)
    auditTrail.push(call.useCase.name)
    return result
  },
})

const auditCommands = when((call) => call.useCase.kind === 'command', auditMiddleware)

test('commands are audited, and queries are not', async () => {
  const container = createTestContainer()
  container.get(middlewareStore).setState(({ chain }) => ({ chain: [auditCommands, ...chain] }))

  await container.get(useCaseService).execute(command({ name: 'write', handle() {} }), undefined)
  await container
    .get(useCaseService)
    .execute(query({ name: 'read', key: () => ['read'], handle: () => 1 }), undefined)

  expect(auditTrail).toEqual(['write'])
})
