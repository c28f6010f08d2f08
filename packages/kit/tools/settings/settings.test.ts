import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import * as v from 'valibot'
import { expect, onTestFinished, test } from 'vitest'
import { kitCommand } from '../cli/process.ts'
import { temporaryFolder } from '../test/built-app.ts'
import { readEnvFiles, slipsIn } from './env-files.ts'
import { type Env, parseSettings } from './parse.ts'

const parse = (env: Env, mode = 'development') =>
  parseSettings(env, { mode, isDev: mode !== 'production', gatewayNames: ['shop'] })

function parseFile(content: string | Buffer) {
  const folder = mkdtempSync(join(tmpdir(), 'settings-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  writeFileSync(join(folder, '.env'), content)
  return parse(readEnvFiles(folder, 'development', { OUTER: 'outer.example.com' }))
}

test('with no settings, dev is in memory and a build is remote', () => {
  expect(parse({})).toMatchObject({
    app: { gateways: { default: 'memory' }, apiUrl: '/api', memoryLatencyMs: 200 },
    basePath: '/',
    apiProxyTarget: 'http://127.0.0.1:3001',
  })
  expect(parse({}, 'production').app.gateways.default).toBe('remote')
})

const clean = 'VITE_GATEWAYS=remote,shop:memory\nVITE_API_URL=/v2\n'

test.each([
  ['nothing odd', clean],
  ['a byte-order mark', `\uFEFF${clean}`],
  ['CRLF', clean.replaceAll('\n', '\r\n')],
  [
    'quotes, spaces, case and a final slash',
    ' VITE_GATEWAYS = "Remote, Shop : MEMORY" \nVITE_API_URL=\'/v2/\' # ours',
  ],
  ['an empty value', `${clean}VITE_MEMORY_LATENCY_MS=\n`],
  ['UTF-16', Buffer.from(`\uFEFF${clean}`, 'utf16le')],
  ['UTF-16 with no mark', Buffer.from(clean, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\uFEFF${clean}`, 'utf16le').swap16()],
])('a .env with %s reads the same', (_name, content) => {
  expect(parseFile(content).app).toEqual({
    gateways: { default: 'remote', exceptions: { shop: 'memory' } },
    apiUrl: '/v2',
    memoryLatencyMs: 200,
  })
})

test.each([
  ['VITE_GATEWAYS', 'remot', 'memory or remote'],
  ['VITE_GATEWAYS', 'remote,shops:memory', 'The gateways are: shop'],
  ['VITE_API_URL', 'localhost:3000', 'a full URL'],
  ['VITE_API_URL', '//example.com', 'a full URL'],
  ['VITE_MEMORY_LATENCY_MS', '2s', 'milliseconds'],
  ['API_PORT', '70000', '65535'],
  ['API_PROXY_TARGET', '/api', 'a full URL'],
  ['API_PROXY_VERIFY', 'no', 'true or false'],
  ['API_PROXY_CA', 'missing.pem', 'a PEM file'],
  ['BASE_PATH', 'https://example.com/app', 'a path'],
])('%s=%s is refused, with what is allowed', (name, value, allowed) => {
  expect(() => parse({ [name]: value })).toThrow(new RegExp(`^${name} is "${value}", but .*${allowed}`))
})

test.each(['my-app', '/my-app', 'my-app/', '/my-app/'])('BASE_PATH=%s is /my-app/', (BASE_PATH) => {
  expect(parse({ BASE_PATH }).basePath).toBe('/my-app/')
})

test('the proxy follows API_PORT', () => {
  expect(parse({ API_PORT: '4000' }).apiProxyTarget).toBe('http://127.0.0.1:4000')
})

test('build:demo and dev:remote do what they say, whatever the setting', () => {
  expect(parse({ VITE_GATEWAYS: 'remote,shop:remote' }, 'demo').app.gateways).toEqual({
    default: 'memory',
    exceptions: {},
  })
  expect(parse({ VITE_GATEWAYS: 'memory' }, 'remote').app.gateways.default).toBe('remote')
})

test.each(['dev', 'build'])('a wrong setting stops %s, with no stack trace', (command) => {
  const env = { ...process.env, VITE_GATEWAYS: 'remot' }
  const cwd = temporaryFolder('settings')
  onTestFinished(() => rmSync(cwd, { recursive: true }))
  writeFileSync(
    join(cwd, 'vite.config.js'),
    "import { defineViteConfig } from '@clean-react-starter/kit/vite'\nexport default defineViteConfig()",
  )

  const { status, stderr } = spawnSync(process.execPath, [kitCommand, command], {
    cwd,
    env,
    encoding: 'utf8',
    timeout: 20_000,
  })
  expect(status).toBe(1)
  expect(stderr.trim()).toMatch(/^VITE_GATEWAYS is "remot", but must be memory or remote.*$/)
})

test.each([
  ['VITE_ACCESS', 'secret'],
  ['VITE_SIGN_IN', 'saml'],
  ['VITE_OIDC_ISSUER', 'http://id.example.com'],
  ['VITE_OIDC_ISSUER', 'http://localhost.example.com'],
  ['VITE_OIDC_SCOPE', 'profile'],
])('%s=%s is refused by name, and never taken for the default', (name, value) => {
  expect(() => parse({ [name]: value })).toThrow(`${name} is "${value}", but must be`)
})

test.each([
  ['HOST=api.example.com\nVITE_API_URL=https://${HOST}/v1', 'https://api.example.com/v1'],
  ['VITE_API_URL=https://$HOST/v1\nHOST=${NAME}.com\nNAME=example', 'https://example.com/v1'],
  ['OUTER=file.example.com\nVITE_API_URL=https://${OUTER}', 'https://outer.example.com'],
  ['EMPTY=\nVITE_API_URL=${EMPTY:-/v2}', '/v2'],
  ['HOST=x\nVITE_API_URL=/\\$HOST/$metadata', '/$HOST/$metadata'],
])('variables are filled in: %j', (content, url) => {
  expect(parseFile(content).app.apiUrl).toBe(url)
})

test.each(['VITE_API_URL=https://${HOST}/v1', 'HOST=${HOST}\nVITE_API_URL=https://${HOST}/v1'])(
  'a variable that has no value is named: %j',
  (content) => {
    expect(() => parseFile(content)).toThrow(/VITE_API_URL.*HOST is not set/)
  },
)

test.each([
  ['VITE_GATEWAY', 'VITE_GATEWAYS'],
  ['vite_gateways', 'VITE_GATEWAYS'],
  ['GATEWAYS', 'VITE_GATEWAYS'],
  ['VITE_BASE_PATH', 'BASE_PATH'],
  ['API_PROXY_TRAGET', 'API_PROXY_TARGET'],
])('%s is taken for a slip of %s', (written, meant) => {
  expect(slipsIn({ [written]: 'x' }, parse({}).names)).toEqual([
    expect.stringContaining(`Did you mean ${meant}?`),
  ])
})

test("a setting, and a variable of the team's own, are no slips", () => {
  expect(slipsIn({ VITE_API_URL: '/a', VITE_API_KEY: 'k', HOST: 'h' }, parse({}).names)).toEqual([])
})

test("a setting of the team's own is checked, and may not take a name that has a meaning", () => {
  const withOwn = (name: string, env: Env) =>
    parseSettings(env, {
      mode: 'production',
      isDev: false,
      gatewayNames: [],
      ownSettings: { [name]: v.pipe(v.optional(v.string(), '20'), v.digits('Give digits.')) },
    })

  expect(withOwn('pageSize', { VITE_PAGE_SIZE: ' 50 ' }).own.texts).toEqual({ pageSize: '50' })
  expect(() => withOwn('pageSize', { VITE_PAGE_SIZE: 'many' })).toThrow(
    /VITE_PAGE_SIZE is "many".*Give digits/,
  )
  expect(() => withOwn('apiUrl', {})).toThrow('API_URL already has a meaning')
  expect(() => withOwn('hostname', {})).toThrow('HOSTNAME already has a meaning')
  expect(() => withOwn('page_size', {})).toThrow('camel case')
})
