// The build reads this file too, so it imports nothing from the app.
import type * as v from 'valibot'

/**
 * The app's own settings, each with a schema that reads its text. See guides/settings.md in the manual.
 *
 *   pageSize: v.pipe(v.optional(v.string(), '20'), v.toNumber(), v.integer()),
 */
export const ownSettings = {} satisfies Record<string, v.GenericSchema<string | undefined, unknown>>

declare module '@/core' {
  interface Register {
    settings: v.InferOutput<v.ObjectSchema<typeof ownSettings, undefined>>
  }
}
