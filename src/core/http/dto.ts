import * as v from 'valibot'

/** An id as a server sends it: text or a number. Entities hold it as text. On a long list this is quicker than a union. */
export const idDto = /* @__PURE__ */ v.custom<string | number>(
  (id) => typeof id === 'string' || typeof id === 'number',
  'An id must be text or a number.',
)
