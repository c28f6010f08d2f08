import * as v from 'valibot'
import { describe, expect, test, vi } from 'vitest'
import {
  AppError,
  command,
  currentUser,
  events,
  type ExecuteOptions,
  logger,
  type Overrides,
  type Permission,
  query,
  reporter,
  settle,
  type UseCase,
  useCaseService,
} from '#core'
import { createTestContainer, deferred, stub } from '#testing'

function setUp(overrides: Overrides = []) {
  const container = createTestContainer(overrides)
  const bus = container.get(events)
  const told: string[] = []
  bus.on('success', (message) => told.push(message))
  bus.on('failure', ({ error }) => told.push(error.message))
  const run = <Input, Output>(useCase: UseCase<Input, Output>, input?: Input, options?: ExecuteOptions) =>
    settle(container.get(useCaseService).execute(useCase, input as Input, options))
  return { bus, told, run }
}

const failing = (kind: AppError['kind']) =>
  command({ name: 'failing', handle: () => Promise.reject(new AppError(kind, { message: 'No' })) })

test('log: has the name, the outcome and the input, with secrets masked', async () => {
  const log = vi.fn()
  const { run } = setUp([stub(logger, { log })])

  await run(command({ name: 'save', input: v.unknown(), handle() {} }), {
    a: 1,
    users: [{ newPassword: 'x' }],
  })

  expect(log).toHaveBeenCalledExactlyOnceWith({
    name: 'save',
    status: 'done',
    input: { a: 1, users: [{ newPassword: '•••' }] },
  })
})

test('error: tells the user once, unless the call is silent or cancelled', async () => {
  const { run, told } = setUp()
  expect(await run(failing('server'))).toMatchObject({ status: 'failed', error: { kind: 'server' } })
  await run(failing('server'), undefined, { silentError: true })
  await run(failing('cancelled'))
  expect(told).toEqual(['No'])
})

test("server error: reports what is not the user's doing, and announces a 401", async () => {
  const [report, refused] = [vi.fn(), vi.fn()]
  const { run, bus } = setUp([stub(reporter, { report })])
  bus.on('unauthenticated', refused)

  for (const kind of ['server', 'invalid', 'offline', 'unauthenticated'] as const) await run(failing(kind))

  expect(report).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ kind: 'server' }), 'failing')
  expect(refused).toHaveBeenCalledOnce()
})

describe('permission', () => {
  const permission = 'secrets.read' as Permission
  const guarded = command({ name: 'guarded', permission, handle() {} })
  const userWith = (...permissions: Permission[]) =>
    stub(currentUser, { get: async () => ({ id: '1', permissions }) })

  test('lets through a user who holds it', async () => {
    expect(await setUp([userWith(permission)]).run(guarded)).toMatchObject({ status: 'done' })
  })

  test('refuses nobody as unauthenticated', async () => {
    const { run } = setUp([stub(currentUser, { get: async () => null })])
    expect(await run(guarded)).toMatchObject({ error: { kind: 'unauthenticated' } })
  })

  test('cannot be overridden by the caller', async () => {
    const outcome = await setUp([userWith()]).run(guarded, undefined, { permission: '' } as ExecuteOptions)
    expect(outcome).toMatchObject({ error: { kind: 'forbidden' } })
  })
})

test('validate: passes on the parsed input, or names each wrong field', async () => {
  const handle = vi.fn()
  const rename = command({
    name: 'rename',
    input: v.object({ name: v.pipe(v.string(), v.trim(), v.nonEmpty('Enter a name.')) }),
    handle,
  })
  const { run } = setUp()

  expect(await run(rename, { name: ' ' })).toMatchObject({
    error: { kind: 'invalid', fields: { name: 'Enter a name.' } },
  })
  await run(rename, { name: ' Tea ' })

  expect(handle).toHaveBeenCalledExactlyOnceWith({}, { name: 'Tea' }, expect.any(AbortSignal))
})

describe('confirm and success', () => {
  const wipe = command({
    name: 'wipe',
    confirm: () => ({ title: 'Sure?', action: 'Wipe' }),
    success: 'Wiped',
    handle() {},
  })

  test.each([
    [true, 'done', ['Wiped']],
    [false, 'cancelled', []],
  ])('the answer %s ends as %s', async (yes, status, notices) => {
    const { run, bus, told } = setUp()
    bus.on('confirm', ({ answer }) => answer(yes))
    expect(await run(wipe)).toMatchObject({ status })
    expect(told).toEqual(notices)
  })

  test('a caller can switch both off, but not by passing undefined', async () => {
    const { run, told } = setUp()
    expect(await run(wipe, undefined, { confirm: false, success: false })).toMatchObject({ status: 'done' })
    expect(told).toEqual([])
    expect(await run(wipe, undefined, { confirm: undefined })).toMatchObject({
      error: { message: expect.stringContaining('Sure?') },
    })
  })

  test('cancelling the call withdraws the question', async () => {
    const { run, bus } = setUp()
    const caller = new AbortController()
    const asked = deferred<AbortSignal>()
    bus.on('confirm', ({ signal }) => asked.resolve(signal))

    const outcome = run(wipe, undefined, { signal: caller.signal })
    const question = await asked.promise
    caller.abort()

    expect(await outcome).toEqual({ status: 'cancelled' })
    expect(question.aborted).toBe(true)
  })
})

test('queue: runs calls in order, past a failure, and skips one that was cancelled', async () => {
  const { run } = setUp()
  const first = deferred()
  const started: number[] = []
  const step = command({
    name: 'step',
    input: v.number(),
    queue: 'steps',
    async handle(_deps, number) {
      started.push(number)
      if (number === 1) await first.promise
    },
  })
  const caller = new AbortController()

  const outcomes = [run(step, 1), run(step, 2, { signal: caller.signal }), run(step, 3)]
  await vi.waitFor(() => expect(started).toEqual([1]))
  caller.abort()
  first.reject(new AppError('server'))

  expect((await Promise.all(outcomes)).map(({ status }) => status)).toEqual(['failed', 'cancelled', 'done'])
  expect(started).toEqual([1, 3])
})

describe('cache', () => {
  test('answers a fresh query, by key, and asks again when told that it is stale', async () => {
    let calls = 0
    const get = query({
      name: 'get',
      input: v.string(),
      key: (id) => [id],
      handle: (_deps, id) => `${id}${++calls}`,
    })
    const { run } = setUp()

    const outcomes = [
      await run(get, 'a'),
      await run(get, 'a'),
      await run(get, 'b'),
      await run(get, 'a', { staleTime: 0 }),
    ]

    expect(outcomes).toMatchObject([{ data: 'a1' }, { data: 'a1' }, { data: 'b2' }, { data: 'a3' }])
  })

  test('one caller who cancels does not end a request that another shares', async () => {
    const answer = deferred<string>()
    const handle = vi.fn(() => answer.promise)
    const get = query({ name: 'get', key: () => ['a'], handle })
    const { run } = setUp()
    const caller = new AbortController()

    const outcomes = [run(get, undefined, { signal: caller.signal }), run(get)]
    await vi.waitFor(() => expect(handle).toHaveBeenCalled())
    caller.abort()
    answer.resolve('data')

    expect(await Promise.all(outcomes)).toEqual([{ status: 'cancelled' }, { status: 'done', data: 'data' }])
    expect(handle).toHaveBeenCalledOnce()
  })
})

test('timing: keeps one measure for each use case', async () => {
  const { run } = setUp()
  const timed = command({ name: 'timed', handle() {} })
  await run(timed)
  await run(timed)
  expect(performance.getEntriesByName('timed', 'measure')).toHaveLength(1)
})
