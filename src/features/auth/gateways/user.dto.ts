import * as v from 'valibot'
import { AppError, hasKind, idDto, t, withoutDoubt } from '@/core'
import { wrongCredentials } from './auth.port'

export const userDto = /* @__PURE__ */ v.object({
  id: v.pipe(idDto, v.transform(String)),
  name: v.string(),
  email: v.string(),
  role: v.optional(v.string()),
  roles: v.optional(v.array(v.string())),
  permissions: v.optional(v.array(v.string())),
})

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
