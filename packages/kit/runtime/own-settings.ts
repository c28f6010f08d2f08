import { override, type Overrides, type OwnSettings, service, settings } from '#core'
import { readSetting, type SettingSchemas } from '#core/settings/own-settings'

export const settingSchemas = service({
  name: 'settings.schemas',
  lifetime: 'singleton',
  create: (): SettingSchemas => ({}),
})

/** Every setting: from these texts, or else from the build's, or else its default. */
export function readSettings(
  schemas: SettingSchemas,
  texts: Readonly<Record<string, string | undefined>>,
): OwnSettings {
  const values = Object.entries(schemas).map(([name, schema]) => [
    name,
    readSetting(schema, texts[name] ?? __SETTINGS__[name], `"${name}"`),
  ])
  return Object.fromEntries(values)
}

/** For the composition root: has the `settings` service hold these. `startApp` adds what config.json says. */
export function settingsFrom(schemas: SettingSchemas): Overrides {
  return [
    override(settingSchemas, { ...settingSchemas, create: () => schemas }),
    override(settings, { ...settings, create: () => readSettings(schemas, {}) }),
  ]
}
