import { delay, eitherSignal } from '../browser/abort'
import { currentScope } from '../di/container'
import { type Service, service } from '../di/service'
import { config } from '../settings/config'
import { createBatchedStore, type Store } from '../state/store'
import { AppError, type ErrorKind } from '../use-case/errors'

/** Makes the next call, or every call, of an in-memory gateway's method fail. */
export interface Fault {
  readonly gateway: string
  readonly method: string
  readonly kind: ErrorKind
  readonly times: 'once' | 'always'
}

/** The network that in-memory gateways pretend to be behind. */
export interface Simulation {
  readonly latencyMs: number
  readonly faults: readonly Fault[]
}

/** The latency and the faults in force. A change applies from the next call on. */
export const simulationStore = service({
  name: 'simulation',
  lifetime: 'singleton',
  kind: 'store',
  needs: { config },
  create: (deps): Store<Simulation> =>
    createBatchedStore<Simulation>({ latencyMs: deps.config.memoryLatencyMs, faults: [] }),
})

/** Gives an in-memory gateway what a remote one has: latency, failures, cancelling and copied data. */
export function simulated<Port extends object>(name: string, inMemory: Service<Port>): Service<Port> {
  return service({
    name: `${name}.simulated`,
    lifetime: 'transient',
    needs: { port: inMemory, scope: currentScope, simulation: simulationStore },
    create: ({ port, scope, simulation }) =>
      interceptCalls(port as Port, async (method, args, call) => {
        const fault = takeFault(simulation, name, method)
        const signal = args.find((arg) => arg instanceof AbortSignal)
        await delay(simulation.getState().latencyMs, eitherSignal(scope.signal, signal))
        if (fault) throw new AppError(fault.kind)
        return structuredClone(await call())
      }),
  })
}

/** Wraps every method of an object. */
export function interceptCalls<T extends object>(
  target: T,
  around: (method: string, args: unknown[], call: () => unknown) => unknown,
): T {
  return new Proxy(target, {
    get(_target, key) {
      const member: unknown = Reflect.get(target, key)
      if (typeof member !== 'function') return member
      return (...args: unknown[]) => around(String(key), args, () => member.apply(target, args))
    },
  })
}

function takeFault(simulation: Store<Simulation>, gateway: string, method: string): Fault | undefined {
  const { faults } = simulation.getState()
  const fault = faults.find((candidate) => candidate.gateway === gateway && candidate.method === method)
  if (fault?.times === 'once') simulation.setState({ faults: faults.filter((other) => other !== fault) })
  return fault
}
