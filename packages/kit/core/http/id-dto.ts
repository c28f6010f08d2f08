import * as v from 'valibot'

// Apart from dto.ts, which would otherwise come to the first page with the sign-in check.

/** An id as a server sends it: text or a number. Entities hold it as text. On a long list this is quicker than a union. */
export const idDto = /* @__PURE__ */ v.custom<string | number>(
  (id) => typeof id === 'string' || typeof id === 'number',
  'An id must be text or a number.',
)
