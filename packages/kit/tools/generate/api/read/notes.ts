import type { Limits } from '../../../../core/form/limits.ts'
import type { Notes } from '../description.ts'
import { type Found, listIn, type Source, textIn } from '../document/node.ts'

const counts = ['minLength', 'maxLength', 'minItems', 'maxItems']
const bounds = [
  ['minimum', 'exclusiveMinimum'],
  ['maximum', 'exclusiveMaximum'],
] as const

/** What a schema says beside its type. What it does not say is left out, so that notes can be spread. */
export function notesOf(source: Source, found: Found): Notes {
  const { node } = found
  const isNullable =
    node.nullable === true ||
    node['x-nullable'] === true ||
    listIn(node.type).includes('null') ||
    listIn(node.enum).includes(null)
  const notes = {
    isNullable: isNullable || undefined,
    limits: limitsOf(source, found),
    description: textIn(node.description),
    default: node.default,
    example: node.example ?? listIn(node.examples)[0],
  }
  return Object.fromEntries(Object.entries(notes).filter(([, value]) => value !== undefined))
}

function limitsOf(source: Source, found: Found): Limits | undefined {
  const { node } = found
  const numbers = [
    ...counts.map((name) => [name, node[name]] as const),
    // Before 3.1, the exclusive keyword was a flag on the other.
    ...bounds.flatMap(([plain, exclusive]) =>
      node[exclusive] === true
        ? [[exclusive, node[plain]] as const]
        : [[plain, node[plain]] as const, [exclusive, node[exclusive]] as const],
    ),
    // A larger one only restates the type, and has been rounded.
  ].filter(([, value]) => typeof value === 'number' && Math.abs(value) <= Number.MAX_SAFE_INTEGER)

  const pattern = patternOf(source, found)
  return numbers.length > 0 || pattern
    ? { ...Object.fromEntries(numbers), ...(pattern && { pattern }) }
    : undefined
}

function patternOf(source: Source, { node, place }: Found): RegExp | undefined {
  const pattern = textIn(node.pattern)
  if (!pattern) return undefined
  // Without the flag, JavaScript would take another dialect's \A or \p{Alpha} for plain letters.
  for (const flags of /\\[ApPzZhQ]/.test(pattern) ? ['u'] : ['u', '']) {
    try {
      return new RegExp(pattern, flags)
    } catch {
      continue
    }
  }
  source.warn(place, 'its pattern is not one that JavaScript can run, so it is left to the server.')
  return undefined
}
