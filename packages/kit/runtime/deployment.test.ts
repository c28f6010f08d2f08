import { expect, test } from 'vitest'
import { settingsIn } from './deployment'

const apiUrlIn = (file: Uint8Array) => settingsIn(file).apiUrl

const clean = '{\n  "apiUrl": "https://api.example.com/v1/"\n}\n'

test.each([
  ['nothing odd', Buffer.from(clean)],
  ['a byte-order mark', Buffer.from(`\uFEFF${clean}`)],
  ['CRLF', Buffer.from(clean.replaceAll('\n', '\r\n'))],
  ['UTF-16', Buffer.from(`\uFEFF${clean}`, 'utf16le')],
  ['a key in another case', Buffer.from(clean.replace('apiUrl', 'APIURL'))],
])('a config.json with %s reads the same', (_name, file) => {
  expect(apiUrlIn(file)).toBe('https://api.example.com/v1')
})

test.each(['{}', '{"apiUrl":""}', '{"apiUrl":null}'])('%s sets nothing', (text) => {
  expect(apiUrlIn(Buffer.from(text))).toBeUndefined()
})

test.each([
  ['{"apiUrl":"/a",}', /not valid JSON/],
  ['', /not valid JSON/],
  ['<!doctype html>', /web page/],
  ['[]', /an object/],
  ['{"api_url":"/a"}', /"api_url".*"apiUrl"/],
  ['{"apiUrl":"/a","apiUrl":"/b"}', /twice/],
  ['{"apiUrl":"localhost:3000"}', /"localhost:3000", but must be a path/],
  ['{"apiUrl":3000}', /is 3000/],
  ['{"oidcIssuer":"http://id.example.com"}', /"oidcIssuer" is "http:.*must be an https URL/],
  ['{"oidcClientId":"a","OIDCClientID":"b"}', /"oidcClientId" twice/],
])('%j is refused, with the cause', (text, cause) => {
  expect(() => apiUrlIn(Buffer.from(text))).toThrow(cause)
})

test('an issuer keeps its final slash', () => {
  const settings = { oidcIssuer: 'https://id.example.com/', oidcClientId: 'shop' }
  expect(settingsIn(Buffer.from(JSON.stringify(settings)))).toEqual(settings)
})
