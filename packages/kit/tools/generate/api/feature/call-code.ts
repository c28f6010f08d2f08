import { keyOf, literal, member, quoted } from '../../code.ts'
import type { Api, Parameter } from '../description.ts'
import type { Call } from '../resources/call.ts'
import { valueOf } from '../resources/value.ts'

/** Where a gateway finds the values that its calls need. */
export interface Binding {
  readonly api: Api
  /** The slots of each part of a record's id, its parent's first. */
  readonly parts: readonly (readonly string[])[]
  /** By slot, the parameter that --param has given a value. */
  readonly fixed: ReadonlyMap<string, string>
}

/** An id that a call is made for: the name that holds it, and how many of the parts it has. */
export interface Subject {
  readonly name: string
  readonly partCount: number
}

/** A parameter, and the code of its value. */
export type Argument = readonly [Parameter | undefined, string]

const entry = (key: string, code: string): string => (key === code ? key : `${keyOf(key)}: ${code}`)

/** The code that calls an operation. `rest` are more members of the request. */
export function callCode(
  { api, parts, fixed }: Binding,
  { operation, constants, needs }: Call,
  subject: Subject,
  rest: readonly string[],
  given: readonly Argument[] = [],
): string {
  const partOf = (slot: string): number =>
    parts.slice(0, subject.partCount).findLastIndex((slots) => slots.includes(slot))
  /** The id in its parts, under the names of these parameters. */
  function split(wanted: typeof needs): string {
    const names = Array.from(
      { length: subject.partCount },
      (_, at) => wanted.find(({ slot }) => partOf(slot) === at)?.parameter.key,
    )
    const shown = names.slice(Math.max(0, names.findIndex((name) => name !== undefined) - 1))
    return `idParts(${subject.name}, ${shown.map((name) => (name === undefined ? 'null' : quoted(name))).join(', ')})`
  }

  const inId =
    subject.partCount > 1
      ? needs.filter(({ slot, parameter }) => parameter.place === 'path' && partOf(slot) >= 0)
      : []
  const all: Argument[] = [
    ...needs
      .filter((need) => !inId.includes(need))
      .map((need): Argument => {
        const { slot, parameter } = need
        const text =
          partOf(slot) < 0
            ? member('fixed', fixed.get(slot) ?? parameter.key)
            : subject.partCount > 1
              ? member(split([need]), parameter.key)
              : subject.name
        return [parameter, parameter.place === 'path' ? text : fromText(api, parameter, text)]
      }),
    ...given,
    ...constants.map(({ parameter, value }): Argument => [
      parameter,
      fromText(api, parameter, quoted(String(value)), literal(value)),
    ]),
  ]
  const groups = (['path', 'query', 'header'] as const).flatMap((place) => {
    const entries = all.flatMap(([parameter, code]) =>
      parameter?.place === place ? entry(parameter.key, code) : [],
    )
    if (place === 'path' && inId.length > 0) {
      return `path: ${entries.length > 0 ? `{ ${entries.join(', ')}, ...${split(inId)} }` : split(inId)}`
    }
    return entries.length > 0 ? `${place === 'header' ? 'headers' : place}: { ${entries.join(', ')} }` : []
  })
  return `api.${operation.name}(http, { ${[...groups, ...rest].join(', ')} })`
}

/** The code of a text as a parameter takes it. `exact` is the same value as the document has it. */
export function fromText(api: Api, parameter: Parameter, text: string, exact?: string): string {
  const { held, isMany, whole } = valueOf(api, parameter, 'request')
  const isExact = exact !== undefined && exact !== text
  if (whole.kind === 'constant' && exact) return exact
  if (held === 'other') return `fromJsonText(${text})`
  const one =
    held === 'string' ? text : isExact ? exact : held === 'number' ? `Number(${text})` : `${text} === 'true'`
  return isMany ? `[${one}]` : one
}
