import { type AppError, currentScope, type Service, service, signOuts, withoutDoubt } from '@/core'
import type { AuthGateway } from './auth.port'

/** Tells the server of a sign-out that has already happened here. */
export interface Farewell {
  /** Gives the cause, if a provider could not be told. It fails if the server could not. */
  send(isRepeat: boolean): Promise<AppError | void>
  /** Before a sign-in, whose cookie a late answer would take away. */
  abandon(): void
}

export const farewellThrough = (gateway: Service<AuthGateway>): Service<Farewell> =>
  service({
    name: 'auth.farewell',
    lifetime: 'singleton',
    needs: { root: currentScope, signOuts },
    create(deps): Farewell {
      let wanted = new AbortController()
      function abandon(): void {
        wanted.abort()
        wanted = new AbortController()
      }
      deps.signOuts.watch(abandon, deps.root.signal)

      return {
        abandon,
        async send(isRepeat) {
          // The user's scope has gone, and would take the request with it.
          const scope = deps.root.createScope()
          const { signal } = wanted
          try {
            const untold = await (await scope.resolve(gateway)).signOut(signal, isRepeat).catch(withoutDoubt)
            deps.signOuts.confirm()
            return untold
          } finally {
            await scope.dispose()
          }
        },
      }
    },
  })
