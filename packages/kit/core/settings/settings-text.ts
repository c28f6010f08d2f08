// The build reads .env, and the browser reads config.json. Both do it by these rules.

/** Decodes a file as editors save it: UTF-8 or UTF-16, with or without a byte-order mark. */
export function decodeText(bytes: Uint8Array): string {
  const [first, second] = bytes
  // With no mark, UTF-16 shows in the zero byte of its first character.
  if (first === 0xff || second === 0) return new TextDecoder('utf-16le').decode(bytes)
  if (first === 0xfe || first === 0) return new TextDecoder('utf-16be').decode(bytes)
  return new TextDecoder().decode(bytes)
}

/** What `parseApiUrl` accepts, for a message. */
export const apiUrlRule = 'a path such as /api, or a full URL such as https://api.example.com'

/** The API's address without its final slash, or undefined if it is not one. */
export function parseApiUrl(text: string): string | undefined {
  const url = text.trim()
  const isPath = /^\/(?!\/)[^\s?#\\]*$/.test(url)
  const isFullUrl = /^https?:\/\/[^\s?#/@\\]+(\/[^\s?#]*)?$/i.test(url) && URL.canParse(url)
  return isPath || isFullUrl ? url.replace(/\/+$/, '') : undefined
}

/** What `parseIssuer` accepts, for a message. */
export const issuerRule =
  'an https URL such as https://id.example.com/realms/shop, or an http one on localhost'

/** An OpenID provider's issuer. A final slash is part of it. */
export function parseIssuer(text: string): string | undefined {
  const isSafe = /^(https:|http:\/\/(localhost|127\.0\.0\.1|\[::1\])(:\d+)?(\/|$))/.test(text.trim())
  return isSafe && parseApiUrl(text) ? text.trim() : undefined
}
