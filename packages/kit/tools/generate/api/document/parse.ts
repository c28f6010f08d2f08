import { isScalar, parseDocument as parseYamlDocument, visit } from 'yaml'
import { decodeText } from '../../../../core/settings/settings-text.ts'
import { usualPlaces } from './fetch.ts'
import { isNode, type Node, nodeIn, pointer } from './node.ts'

const mostLevels = 100
/** With YAML's aliases, a small file can stand for any number. */
const mostValues = 2_000_000

/** An API document, from JSON or YAML. An error's message goes on from the document's name. */
export function parseDocument(bytes: Uint8Array): Node {
  const text = decodeText(bytes).replaceAll(/\r\n?/g, '\n')
  const [start] = text.trimStart()
  if (!start) throw new Error('is empty')
  if (start === '<') {
    throw new Error(`is a web page. ${usualPlaces}`)
  }
  refuseOtherEncoding(bytes, text)

  const document = start === '{' || start === '[' ? parseJson(text) : parseYaml(text)
  refuseExcess(document)
  const version = isNode(document) ? JSON.stringify(document.openapi ?? document.swagger) : undefined
  if (!isNode(document) || !version) {
    throw new Error('is no API document: it has neither "openapi" nor "swagger" at the top')
  }
  if (!/^"?[23]\b/.test(version)) {
    throw new Error(
      `has the version ${version.slice(0, 20)}. Swagger 2.0, and OpenAPI 3.0 and 3.1, can be read`,
    )
  }
  if (!isNode(document.paths ?? document.components ?? document.webhooks)) {
    throw new Error('has no "paths". Is it whole?')
  }
  // Without YAML's aliases, so that it reads exactly as its copy in src/api will.
  return nodeIn(JSON.parse(JSON.stringify(document)))
}

function refuseOtherEncoding(bytes: Uint8Array, text: string): void {
  const at = text.indexOf('\uFFFD')
  // The character may also be meant.
  if (at === -1 || Buffer.from(bytes).includes('\uFFFD')) return
  throw new Error(`is neither UTF-8 nor UTF-16, at ${placeOf(text, at)}. Save it as UTF-8`)
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch (cause) {
    // The engine gives a position, or else quotes ten characters either side of the fault.
    const message = cause instanceof Error ? cause.message : ''
    const [, position] = / at position (\d+)/.exec(message) ?? []
    const [, token = '', cut, around] = /^Unexpected token '(.+?)', (\.\.\.)?"(.*)"/s.exec(message) ?? []
    const quoted = around && text.indexOf(around) + (cut ? 10 : around.indexOf(token))
    const reason = message.replace(/( in JSON)? at position.*|, (\.\.\.)?".*/s, '')
    throw new Error(
      `is not valid JSON, at ${placeOf(text, Number(position ?? quoted ?? text.length))}: ${reason}`,
      { cause },
    )
  }
}

function parseYaml(text: string): unknown {
  // The parser would take long to run out of stack.
  const tooDeep = new RegExp(`^ {${mostLevels * 8}}|(?:[[{] ?|- ){${mostLevels + 1}}`, 'm').exec(text)
  if (tooDeep) {
    throw new Error(`is nested more than ${mostLevels} levels deep, at ${placeOf(text, tooDeep.index)}`)
  }

  const document = yamlIn(text)
  const invalid = (at: number, reason: string): Error =>
    new Error(`is not valid YAML, at ${placeOf(text, at)}: ${reason}`)
  const [error] = document.errors
  if (error) throw invalid(error.pos[0], error.message)

  const anchors = new Set<string | undefined>()
  visit(document, {
    Node: (_key, node) => void anchors.add(node.anchor),
    Alias(_key, { source, range }) {
      if (!anchors.has(source)) throw invalid(range?.[0] ?? 0, `nothing before this is named &${source}`)
    },
    Map(_key, { items, anchor }) {
      anchors.add(anchor)
      const keys = new Set<unknown>()
      for (const { key } of items) {
        if (!isScalar(key)) continue
        if (keys.has(key.value)) throw invalid(key.range?.[0] ?? 0, `the key "${key.source}" is there twice`)
        keys.add(key.value)
      }
    },
  })
  return document.toJS({ maxAliasCount: -1 })
}

/** Go's and Python's parsers let a quoted text go on with too little indent, and published documents rely on it. */
function yamlIn(text: string, triesLeft = 20): ReturnType<typeof parseYamlDocument> {
  // Its own check of the keys takes quadratic time.
  const document = parseYamlDocument(text, {
    merge: true,
    uniqueKeys: false,
    prettyErrors: false,
    logLevel: 'error',
  })
  const [error] = document.errors
  if (!error || triesLeft === 0 || !/^Missing closing .quote/.test(error.message)) return document

  const [start, rest] = [text.slice(0, error.pos[0]), text.slice(error.pos[0])]
  const indented = rest.replace(/\n\s*(?=\S)/, '$&  ')
  const mended = indented === rest ? document : yamlIn(start + indented, triesLeft - 1)
  return mended.errors.length === 0 ? mended : document
}

function refuseExcess(document: unknown): void {
  const path: string[] = []
  let count = 0
  const here = (): string => pointer('#', ...path.slice(0, 8)) + (path.length > 8 ? '/…' : '')

  function measure(value: unknown): void {
    if (++count > mostValues) {
      throw new Error(`has over ${mostValues.toLocaleString('en')} values, at ${here()}`)
    }
    if (typeof value !== 'object' || !value) return
    if (path.length >= mostLevels) {
      throw new Error(`is nested more than ${mostLevels} levels deep, at ${here()}`)
    }
    for (const [key, item] of Object.entries(value)) {
      path.push(key)
      measure(item)
      path.pop()
    }
  }
  measure(document)
}

function placeOf(text: string, index: number): string {
  const lines = text.slice(0, index).split('\n')
  return `line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}`
}
