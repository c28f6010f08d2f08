import { type Call, interceptCalls, type Service, settle } from '#core'

/** Something that a handler did. Its arguments are not kept: one could be a secret with no name to mask it by. */
export interface Effect {
  readonly order: number
  readonly kind: NonNullable<Service<unknown>['kind']>
  readonly name: string
  /** For a gateway call: `running`, `done`, `cancelled`, or the kind of its failure. */
  readonly status?: string
  readonly ms?: number
}

/** The methods with which a store holds a change for as long as some work takes. */
const holdsAChange = ['during', 'optimistically', 'deleting']

let lastOrder = 0

/** Gives the handler its own wrapped gateways, transactions and stores, so that what it does is put down to this call. */
export function withTracedDeps(call: Call, record: (effect: Effect) => void): Call {
  const { needs = {}, handle } = call.useCase

  function trace(instance: object, { kind, name }: Service<unknown>): object {
    if (!kind) return instance
    return interceptCalls(instance, (method, _args, proceed) => {
      if (kind !== 'gateway') {
        if (method === 'commit' || method === 'setState') record({ order: ++lastOrder, kind, name })
        if (!holdsAChange.includes(method)) return proceed()

        const note = (status: string): void => record({ order: ++lastOrder, kind, name: `${name} ${status}` })
        note('begins')
        return Promise.resolve(proceed()).finally(() => note('ends'))
      }
      const effect = { order: ++lastOrder, kind, name: `${name}.${method}` }
      const start = performance.now()
      record({ ...effect, status: 'running' })
      const result = proceed()
      void settle(Promise.resolve(result)).then((outcome) =>
        record({
          ...effect,
          status: outcome.status === 'failed' ? outcome.error.kind : outcome.status,
          ms: performance.now() - start,
        }),
      )
      return result
    })
  }

  function tracedHandle(deps: Record<string, object>, ...rest: unknown[]): unknown {
    const traced = Object.entries(deps).map(([key, instance]) => [
      key,
      needs[key] ? trace(instance, needs[key]) : instance,
    ])
    return Reflect.apply(handle, call.useCase, [Object.fromEntries(traced), ...rest])
  }

  return { ...call, useCase: { ...call.useCase, handle: tracedHandle } }
}
