import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { readEnvFiles } from './load.ts'
import { type Env, parseSettings } from './parse.ts'

const parse = (env: Env, mode = 'development') =>
  parseSettings(env, { mode, isDev: mode !== 'production', gatewayNames: ['shop'] })

function parseFile(content: string | Buffer) {
  const folder = mkdtempSync(join(tmpdir(), 'settings-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  writeFileSync(join(folder, '.env'), content)
  return parse(readEnvFiles(folder, 'development'))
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
  const { status, stderr } = spawnSync(process.execPath, ['tools/run.js', 'vite', command], {
    env,
    encoding: 'utf8',
    timeout: 20_000,
  })
  expect(status).toBe(1)
  expect(stderr.trim()).toMatch(/^VITE_GATEWAYS is "remot", but must be memory or remote.*$/)
})
