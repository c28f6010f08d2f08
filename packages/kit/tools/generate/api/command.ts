import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { isAbsolute, relative } from 'node:path'
import { countOf } from '../../../core/text/text.ts'
import { ask } from '../../cli/terminal.js'
import { printable } from '../code.ts'
import type { Files } from '../render.ts'
import type { Api } from './description.ts'
import { fetchDocument, isUrl } from './document/fetch.ts'
import type { Node } from './document/node.ts'
import { parseDocument } from './document/parse.ts'
import { readApi } from './read/read.ts'
import { resourceLines } from './report.ts'
import { filesToKeep, lastSource, storedApi, textOf, withoutSecrets } from './stored.ts'
import { header, writeApi } from './write/write.ts'

interface Options {
  readonly check?: boolean
  readonly 'dry-run'?: boolean
}

/** `generate -- api`. With no source, it reads the last one again. */
export async function generateApi(given: string | undefined, options: Options): Promise<void> {
  const named = given ?? lastSource() ?? (await ask("The API document's file or URL"))
  const source = isAbsolute(named) ? relative('.', named) : named
  const document = await load(source)
  const api = readApi(document)
  const code = writeApi(api)
  const changedIn = (files: Files): [string, string][] =>
    [...files].filter(([file, text]) => textOf(file) !== text)

  if (options.check) {
    const stale = changedIn(code).map(([file]) => file)
    if (stale.length === 0) return console.log('src/api is up to date.')
    throw new Error(`src/api is out of date: ${stale.join(', ')} would change. Run: npm run generate -- api`)
  }

  const own = [...code.keys()].find((file) => existsSync(file) && !textOf(file)?.startsWith(header))
  if (own) {
    throw new Error(`${own} was not written by this command, so it is not replaced. Move it away first.`)
  }

  const changed = changedIn(new Map([...code, ...filesToKeep(document, source)]))
  const isRenewed = changed.length > 0 && !options['dry-run'] && existsSync('src/api/index.ts')
  if (!options['dry-run']) {
    mkdirSync('src/api', { recursive: true })
    for (const [file, text] of changed) writeFileSync(file, text)
  }

  for (const warning of api.warnings) console.warn(`Warning: ${printable(warning.slice(0, 400))}`)
  const size = `${countOf(api.operations.length, 'operation')} and ${countOf(api.models.size, 'model')}`
  const outcome =
    changed.length === 0
      ? 'is up to date, with'
      : options['dry-run']
        ? 'was not written, as this is a dry run. It would have'
        : 'now has'
  console.log(
    [`src/api ${outcome} ${size}.`, ...resourceLines('.', api), '', ...connectionLines(api, source)]
      .map(printable)
      .join('\n'),
  )
  if (isRenewed) {
    console.log(
      '\n`git diff src/api` shows what has changed. `npm run check` names each gateway that no longer fits.',
    )
  }
}

async function load(source: string): Promise<Node> {
  const name = withoutSecrets(source)
  try {
    if (/^https?:\/\/[^/]*@/i.test(source)) {
      throw new Error('has a password in its URL. Download it, and give the file')
    }
    return parseDocument(await fetchDocument(source))
  } catch (cause) {
    const reason = (cause instanceof Error ? cause.message : String(cause)).replace(/[^?]$/, '$&.')
    throw new Error(printable(`${name} ${reason} Nothing was written.`), { cause })
  }
}

/** How to point the app at the server. */
export function connectionLines(api: Api = storedApi('.'), source = lastSource() ?? ''): string[] {
  // A document that names a server may be served from elsewhere, but one on this computer rarely is.
  const served = isUrl(source) ? new URL(source).origin : undefined
  const isLocal = /\/\/(localhost|127\.0\.0\.1|\[::1\])(:|$)/.test(served ?? '')
  const origin = (isLocal ? served : (api.origin ?? served)) ?? 'http://127.0.0.1:8000'
  const settings = [
    'VITE_GATEWAYS=remote',
    `API_PROXY_TARGET=${origin}`,
    ...(api.address === '/api' ? [] : [`API_PROXY_PATH=${api.address || '/'}`]),
  ]
  return [
    `To run the app on the server${(served ?? api.origin) ? '' : ', if this is its address'}:`,
    `  npm run dev:remote -- --api ${origin}${api.address}`,
    'Or for good, in .env:',
    ...settings.map((line) => `  ${line}`),
  ]
}
