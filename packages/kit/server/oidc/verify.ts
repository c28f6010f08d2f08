import { createRemoteJWKSet, errors, jwtVerify, type JWTVerifyGetKey } from 'jose'
import * as v from 'valibot'
import { userIn } from '../../sign-in/oidc/claims.ts'
import type { User } from '../accounts.ts'
import { problem } from '../http.ts'

export interface Trust {
  readonly issuer: string
  readonly audience: string
  readonly rolesClaim: string
}

/** Gives the user of a provider's access token, if its signature, issuer, audience and expiry are all right. */
export function createVerifier({
  issuer,
  audience,
  rolesClaim,
}: Trust): (token: string) => Promise<User | undefined> {
  let keys: JWTVerifyGetKey | undefined

  async function findKeys(): Promise<JWTVerifyGetKey> {
    const response = await fetch(`${issuer.replace(/\/$/, '')}/.well-known/openid-configuration`, {
      signal: AbortSignal.timeout(5000),
    })
    return createRemoteJWKSet(
      new URL(v.parse(v.object({ jwks_uri: v.string() }), await response.json()).jwks_uri),
    )
  }

  return async (token) => {
    try {
      const rules = {
        issuer,
        audience,
        algorithms: ['RS256', 'PS256', 'ES256'],
        requiredClaims: ['exp', 'sub'],
        clockTolerance: 30,
      }
      const { payload } = await jwtVerify(
        token,
        async (...header) => (keys ??= await findKeys())(...header),
        rules,
      )
      const { id, name, email, roles } = userIn([payload], rolesClaim)
      return { id, name, email, role: roles?.includes('admin') ? 'admin' : 'member' }
    } catch (error) {
      if (
        error instanceof errors.JOSEError &&
        /^ERR_(JW[TS]_|JWKS_NO_MATCH|JOSE_(ALG|NOT))/.test(error.code)
      ) {
        return undefined
      }
      // A 401 would sign the user out, for no fault of theirs.
      throw problem(503, "The provider's keys cannot be fetched.")
    }
  }
}
