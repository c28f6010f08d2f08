import { member, quoted } from '../../code.ts'
import { type Parameter, resolved } from '../description.ts'
import type { Resource } from '../resources/find.ts'
import type { Steps } from '../resources/listing.ts'
import type { Asked, Filter, Sorting } from '../resources/narrowing.ts'
import { idPartsOf } from '../resources/targets.ts'
import { valueOf } from '../resources/value.ts'
import { type Argument, type Binding, callCode, type Subject } from './call-code.ts'
import type { ApiField } from './fields.ts'

/** A filter of the document's, and the entity's field that it is for. */
export type FieldFilter = Filter & { readonly own: ApiField }

/** Those that the app has a use for. A parameter for an embedded record takes its id, which only a ref has. */
export function filtersFor({ filters }: Resource, fields: readonly ApiField[]): FieldFilter[] {
  return filters.flatMap((filter) => {
    const own = fields.find(({ key, read }) => key === filter.field.key && read)
    const isRange = filter.kind === 'from' || filter.kind === 'to'
    const embedded = own?.read?.embedded
    const isById =
      !embedded ||
      (own.target
        ? idPartsOf(own.target)
            .map(({ keys }) => keys.join())
            .join() === embedded.id?.key
        : embedded.taken.key === 'value')
    const types = isRange ? ['date', 'datetime', 'integer', 'number', 'decimal'] : ['enum', 'boolean', 'ref']
    return own && isById && types.includes(own.type) ? { ...filter, own } : []
  })
}

/** The members `can` and `list` of a resource, and the API's key for each field that it sorts by under another. */
export function listCode(
  binding: Binding,
  resource: Resource,
  fields: readonly ApiField[],
  subject: Subject,
): { members: string[]; sortKeys: string[] } {
  const { api } = binding
  const { list, search, sort, address } = resource
  const { page, offset, size, cursor, across, firstPage, isFirstPageGuessed } = list
  const count = (parameter: Parameter | undefined, code: string): Argument => [
    parameter,
    parameter && valueOf(api, parameter, 'request').held === 'string' ? `String(${code})` : code,
  ]

  const filters = filtersFor(resource, fields)
  const ids = binding.parts.length === 1 && address.parts[0]?.keys.join() === 'id' ? resource.ids : undefined
  const sortable = fields.flatMap(({ name, key, read }) => {
    const own = sort?.values ? sort.values.get(key) : read?.isListed && !read.embedded && read.keys.at(-1)
    return sort && own ? { name, own } : []
  })
  const sortKeys = sortable.filter(({ name, own }) => name !== own)

  // The app asks for 20 records at a time, or for 100 when it reads them all.
  const most = (size && resolved(api.models, size.shape).limits?.maximum) ?? Infinity
  const given: Argument[] = [
    count(page, firstPage === 0 && !isFirstPageGuessed ? 'page - 1' : 'page'),
    count(offset, most < 20 ? `(page - 1) * ${most}` : 'offset'),
    count(size, most < 100 ? `Math.min(size, ${most})` : 'size'),
    [cursor, 'cursor'],
    [search?.parameter, 'q'],
    ...(sort ? sortArguments(sort, sortKeys.length > 0, address.parts[0]?.keys.join() ?? 'id') : []),
    [ids?.parameter, ids?.value.held === 'number' ? 'ids?.map(Number)' : 'ids'],
    [
      across?.parameter,
      across && resolved(api.models, across.parameter.shape).kind === 'list' ? '[value]' : 'value',
    ],
    ...filters.map((filter): Argument => [filter.parameter, filterCode(filter, filters)]),
  ]
  const isUsed = {
    page: page ?? (offset && most < 20),
    offset: offset && most >= 20,
    size,
    cursor,
    q: search,
    sort,
    ids,
    filters: filters.some(({ kind }) => kind === 'filter'),
    anyOf: filters.some((filter) => takesSeveral(filter, filters)),
    ranges: filters.some(({ kind }) => kind === 'from' || kind === 'to'),
    signal: true,
  }
  const call = callCode(binding, list, subject, ['signal'], given)

  const at = (steps: Steps): string =>
    steps.reduce((code, { key, mayBeMissing }) => member(code, key, mayBeMissing), 'data')
  const read = (['items', 'total', 'pageCount', 'next'] as const).flatMap((name) =>
    list[name] ? `${name}: ${at(list[name])}` : [],
  )
  const readsHeaders = !!(page ?? offset) && read.length === 1
  const body = across
    ? `// The API lists them only by this, so each of its values is asked for.
      const answers = await Promise.all([${across.values.map(quoted).join(', ')}].map((value) => ${call}))
      return { items: answers.flatMap(({ data }) => ${at(list.items)}${list.items.length > 0 || list.operation.answer.mayBeEmpty || resolved(api.models, list.operation.answer.shape).isNullable ? ' ?? []' : ''}) }`
    : `const { data${readsHeaders ? ', headers' : ''} } = await ${call}\nreturn { ${read.join(', ')}${readsHeaders ? ', ...pagingIn(headers)' : ''} }`

  const named = (key: string, names: readonly string[]): string | false =>
    names.length > 0 && `${key}: [${[...new Set(names)].map(quoted).join(', ')}]`
  const fieldsWith = (test: (filter: FieldFilter) => boolean): string[] =>
    filters.filter(test).map(({ own }) => own.name)
  const can = [
    (page ?? offset) ? "paging: 'numbers'" : cursor && "paging: 'cursor'",
    isFirstPageGuessed && `firstPage: ${firstPage}`,
    search && 'search: true',
    sort &&
      (sort.values
        ? named(
            'sort',
            sortable.map(({ name }) => name),
          )
        : 'sort: true'),
    sort && !sort.isKnown && !sort.values && 'checksOrder: true',
    named(
      'filters',
      fieldsWith(({ kind }) => kind === 'filter'),
    ),
    named(
      'anyOf',
      fieldsWith((filter) => takesSeveral(filter, filters)),
    ),
    named(
      'ranges',
      fieldsWith(({ kind }) => kind === 'from' || kind === 'to'),
    ),
    ids && 'ids: true',
  ].filter(Boolean)
  const takes = Object.entries(isUsed).flatMap(([name, isThere]) => (isThere ? name : []))
  return {
    sortKeys: sortKeys.map(({ name, own }) => `${name}: ${quoted(own)}`),
    members: [
      ...(can.length > 0 ? [`can: { ${can.join(', ')} }`] : []),
      `async list({ ${takes.join(', ')} }) {\n${body}\n}`,
    ],
  }
}

function takesSeveral({ kind, value, own }: FieldFilter, all: readonly FieldFilter[]): boolean {
  return (
    kind === 'anyOf' ||
    (kind === 'filter' && value.isMany && !all.some((other) => other.own === own && other.kind === 'anyOf'))
  )
}

function filterCode(filter: FieldFilter, all: readonly FieldFilter[]): string {
  const { kind, value, own } = filter
  const isNested = own.target?.isNested
  const convert =
    value.held === 'boolean'
      ? "(text) => text === 'true'"
      : value.held === 'number'
        ? isNested
          ? '(id) => Number(ownId(id))'
          : 'Number'
        : isNested
          ? 'ownId'
          : undefined
  const one = kind === 'from' || kind === 'to' ? `ranges?.${own.name}?.${kind}` : `filters.${own.name}`
  const fallback =
    filter.all && kind === 'filter'
      ? ` ?? ${value.isMany ? `[${quoted(filter.all)}]` : quoted(filter.all)}`
      : ''
  if (!value.isMany) return (convert ? `maybe(${one}, ${convert})` : one) + fallback

  const lists = [
    takesSeveral(filter, all) && `anyOf?.${own.name}`,
    kind !== 'anyOf' && `maybe(${one}, (one) => [one])`,
  ].filter(Boolean)
  const list = lists.join(' ?? ')
  return (convert ? `${lists.length > 1 ? `(${list})` : list}?.map(${convert})` : list) + fallback
}

function sortArguments(
  { parameter, value, spelling, direction, isKnown }: Sorting,
  hasKeys: boolean,
  idKey: string,
): Argument[] {
  const key = hasKeys ? 'sortKeys[sort.field] ?? sort.field' : 'sort.field'
  const as = (asked: Pick<Asked, 'value'>, code: string): string =>
    `sort && ${asked.value.isMany ? `[${code}]` : `(${code})`}`
  if (direction) {
    return [
      [parameter, as({ value }, key)],
      [
        direction.parameter,
        as(direction, `sort.isDescending ? ${quoted(direction.down)} : ${quoted(direction.up)}`),
      ],
    ]
  }
  const own =
    spelling === 'minus'
      ? `(sort.isDescending ? '-' : '') + (${key})`
      : `\`\${${key}}${spelling === 'comma' ? ',' : ' '}\${sort.isDescending ? 'desc' : 'asc'}\``
  // The id breaks ties, or a database could show one record on two pages, and another on none.
  return [
    [
      parameter,
      isKnown ? `sort && [${own}, ${quoted(idKey)}]${value.isMany ? '' : '.join()'}` : as({ value }, own),
    ],
  ]
}
