import { currentScope } from '../di/container'
import { type Service, service } from '../di/service'
import { type Config, config, type GatewaySide } from '../settings/config'
import { createBatchedStore, type Store } from '../state/store'
import { simulated } from './simulation'

/** The recipe of a port with two sides. */
export interface Gateway<Port> extends Service<Port> {
  readonly remote: Service<Port>
  readonly inMemory: Service<Port> | false
}

/** Which side each gateway takes. It starts as `VITE_GATEWAYS`; a change applies to the next scope. */
export const gatewaySidesStore = service({
  name: 'gatewaySides',
  lifetime: 'singleton',
  kind: 'store',
  needs: { config },
  create: (deps): Store<Config['gateways']> => createBatchedStore(deps.config.gateways),
})

/** The side that the gateway of this name takes. */
export function sideOf(name: string, sides: Config['gateways']): GatewaySide {
  return sides.exceptions[name] ?? sides.default
}

/** A port whose side the settings choose. The other side is never made. */
/* @__NO_SIDE_EFFECTS__ */
export function gateway<Port extends object>(recipe: {
  /** What `VITE_GATEWAYS` calls it. Name the file `<name>.gateway.ts`. */
  readonly name: string
  readonly remote: Service<Port>
  /** Write `__IN_MEMORY__ && recipe`, so that a remote build drops it. */
  readonly inMemory: Service<Port> | false
}): Gateway<Port> {
  const { name, remote, inMemory } = recipe
  const chosen = service({
    name,
    lifetime: 'scoped',
    kind: 'gateway',
    needs: { scope: currentScope, sides: gatewaySidesStore },
    create({ scope, sides }) {
      // The settings of a build with no in-memory code say remote for every gateway.
      if (!__IN_MEMORY__ || sideOf(name, sides.getState()) === 'remote') return scope.resolve(remote)
      if (inMemory) return scope.resolve(simulated(name, inMemory))
      throw new Error(`The gateway "${name}" has no in-memory side in this build.`)
    },
  })
  return { ...chosen, remote, inMemory }
}
