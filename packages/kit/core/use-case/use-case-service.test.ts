import { expect, test, vi } from 'vitest'
import {
  command,
  events,
  type Middleware,
  middlewareStore,
  service,
  settle,
  useCaseService,
  when,
} from '#core'
import { createTestContainer, deferred } from '#testing'

const tracer = (name: string, trace: string[]) =>
  service({
    name,
    lifetime: 'singleton',
    create: (): Middleware => async (call, next) => {
      trace.push(`${name} in`)
      await next(call)
      trace.push(`${name} out`)
    },
  })

test('middleware run outermost first, `when` picks its calls, and the list can change at run time', async () => {
  const trace: string[] = []
  const container = createTestContainer()
  const run = (name: string) =>
    container.get(useCaseService).execute(command({ name, handle: () => void trace.push(name) }), undefined)

  await run('before')
  const onlySpecial = when((call) => call.useCase.name === 'special', tracer('b', trace))
  container.get(middlewareStore).setState({ chain: [tracer('a', trace), onlySpecial] })
  await run('plain')
  await run('special')

  expect(trace).toEqual(['before', 'a in', 'plain', 'a out', 'a in', 'b in', 'special', 'b out', 'a out'])
})

test('a call that is cancelled beforehand never starts', async () => {
  const handle = vi.fn()
  const call = createTestContainer()
    .get(useCaseService)
    .execute(command({ name: 'a', handle }), undefined, { signal: AbortSignal.abort() })

  expect(await settle(call)).toEqual({ status: 'cancelled' })
  expect(handle).not.toHaveBeenCalled()
})

test('the end of a scope aborts its calls and silences their notices', async () => {
  const scope = createTestContainer().createScope()
  const told = vi.fn()
  scope.get(events).on('success', told)
  const [started, finish] = [deferred<AbortSignal>(), deferred()]
  const slow = command({
    name: 'slow',
    success: 'Done',
    handle(_deps, _input, signal) {
      started.resolve(signal)
      return finish.promise
    },
  })

  const call = scope.get(useCaseService).execute(slow, undefined)
  const signal = await started.promise
  await scope.dispose()
  finish.resolve()
  await call

  expect(signal.aborted).toBe(true)
  expect(told).not.toHaveBeenCalled()
})

test('a bug in a handler becomes an AppError that keeps its cause', async () => {
  const bug = new TypeError('x is undefined')
  const call = createTestContainer()
    .get(useCaseService)
    .execute(command({ name: 'a', handle: () => Promise.reject(bug) }), undefined)

  await expect(call).rejects.toMatchObject({ kind: 'unexpected', cause: bug })
})
