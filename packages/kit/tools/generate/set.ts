import { isCalendarDay } from '../../core/text/calendar-day.ts'
import { quoted } from './code.ts'
import type { Names } from './features.ts'
import type { KnownField, KnownFields } from './schema.ts'
import type { State } from './state.ts'
import { allOf, callsOf, literalIn, membersOf, nameOf, type Node } from './syntax.ts'

type Change = Omit<State, 'other'>

/** Reads `--set status=closed,paid=true`, and holds each value to its field in the feature's schema. */
export function parseChanges(text: string, { feature }: Names, schemas: KnownFields): Change[] {
  return text.split(/,(?=\w+=)/).map((part, at, parts) => {
    const [, field = '', given] = /^(\w+)=(.*)$/s.exec(part) ?? []
    if (given === undefined) throw new Error(`--set is "${text}", but must be like status=closed.`)
    if (parts.slice(0, at).some((earlier) => earlier.startsWith(`${field}=`))) {
      throw new Error(`--set names ${field} twice.`)
    }
    const schema = schemas.get(field)
    if (!schema) {
      throw new Error(
        `"${feature}" has no field "${field}". Its fields are: ${[...schemas.keys()].join(', ')}.`,
      )
    }

    if (schema.uses.includes('optionalField') && ['', 'null'].includes(given)) return { field, value: 'null' }
    const [allowed, value] = valueFor(schema, given)
    if (!value) throw new Error(`--set gives ${field} the value "${given}", but it must be ${allowed}.`)
    return { field, value }
  })
}

/** What a field takes, in words, and the code of this value if it is such a one. */
function valueFor({ uses, values }: KnownField, given: string): [allowed: string, code: string | false] {
  const text = quoted(given)
  const isNumber = /^-?(0|[1-9]\d*)(\.\d+)?$/.test(given)

  if (values) return [`one of: ${values.join(', ')}`, values.includes(text) && text]
  if (uses.includes('boolean')) return ['true or false', ['true', 'false'].includes(given) && given]
  if (uses.includes('integerField')) return ['a whole number', isNumber && !given.includes('.') && given]
  if (uses.includes('numberField')) return ['a number', isNumber && given]
  if (uses.includes('decimalField')) return ['a number', isNumber && text]
  if (uses.includes('dayField')) return ['a day, as YYYY-MM-DD', isCalendarDay(given) && text]
  if (uses.some((used) => /^(parts|(instant|tags|refs|file|named)Field)$/.test(used))) {
    return ["set in the use case's own code", false]
  }
  return ['some text', given !== '' && text]
}

/** The members of the command or query with this name. */
export function definitionOf(name: string, source: readonly Node[]): ReadonlyMap<string, Node> | undefined {
  return callsOf(source, 'command', 'query')
    .map(membersOf)
    .find((members) => literalIn(members.get('name')) === quoted(name))
}

/** For a command that takes only an id: all that it sets, as code, and the first field that it gives a value. */
export function changesMadeBy(
  name: string,
  source: readonly Node[],
  fields: KnownFields,
): (State & { readonly all: string }) | undefined {
  const definition = definitionOf(name, source)
  if ([...membersOf(definition?.get('input')).keys()].join() !== 'id') return undefined
  const set = allOf(definition?.get('handle'), 'Property').find(
    ({ key, value }) => nameOf(key) === 'changes' && value.type === 'ObjectExpression',
  )
  const changes = [...membersOf(set?.value)].map(([field, node]) => ({ field, value: literalIn(node) }))
  const { field, value } = changes.find((change) => change.value) ?? {}
  if (!field || !value) return undefined

  const others =
    fields.get(field)?.values ??
    (value.startsWith("'") ? ["'Other'", "''"] : /\d/.test(value) ? ['1', '2'] : ['true', 'false'])
  const all = changes.map((change) => `${change.field}: ${change.value ?? 'null'}`).join(', ')
  return { field, value, other: others.find((other) => other !== value) ?? value, all }
}
