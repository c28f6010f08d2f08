import { once } from 'node:events'
import { existsSync, readFileSync } from 'node:fs'
import { get } from 'node:http'
import { SourceMap } from 'node:module'
import { basename } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { startNginx } from '../../../e2e/nginx.ts'
import { findOnPath } from '../../test/browser.ts'
import type { RemoteApp } from '../../test/remote-app.ts'
import { budgetKb, gzippedKb, scriptsOf, weightOf } from '../first-page.ts'
import type { Row } from '../table.ts'

export async function weight(app: RemoteApp): Promise<Row[]> {
  const scripts = await scriptsOf(app.browser, app.url)
  const total = weightOf(scripts)
  const core = [...scripts]
    .map(([address, code]) => ({ code, map: `${app.folder}/app-maps/assets/${basename(address)}.map` }))
    .filter(({ map }) => existsSync(map))
    .reduce((sum, { code, map }) => sum + gzippedKb(code) - gzippedKb(withoutCore(code, map)), 0)

  return [
    {
      measure: 'Script that `/` loads, gzipped',
      result: `${total.toFixed(1)} kB`,
      target: `≤ ${budgetKb} kB`,
      isMet: total <= budgetKb,
    },
    { measure: 'What `core` adds to that', result: `${core.toFixed(1)} kB` },
    await onTheWire(app, [...scripts.keys()]),
  ]
}

async function onTheWire({ folder }: RemoteApp, scripts: readonly string[]): Promise<Row> {
  const measure = 'The same script on the wire, from nginx'
  if (!findOnPath(['nginx'], ['/usr/sbin'])) return { measure, result: 'needs nginx' }

  const nginx = await startNginx(`${folder}/app`, {})
  let kb = 0
  for (const script of scripts) kb += (await bytesSent(nginx.url + new URL(script).pathname)) / 1000
  await nginx.close()
  // Brotli should save 12% of the gzipped budget.
  const limit = Math.round(budgetKb * 0.88)
  return { measure, result: `${kb.toFixed(1)} kB`, target: `≤ ${limit} kB`, isMet: kb <= limit }
}

/** `fetch` would unpack the answer. */
async function bytesSent(url: string): Promise<number> {
  const [response] = await once(get(url, { headers: { 'Accept-Encoding': 'gzip, br' } }), 'response')
  return (await buffer(response)).length
}

/** The minified code, less each character that its source map traces to the kit's core. */
function withoutCore(code: string, mapFile: string): string {
  const map = new SourceMap(JSON.parse(readFileSync(mapFile, 'utf8')))
  const isCore = (line: number, column: number): boolean => {
    const entry = map.findEntry(line, column)
    return 'originalSource' in entry && /\/kit\/core\//.test(entry.originalSource)
  }
  return code
    .split('\n')
    .map((text, line) =>
      text
        .split('')
        .filter((_character, column) => !isCore(line, column))
        .join(''),
    )
    .join('\n')
}
