import type { Hono } from 'hono'
import { usualAccounts } from './accounts.ts'
import { type ApiOptions, createApi } from './api.ts'

/** For the kit's own tests: the example API with nothing of a project's. */
export function createBareApi(options?: ApiOptions): Promise<Hono> {
  return createApi({ features: [], accounts: usualAccounts, ...options })
}
