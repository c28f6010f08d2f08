import { readSetting, type SettingSchemas, variableOf } from '../../core/settings/own-settings.ts'

/** What a container sets by itself, or deploy/start.sh reads. */
const taken =
  /^(PATH|HOME|HOSTNAME|PWD|USER|TERM|LANG|SHLVL|LISTEN|APP_ROOT|RUN_DIR|CONNECT_SRC|TRUSTED_PROXIES|MAX_UPLOAD_MB|ACCESS_LOG|MIME_TYPES|NGINX.*|API_PROXY_.*)$/

/** The checked text of each setting in src/settings.ts that has one. The others may yet come from config.json. */
export function ownTextsIn(
  schemas: SettingSchemas,
  textOf: (variable: string) => string,
  startersNames: readonly string[],
): Record<string, string> {
  const texts = Object.entries(schemas).flatMap(([name, schema]) => {
    const variable = variableOf(name)
    if (!/^[a-z][A-Za-z\d]*$/.test(name)) {
      throw new Error(`src/settings.ts has "${name}", but a setting is named in camel case, like pageSize.`)
    }
    if (taken.test(variable) || [variable, `VITE_${variable}`].some((own) => startersNames.includes(own))) {
      throw new Error(
        `src/settings.ts has "${name}", but ${variable} already has a meaning. Choose another name.`,
      )
    }
    const text = textOf(`VITE_${variable}`)
    if (!text) return []
    readSetting(schema, text, `VITE_${variable}`)
    return [[name, text]]
  })
  return Object.fromEntries(texts)
}
