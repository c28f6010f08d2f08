import fc from 'fast-check'
import { describe, expect, test, vi } from 'vitest'
import {
  createContainer,
  currentScope,
  type Lifetime,
  type Needs,
  override,
  type Service,
  service,
} from '#core'
import { deferred } from '#testing'

const make = (name: string, lifetime: Lifetime, needs: Needs = {}, dispose?: () => unknown) =>
  service({ name, lifetime, needs, create: (deps) => ({ name, deps }), dispose })

describe('lifetimes', () => {
  test('nothing is made before its first use', () => {
    const create = vi.fn(() => 42)
    const answer = service({ name: 'answer', lifetime: 'singleton', create })
    const container = createContainer()
    expect(create).not.toHaveBeenCalled()
    expect(container.get(answer)).toBe(42)
  })

  test.each([
    ['singleton', true, true],
    ['scoped', true, false],
    ['transient', false, false],
  ] as const)('a %s is shared within a scope: %s, and between scopes: %s', (lifetime, within, between) => {
    const recipe = make('a', lifetime)
    const root = createContainer()
    const [one, two] = [root.createScope(), root.createScope()]
    expect(one.get(recipe) === one.get(recipe)).toBe(within)
    expect(one.get(recipe) === two.get(recipe)).toBe(between)
  })

  test('a singleton is given the root, even when a scope asks first', () => {
    const root = createContainer()
    const recipe = make('a', 'singleton', { scope: currentScope })
    expect(root.createScope().get(recipe).deps.scope).toBe(root)
  })
})

describe('async create', () => {
  test('runs once for all who wait, and its dependants get the instance', async () => {
    const create = vi.fn(async () => 'open')
    const db = service({ name: 'db', lifetime: 'singleton', create })
    const repo = make('repo', 'scoped', { db })
    const container = createContainer()

    expect(() => container.get(repo)).toThrow(/resolve\(\).*repo/)
    await Promise.all([container.resolve(repo), container.resolve(repo)])

    expect(container.get(repo).deps).toEqual({ db: 'open' })
    expect(create).toHaveBeenCalledOnce()
  })

  test('is tried again after a failure', async () => {
    const create = vi.fn().mockRejectedValueOnce(new Error('down')).mockResolvedValue('open')
    const db = service({ name: 'db', lifetime: 'singleton', create })
    const container = createContainer()
    await expect(container.resolve(db)).rejects.toThrow('down')
    expect(await container.resolve(db)).toBe('open')
  })
})

describe('dispose', () => {
  test('runs scopes first, then newest first, and goes on after a failure', async () => {
    const order: string[] = []
    const a = make('a', 'singleton', {}, () => order.push('a'))
    const b = make('b', 'singleton', { a }, () => Promise.reject(new Error('b failed')))
    const c = make('c', 'scoped', { b }, () => Promise.resolve().then(() => order.push('c')))
    const root = createContainer()
    const scope = root.createScope()
    scope.get(c)

    await expect(root.dispose()).rejects.toMatchObject({ errors: [new Error('b failed')] })
    expect(order).toEqual(['c', 'a'])
    expect(scope.signal.aborted).toBe(true)
    expect(() => scope.get(c)).toThrow('disposed')
  })

  test('waits for an instance that is still being made', async () => {
    const opened = deferred<string>()
    const dispose = vi.fn()
    const container = createContainer()
    void container.resolve(service({ name: 'db', lifetime: 'scoped', create: () => opened.promise, dispose }))

    const disposal = container.dispose()
    opened.resolve('connection')
    await disposal

    expect(dispose).toHaveBeenCalledExactlyOnceWith('connection')
  })
})

describe('wiring', () => {
  test('a nested list of overrides applies as a module', () => {
    const [a, b] = [make('a', 'singleton'), make('b', 'singleton')]
    const fakes = [override(a, make('fake a', 'singleton')), [override(b, make('fake b', 'singleton'))]]
    const { deps } = createContainer([fakes]).get(make('c', 'scoped', { a, b }))
    expect(deps).toMatchObject({ a: { name: 'fake a' }, b: { name: 'fake b' } })
  })

  test('a later layer wins over an earlier one', () => {
    const a = make('a', 'singleton')
    const container = createContainer(
      [override(a, make('app', 'singleton'))],
      [override(a, make('test', 'singleton'))],
    )
    expect(container.get(a).name).toBe('test')
  })

  test('overriding one recipe twice names both', () => {
    const a = make('a', 'singleton')
    const twice = [override(a, make('x', 'singleton')), [override(a, make('y', 'singleton'))]]
    expect(() => createContainer(twice)).toThrow('a → x, and a → y')
  })

  test('a circle through an override prints its path', () => {
    const a = make('a', 'scoped')
    const b = make('b', 'scoped', { a })
    expect(() => createContainer([override(a, make('a2', 'scoped', { b }))]).get(b)).toThrow('b → a → a2 → b')
  })

  test('a singleton that needs a scoped service prints the path, even if that is made already', () => {
    const user = make('user', 'scoped')
    const container = createContainer()
    container.get(user)
    const cache = make('cache', 'singleton', { helper: make('helper', 'transient', { user }) })
    expect(() => container.get(cache)).toThrow('cache → helper → user')
  })

  test('a need left undefined by circular imports is named', () => {
    expect(() => createContainer().get(make('a', 'scoped', { b: undefined! }))).toThrow(
      /import each other.*a → b/,
    )
  })
})

test('any graph resolves or names a real cycle, and each instance is disposed of once, before its needs', async () => {
  const node = fc.record({
    edges: fc.uniqueArray(fc.nat(7), { maxLength: 2 }),
    lifetime: fc.constantFrom<Lifetime>('scoped', 'transient'),
    isAsync: fc.boolean(),
  })

  const property = fc.asyncProperty(fc.array(node, { minLength: 8, maxLength: 8 }), async (graph) => {
    const made: object[] = []
    const disposed: object[] = []
    const needs = graph.map((): Record<string, Service<unknown>> => ({}))
    const recipes = graph.map(({ lifetime, isAsync }, index) =>
      service({
        name: String(index),
        lifetime,
        needs: needs[index],
        create(deps) {
          made.push(deps)
          return isAsync ? Promise.resolve(deps) : deps
        },
        dispose: (instance) => disposed.push(instance),
      }),
    )
    graph.forEach(({ edges }, from) => edges.forEach((to) => (needs[from]![to] = recipes[to]!)))
    const reachesCycle = (at: number, trail: number[]): boolean =>
      trail.includes(at) || graph[at]!.edges.some((to) => reachesCycle(to, [...trail, at]))

    const container = createContainer()
    const path = await Promise.resolve()
      .then(() => container.resolve(recipes[0]!))
      .then(
        () => [],
        (error: Error) => error.message.split(': ')[1]!.split(' → ').map(Number),
      )
    await container.dispose()

    expect(path.slice(0, -1).includes(path.at(-1)!)).toBe(reachesCycle(0, []))
    expect(path.slice(1).every((to, step) => graph[path[step]!]!.edges.includes(to))).toBe(true)
    expect(disposed).toHaveLength(made.length)
    expect(new Set(disposed).size).toBe(made.length)
    expect(
      disposed.every((deps, at) => Object.values(deps).every((need) => disposed.indexOf(need) > at)),
    ).toBe(true)
  })

  await fc.assert(property, { seed: 1, numRuns: 300 })
})
