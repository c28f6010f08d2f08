import { AppError, hasKind, t, withoutDoubt } from '#core'
import { wrongCredentials } from './port'

/** For `.catch()`, on the request that sends a password to `path`. */
export function refusalAt(path: string): (cause: unknown) => never {
  return (cause) => {
    // This 401 is about what was typed, not about a sign-in that has expired.
    if (hasKind(cause, 'unauthenticated')) throw new AppError('invalid', { message: wrongCredentials })
    if (!hasKind(cause, 'not-found')) withoutDoubt(cause)
    throw new AppError('bad-response', {
      message: () => t('The server has no sign-in at {path} (error 404).', { path }),
      cause,
    })
  }
}
