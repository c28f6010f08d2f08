import { config, type OwnSettings, msg, type Service, service, t } from '#core'
import { apiUrlRule, decodeText, issuerRule, parseApiUrl, parseIssuer } from '#core/settings/settings-text'
import type { OidcSettings } from '#sign-in'
import { readSettings, settingSchemas } from './own-settings'

interface Rule {
  readonly allowed: string
  readonly parse: (text: string) => string | undefined
}

const anyText: Rule = { allowed: 'text', parse: (text) => text.trim() }

/** What config.json may set besides the app's own settings, and how each is read. */
const kitRules: Readonly<Record<string, Rule>> = {
  apiUrl: { allowed: apiUrlRule, parse: parseApiUrl },
  oidcIssuer: { allowed: issuerRule, parse: parseIssuer },
  oidcClientId: anyText,
}

type Deployed = Readonly<Record<string, string | undefined>>

/** The settings in config.json, which a deployment may change without building again. */
const deployed = service({
  name: 'config.deployed',
  lifetime: 'singleton',
  needs: { schemas: settingSchemas },
  async create({ schemas }): Promise<Deployed> {
    // index.html has asked for it already, beside the scripts.
    const response = await fetch(`${import.meta.env.BASE_URL}config.json`, {
      signal: AbortSignal.timeout(10_000),
    }).catch(() => {
      throw new Error(msg('It could not be fetched. You may be offline, or the server may be down.'))
    })
    if (response.status === 404) return {}
    if (!response.ok) {
      throw new Error(t('The server answered with error {status}.', { status: response.status }))
    }
    return settingsIn(new Uint8Array(await response.arrayBuffer()), Object.keys(schemas))
  },
})

export const deployedApiUrl = service({
  name: 'apiUrl.deployed',
  lifetime: 'singleton',
  needs: { deployed, config },
  create: (deps): string => deps.deployed.apiUrl ?? deps.config.apiUrl,
})

export const deployedOidcSettings = service({
  name: 'auth.oidcSettings.deployed',
  lifetime: 'singleton',
  needs: { deployed },
  create({ deployed: { oidcIssuer, oidcClientId } }): OidcSettings {
    const built = __OIDC__
    return { ...built, issuer: oidcIssuer ?? built.issuer, clientId: oidcClientId ?? built.clientId }
  },
})

export const deployedSettings: Service<OwnSettings> = service({
  name: 'settings.deployed',
  lifetime: 'singleton',
  needs: { deployed, schemas: settingSchemas },
  create: (deps): OwnSettings => readSettings(deps.schemas, deps.deployed),
})

/** What a config.json sets. What cannot be read for sure is an error. */
export function settingsIn(file: Uint8Array, ownNames: readonly string[] = []): Deployed {
  const rules = { ...kitRules, ...Object.fromEntries(ownNames.map((name) => [name, anyText])) }
  const text = decodeText(file).trim()
  if (text.startsWith('<')) throw new Error('The server sent a web page in its place.')

  const json = parseJson(text)
  if (typeof json !== 'object' || !json || Array.isArray(json)) {
    throw new Error('It must hold an object, such as {}.')
  }

  const settings = Object.entries(json).flatMap(([key, value]: [string, unknown]) => {
    const [name, rule] =
      Object.entries(rules).find(([known]) => known.toLowerCase() === key.trim().toLowerCase()) ?? []
    if (!rule) {
      throw new Error(`It has "${key}", but the only settings are "${Object.keys(rules).join('", "')}".`)
    }
    // JSON.parse would keep the last of two without a word.
    if (text.split(new RegExp(`"\\s*${name}\\s*"\\s*:`, 'i')).length > 2) {
      throw new Error(`It has "${name}" twice.`)
    }
    if ((value ?? '') === '') return []

    // A schema of the app's own reads a number or a boolean as its text.
    const given =
      name && ownNames.includes(name) && typeof value !== 'object' && typeof value !== 'string'
        ? JSON.stringify(value)
        : value
    const parsed = typeof given === 'string' ? rule.parse(given) : undefined
    if (parsed === undefined) {
      throw new Error(`"${name}" is ${JSON.stringify(value)}, but must be ${rule.allowed}.`)
    }
    return [[name, parsed]]
  })
  return Object.fromEntries(settings)
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch (cause) {
    throw new Error(`It is not valid JSON: ${cause instanceof Error ? cause.message : ''}`, { cause })
  }
}
