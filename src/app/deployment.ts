import { config, service } from '@/core'
import { apiUrlRule, decodeText, parseApiUrl } from '@/core/settings/settings-text'

/** The API's address from config.json, which a deployment may change without building again. */
export const deployedApiUrl = service({
  name: 'apiUrl.deployed',
  lifetime: 'singleton',
  needs: { config },
  async create(deps): Promise<string> {
    // index.html has asked for it already, beside the scripts.
    const response = await fetch(`${import.meta.env.BASE_URL}config.json`, {
      signal: AbortSignal.timeout(10_000),
    }).catch(() => {
      throw new Error('It could not be fetched. You may be offline, or the server may be down.')
    })
    if (response.status === 404) return deps.config.apiUrl
    if (!response.ok) throw new Error(`The server answered with error ${response.status}.`)
    return apiUrlIn(new Uint8Array(await response.arrayBuffer())) ?? deps.config.apiUrl
  },
})

/** The `apiUrl` that a config.json sets, if it sets one. What cannot be read for sure is an error. */
export function apiUrlIn(file: Uint8Array): string | undefined {
  const text = decodeText(file).trim()
  if (text.startsWith('<')) throw new Error('The server sent a web page in its place.')

  const json = parseJson(text)
  if (typeof json !== 'object' || !json || Array.isArray(json)) {
    throw new Error('It must hold an object, such as {}.')
  }

  const settings: [string, unknown][] = Object.entries(json)
  const [unknown] = settings.find(([name]) => name.trim().toLowerCase() !== 'apiurl') ?? []
  if (unknown !== undefined) throw new Error(`It has "${unknown}", but the only setting is "apiUrl".`)
  // JSON.parse would keep the last of two without a word.
  if (text.split(/"\s*apiurl\s*"\s*:/i).length > 2) throw new Error('It has "apiUrl" twice.')

  const value = settings[0]?.[1] ?? ''
  if (value === '') return undefined
  const url = typeof value === 'string' ? parseApiUrl(value) : undefined
  if (url === undefined) throw new Error(`"apiUrl" is ${JSON.stringify(value)}, but must be ${apiUrlRule}.`)
  return url
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch (cause) {
    throw new Error(`It is not valid JSON: ${cause instanceof Error ? cause.message : ''}`, { cause })
  }
}
