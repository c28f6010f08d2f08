import * as v from 'valibot'
import { idDto } from '@/core'

/** A user as your server sends one. Under `oidc`, it is given these fields, and every claim of the token. */
export const userDto = /* @__PURE__ */ v.object({
  id: v.pipe(idDto, v.transform(String)),
  name: v.string(),
  email: v.string(),
  role: v.optional(v.string()),
  roles: v.optional(v.array(v.string())),
  permissions: v.optional(v.array(v.string())),
})
