import { keyOf, literal, member, quoted } from '../../code.ts'
import { type Api, type Parameter, resolved } from '../description.ts'
import type { Call } from '../resources/call.ts'
import type { Resource } from '../resources/find.ts'
import type { Steps } from '../resources/listing.ts'
import { valueOf } from '../resources/value.ts'
import type { ApiField } from './fields.ts'
import { converter } from './mapper-code.ts'

/** A parameter, and the code of its value. */
type Argument = readonly [Parameter | undefined, string]

const entry = (key: string, code: string): string => (key === code ? key : `${keyOf(key)}: ${code}`)

/** The code that calls an operation. `rest` are more members of the request. */
export function callCode(
  api: Api,
  { operation, constants }: Call,
  rest: readonly string[],
  given: readonly Argument[] = [],
): string {
  const all: Argument[] = [
    ...operation.parameters
      .filter(({ place }) => place === 'path')
      .map((parameter): Argument => [parameter, 'id']),
    ...given,
    ...constants.map(({ parameter, value }): Argument => [
      parameter,
      literal(valueOf(api, parameter)?.held === 'string' ? String(value) : value),
    ]),
  ]
  const groups = (['path', 'query', 'header'] as const).flatMap((place) => {
    const entries = all.flatMap(([parameter, code]) =>
      parameter?.place === place ? entry(parameter.key, code) : [],
    )
    return entries.length > 0 ? `${place === 'header' ? 'headers' : place}: { ${entries.join(', ')} }` : []
  })
  return `api.${operation.name}(http, { ${[...groups, ...rest].join(', ')} })`
}

/** The members `can` and `list` of a resource, and whether they need the API's key for each field. */
export function listCode(
  api: Api,
  { list, idKey }: Resource,
  fields: readonly ApiField[],
): { members: string[]; needsKeys: boolean } {
  const { page, offset, size, cursor, search, sort, across, firstPage } = list
  const shapeOf = (parameter: Parameter): ReturnType<typeof resolved> => resolved(api.models, parameter.shape)
  const count = (parameter: Parameter | undefined, code: string): Argument => [
    parameter,
    parameter && valueOf(api, parameter)?.held === 'string' ? `String(${code})` : code,
  ]

  // The app asks for 20 records at a time, or for 100 when it reads them all.
  const most = (size && shapeOf(size).limits?.maximum) ?? Infinity
  const filters = fields.flatMap((field) => {
    const parameter = list.operation.parameters.find(
      (each) => each.place === 'query' && each.key === field.key && !each.isRequired,
    )
    const held =
      parameter && ['enum', 'boolean', 'ref'].includes(field.type) && !across && valueOf(api, parameter)?.held
    // A parameter of another type means something else: "favorited" may ask by whom.
    if (!parameter || !held || held === 'list' || (held === 'boolean') !== (field.type === 'boolean')) {
      return []
    }
    const convert = held === 'boolean' ? "(text) => text === 'true'" : converter('string', held)
    return [
      {
        parameter,
        name: field.name,
        code: convert ? `maybe(filters.${field.name}, ${convert})` : `filters.${field.name}`,
      },
    ]
  })
  const needsKeys = !!sort && fields.some(({ key, name }) => key !== name)
  const sortKey = needsKeys ? 'sortKeys[sort.field]' : 'sort.field'
  // The id breaks ties, or a database could show one record on two pages, and another on none.
  const sorting =
    sort && shapeOf(sort).kind === 'list'
      ? `sort && [\`\${${sortKey}},\${sort.isDescending ? 'desc' : 'asc'}\`, ${quoted(idKey)}]`
      : `sort && [(sort.isDescending ? '-' : '') + ${sortKey}, ${quoted(idKey)}].join()`

  const given: Argument[] = [
    count(page, firstPage === 0 ? 'page - 1' : 'page'),
    count(offset, most < 20 ? `(page - 1) * ${most}` : 'offset'),
    count(size, most < 100 ? `Math.min(size, ${most})` : 'size'),
    [cursor, 'cursor'],
    [search, 'q'],
    [sort, sorting],
    [across?.parameter, across && shapeOf(across.parameter).kind === 'list' ? '[value]' : 'value'],
    ...filters.map(({ parameter, code }): Argument => [parameter, code]),
  ]
  const used = given.flatMap(([parameter, code]) => (parameter ? code.split(/[^\w.]|\.\w+/) : []))
  const takes = ['page', 'offset', 'size', 'cursor', 'q', 'sort', 'filters'].filter((name) =>
    used.includes(name),
  )
  const call = callCode(api, list, ['signal'], given)

  const at = (steps: Steps): string =>
    steps.reduce((code, { key, mayBeMissing }) => member(code, key, mayBeMissing), 'data')
  const read = (['items', 'total', 'pageCount', 'next'] as const).flatMap((name) =>
    list[name] ? `${name}: ${at(list[name])}` : [],
  )
  const body = across
    ? `// The API lists them only by this, so each of its values is asked for.
      const answers = await Promise.all([${across.values.map(quoted).join(', ')}].map((value) => ${call}))
      return { items: answers.flatMap(({ data }) => ${at(list.items)}${list.items.length > 0 || list.operation.answer.mayBeEmpty ? ' ?? []' : ''}) }`
    : `const { data } = await ${call}\nreturn { ${read.join(', ')} }`

  const can = [
    (page ?? offset) ? "paging: 'numbers'" : cursor && "paging: 'cursor'",
    search && 'search: true',
    sort && 'sort: true',
    filters.length > 0 && `filters: [${filters.map(({ name }) => quoted(name)).join(', ')}]`,
  ].filter(Boolean)
  return {
    needsKeys,
    members: [
      ...(can.length > 0 ? [`can: { ${can.join(', ')} }`] : []),
      `async list({ ${[...takes, 'signal'].join(', ')} }) {\n${body}\n}`,
    ],
  }
}
