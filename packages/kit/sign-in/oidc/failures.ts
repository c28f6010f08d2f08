import * as oauth from 'oauth4webapi'
import { AppError, msg, t } from '#core'

/** Whether the provider has said that a refresh token is no good. Any other failure signs nobody out. */
export function isRevoked(error: unknown): boolean {
  return error instanceof oauth.ResponseBodyError && error.status < 500 && error.status !== 429
}

/** For `.catch()`. The library's error is not kept as the cause: it may hold tokens, and failures are logged. */
export function explain(error: unknown): never {
  if (error instanceof AppError) throw error
  if (error instanceof oauth.AuthorizationResponseError || error instanceof oauth.ResponseBodyError) {
    const said = (error.error_description ?? error.error).slice(0, 200)
    throw new AppError('forbidden', { message: () => t('The sign-in provider refused: {said}', { said }) })
  }
  if (!(error instanceof oauth.OperationProcessingError)) {
    throw new AppError('offline', {
      message: msg('Cannot reach the sign-in provider. You may be offline, or it may be down.'),
    })
  }
  if (error.code === oauth.JWT_TIMESTAMP_CHECK) {
    throw new AppError('invalid', {
      message: msg("This device's clock is too far off to sign in. Set it, and try again."),
    })
  }
  if (error.cause instanceof Response && error.cause.status >= 500) {
    const { status } = error.cause
    throw new AppError('server', {
      message: () => t('The sign-in provider is not available right now (error {status}).', { status }),
    })
  }
  const reason = error.message
  throw new AppError('bad-response', {
    message: () => t("The sign-in provider's answer cannot be used: {reason}. Check the issuer.", { reason }),
  })
}
