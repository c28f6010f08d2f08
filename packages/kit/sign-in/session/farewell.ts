import { type AppError, currentScope, service, signOuts, withoutDoubt } from '#core'
import { inOneTab } from '../one-tab'
import { authGateway } from '../setup'

/** Tells the server of a sign-out that has already happened here. */
export interface Farewell {
  /** Gives the cause, if a provider could not be told. It fails if the server could not. */
  send(isRepeat: boolean): Promise<AppError | void>
  /** Sign-outs and sign-ins take turns, in all tabs: a late answer to the one would take the other's cookie away. */
  inTurn<T>(task: () => Promise<T>): Promise<T>
}

export const farewell = service({
  name: 'auth.farewell',
  lifetime: 'singleton',
  needs: { root: currentScope, signOuts },
  create(deps): Farewell {
    let last: Promise<unknown> = Promise.resolve()

    return {
      inTurn(task) {
        const result = last.then(() => inOneTab(task, 'session'))
        last = result.catch(() => undefined)
        return result
      },
      async send(isRepeat) {
        // The user's scope has gone, and would take the request with it.
        const scope = deps.root.createScope()
        try {
          const untold = await (await scope.resolve(authGateway)).signOut(isRepeat).catch(withoutDoubt)
          deps.signOuts.confirm()
          return untold
        } finally {
          await scope.dispose()
        }
      },
    }
  },
})
