import type { Shape } from '../description.ts'
import { listIn, type Node, textIn } from '../document/node.ts'

/** The types that a schema allows beside null, whether it names them or only implies them. */
export function typesOf(node: Node): string[] {
  const named = [node.type ?? []].flat().map(String)
  const values = 'const' in node ? [node.const] : listIn(node.enum)
  const implied =
    node.properties || node.additionalProperties
      ? ['object']
      : node.items || node.prefixItems
        ? ['array']
        : values.map(typeOfValue)
  const all = [...new Set(named.length > 0 ? named : implied)]

  // ASP.NET Core says of every number that it may also come as text, which any number here may.
  const isNumber = all.includes('integer') || all.includes('number')
  const types = all.filter((type) => type !== 'null' && !(type === 'string' && isNumber && node.pattern))
  return types.length > 0 ? types : all
}

function typeOfValue(value: unknown): string {
  return value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value
}

/** Whether a string stands for bytes. One that is encoded, or that holds text of some type, is still text. */
export function isBinary({ format, contentMediaType, contentEncoding }: Node): boolean {
  const type = contentEncoding ? undefined : textIn(contentMediaType)
  return format === 'binary' || (!!type && !/^text\/|[/+](json|xml|yaml|jwt)\b/.test(type))
}

/** The shape of a type that has no parts. */
export function scalarOf(type: string, node: Node): Shape | undefined {
  const { const: value } = node
  const format = textIn(node.format)
  const values = [...new Set(listIn(node.enum))]

  if (
    typeof value === 'string' ||
    typeof value === 'boolean' ||
    (typeof value === 'number' && Number.isFinite(value))
  ) {
    return { kind: 'constant', value }
  }
  switch (type) {
    case 'null':
    case 'boolean':
    case 'file':
      return { kind: type }
    case 'string': {
      if (isBinary(node)) return { kind: 'file' }
      const texts = values.filter((each) => typeof each === 'string')
      return { kind: 'text', format, values: texts.length > 0 ? texts : undefined }
    }
    case 'integer':
    case 'number': {
      const numbers = values.filter((each) => typeof each === 'number')
      const isExact = /^(u?int64|long|decimal)$/.test(format ?? '')
      return {
        kind: 'number',
        isWhole: type === 'integer',
        isExact,
        format,
        values: numbers.length > 0 ? numbers : undefined,
      }
    }
    default:
      return undefined
  }
}

/** Python's documents give no integer a size, and an id is the one that is likely to need 64 bits. */
export function exactIfId(key: string, shape: Shape): Shape {
  const isId = /(^|_)(id|pk)$|[a-z]I[dD]$/.test(key)
  return isId && shape.kind === 'number' && shape.isWhole && !shape.format
    ? { ...shape, isExact: true }
    : shape
}
