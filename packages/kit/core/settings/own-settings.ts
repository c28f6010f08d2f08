// The build and the browser both read the settings of src/settings.ts by these rules.
import * as v from 'valibot'

export type SettingSchemas = Readonly<Record<string, v.GenericSchema<string | undefined, unknown>>>

/** A setting's name in the container's environment: PAGE_SIZE for pageSize. `.env` puts VITE_ before it. */
export function variableOf(name: string): string {
  return name.replaceAll(/(?<=[a-z\d])(?=[A-Z])/g, '_').toUpperCase()
}

/** A setting's value, or its default if it has no text. The error calls it by `shownName`. */
export function readSetting(
  schema: SettingSchemas[string],
  text: string | undefined,
  shownName: string,
): unknown {
  const result = v.safeParse(schema, text)
  if (result.success) return result.output
  throw new Error(
    text === undefined
      ? `${shownName} has no default, and must be set.`
      : `${shownName} is "${text}", which is refused: ${result.issues[0].message}`,
  )
}
