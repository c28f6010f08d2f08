import { type Deps, type Needs, type Service, service } from '../di/service'
import { batch } from './batch'

/** A change of state, ready to be committed. */
export interface Transaction<Args extends unknown[] = []> {
  readonly commit: (...args: Args) => void
}

/**
 * Takes stores and the query cache from one valid state to the next, in one render.
 * To nest one transaction in another, need it. `commit` is synchronous.
 */
/* @__NO_SIDE_EFFECTS__ */
export function transaction<N extends Needs, Args extends unknown[]>(recipe: {
  readonly name: string
  readonly needs: N
  readonly commit: (deps: Deps<N>, ...args: Args) => undefined | void
}): Service<Transaction<Args>> {
  return service({
    name: recipe.name,
    lifetime: 'scoped',
    kind: 'transaction',
    needs: recipe.needs,
    create: (deps): Transaction<Args> => ({
      commit: (...args) => batch(() => recipe.commit(deps, ...args)),
    }),
  })
}
