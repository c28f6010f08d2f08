import { execFile } from 'node:child_process'
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { listen } from '@clean-react-starter/kit/server/listen.ts'
import { kitCommand } from '@clean-react-starter/kit/tools/cli/process.ts'
import { fetchDocument } from '@clean-react-starter/kit/tools/generate/api/document/fetch.ts'
import { parseDocument } from '@clean-react-starter/kit/tools/generate/api/document/parse.ts'
import { expect, onTestFinished, test } from 'vitest'
import { stringify } from 'yaml'
import { largeDocument, object, text, thingDocument } from './documents.ts'

const document = thingDocument({ ...object({ größe: text }), description: 'Two\nlines\n' })

test.each([
  ['JSON', JSON.stringify(document, null, 2)],
  ['YAML', stringify(document)],
])('%s reads the same however it was saved', (_format, clean) => {
  const windows = `\uFEFF${clean.replaceAll('\n', '\r\n')}`
  const utf16 = (saved: string) => Buffer.from(saved, 'utf16le')
  for (const bytes of [
    Buffer.from(clean),
    Buffer.from(windows),
    utf16(windows),
    utf16(windows).swap16(),
    utf16(clean),
  ]) {
    expect(parseDocument(bytes)).toEqual(document)
  }
})

const laughs = [
  'a0: &a0 [x, x]',
  ...Array.from({ length: 40 }, (_, at) => `a${at + 1}: &a${at + 1} [*a${at}, *a${at}]`),
].join('\n')

test.each([
  ['nothing', ' \n', /is empty/],
  ['a web page', '<!doctype html>', /web page.*openapi\.json/],
  ['a lost comma', '{\n "openapi": "3.0.0"\n "paths": {}}', /not valid JSON, at line 3, column 2/],
  [
    'a bare word',
    '{\n "openapi": "3.0.0",\n "paths": none, "more": "to make it long"}',
    /not valid JSON, at line 3, column 12/,
  ],
  ['a cut file', '{\n "openapi":', /not valid JSON, at line 2/],
  ['a tab', 'openapi: 3.0.0\npaths:\n\t/a: {}', /not valid YAML, at line 3, column 1/],
  [
    'a key twice',
    'openapi: 3.0.0\npaths:\n  /a: {}\n  /a: {}',
    /line 4, column 3: the key "\/a" is there twice/,
  ],
  [
    'an unknown alias',
    'openapi: 3.0.0\npaths: *gone',
    /line 2, column 8: nothing before this is named &gone/,
  ],
  ['other data', '{"name": "x"}', /no API document/],
  ['an old version', 'swagger: "1.2"', /version "1.2"/],
  ['deep JSON', `{"a":${'['.repeat(50_000)}${']'.repeat(50_000)}}`, /more than 100 levels deep, at #\/a\/0/],
  ['deep YAML', `a: ${'['.repeat(50_000)}`, /more than 100 levels deep, at line 1/],
  ['an alias inside itself', 'a: &a [*a]', /more than 100 levels deep, at #\/a\/0/],
  ['aliases that multiply', laughs, /over 2,000,000 values, at #\/a\d+/],
  [
    'Latin-1',
    Buffer.from('openapi: 3.0.0\ntitle: Größe', 'latin1'),
    /neither UTF-8 nor UTF-16, at line 2, column 10/,
  ],
])('%s is refused, with the place', (_name, saved, message) => {
  expect(() => parseDocument(Buffer.from(saved))).toThrow(message)
})

test("a quoted text that goes on with too little indent is read, as Go's and Python's parsers read it", () => {
  const saved = "openapi: 3.0.0\ninfo:\n  title: 'One\n  two\n  three'\n  version: '1'\npaths: {}"
  expect(parseDocument(Buffer.from(saved)).info).toEqual({ title: 'One two three', version: '1' })
  expect(() => parseDocument(Buffer.from("openapi: '3.0.0\npaths: {}"))).toThrow(/line 2.*quote/)
})

async function serve(answer: (path: string) => Response) {
  const asked: string[] = []
  const { url, close } = await listen((request) => {
    asked.push(new URL(request.url).pathname)
    return answer(asked.at(-1)!)
  })
  onTestFinished(close)
  return { url, asked }
}

test('a redirect is named and not followed, and an endless answer is cut off', async () => {
  const endless = () =>
    new Response(new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(1_000_000)) }))
  const { url, asked } = await serve((path) =>
    path === '/old' ? new Response(null, { status: 302, headers: { Location: '/new' } }) : endless(),
  )

  await expect(fetchDocument(`${url}/old`)).rejects.toThrow('redirects to /new, which was not fetched')
  await expect(fetchDocument(`${url}/endless`)).rejects.toThrow('is over 20 MB')
  expect(asked).toEqual(['/old', '/endless'])
})

function emptyProject() {
  const cwd = mkdtempSync(join(tmpdir(), 'api-'))
  onTestFinished(() => rmSync(cwd, { recursive: true }))
  const start = [kitCommand, 'generate', 'api']
  const generate = (...args: string[]) =>
    new Promise<{ ok: boolean; said: string }>((done) => {
      execFile(process.execPath, [...start, ...args], { cwd }, (error, out, warned) =>
        done({ ok: !error, said: warned + out }),
      )
    })
  return { folder: join(cwd, 'src/api'), generate }
}

test('the command writes once, lists the resources, and notices when the API has changed', async () => {
  const { folder, generate } = emptyProject()
  let served: unknown = largeDocument(1)
  const { url, asked } = await serve(() => Response.json(served))
  const times = () => readdirSync(folder).map((file) => statSync(join(folder, file)).mtimeMs)

  const first = await generate(`${url}/openapi.json?token=hush`)
  expect(first.said).toContain('npm run generate -- feature kind0s --api /Kind0')
  expect(first.said).toContain(`npm run dev:remote -- --api ${url}\n`)
  expect(readFileSync(join(folder, 'source.txt'), 'utf8')).toBe(`${url}/openapi.json\n`)
  const written = times()
  expect(await generate()).toMatchObject({ ok: true, said: expect.stringContaining('up to date') })
  expect(await generate('--check')).toMatchObject({ ok: true })

  served = thingDocument({ $ref: `${url}/other.json` })
  expect(await generate('--check')).toMatchObject({ ok: false, said: expect.stringContaining('out of date') })
  served = 'broken'
  expect(await generate()).toMatchObject({ ok: false, said: expect.stringContaining('Nothing was written') })
  expect(times()).toEqual(written)
  expect(new Set(asked)).toEqual(new Set(['/openapi.json']))
}, 90_000)

test("the command does not replace a file of the team's own", async () => {
  const { folder, generate } = emptyProject()
  const { url } = await serve(() => Response.json(document))
  mkdirSync(folder, { recursive: true })
  writeFileSync(join(folder, 'index.ts'), 'export {}')

  expect(await generate(url)).toMatchObject({
    ok: false,
    said: expect.stringContaining('src/api/index.ts was not written by'),
  })
  expect(existsSync(join(folder, 'models.ts'))).toBe(false)
})
