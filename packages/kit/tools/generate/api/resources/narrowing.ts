import { looseKey } from '../../../../core/text/text.ts'
import { type Api, type Parameter } from '../description.ts'
import { type Listing, plain } from './listing.ts'
import type { Mapped } from './pairing.ts'
import { stemOf } from './paths.ts'
import { isPlain, type Value, valueOf } from './value.ts'

/** A parameter of a list, and what it takes. */
export interface Asked {
  readonly parameter: Parameter
  readonly value: Value
}

export interface Sorting extends Asked {
  /** A descending order is `-due_on`, `dueOn,desc`, `dueOn desc`, or said by a second parameter. */
  readonly spelling: 'minus' | 'comma' | 'space' | 'pair'
  readonly direction?: Asked & { readonly up: string; readonly down: string }
  /** By a field's key, the value that sorts by it, where the document lists those. */
  readonly values?: ReadonlyMap<string, string>
  /** Whether this is a framework's known way. The id then goes along, to break ties. */
  readonly isKnown: boolean
}

export interface Filter extends Asked {
  readonly field: Mapped
  /** A `filter` whose parameter is a list takes several values too. */
  readonly kind: 'filter' | 'anyOf' | 'from' | 'to'
  /** The value that lets all records through, for a list that otherwise holds some back. */
  readonly all?: string
}

/** The document's own parameters for a list. They are guessed from their names, and the engine checks each answer. */
export interface Narrowing {
  readonly search: Asked | undefined
  readonly sort: Sorting | undefined
  readonly filters: readonly Filter[]
  readonly ids: Asked | undefined
}

const spellings: Readonly<Record<Filter['kind'], (name: string) => string[]>> = {
  filter: (name) => [`${name}id`, `${name}ids`, name, `filter${name}`, `${name}exact`, `${name}s`],
  anyOf: (name) => [`${name}idin`, `${name}in`],
  from: (name) => [`${name}gte`, `${name}min`, `min${name}`, `${name}from`, `from${name}`],
  to: (name) => [`${name}lte`, `${name}max`, `max${name}`, `${name}to`, `to${name}`],
}

export function narrowingOf(api: Api, list: Listing, mapped: readonly Mapped[]): Narrowing {
  const taken = new Set([list.page, list.offset, list.size, list.cursor, list.across?.parameter])
  const free = list.operation.parameters
    .filter(({ place, isRequired }) => place === 'query' && !isRequired)
    .map((parameter) => ({ parameter, value: valueOf(api, parameter, 'request') }))
    .filter(({ value }) => isPlain(value))

  /** The first parameter with one of these names, which nothing else has yet. */
  function take(names: readonly string[], fits: (asked: Asked) => boolean): Asked | undefined {
    const [found] = names.flatMap((name) =>
      free.filter((each) => plain(each.parameter.key) === name && !taken.has(each.parameter) && fits(each)),
    )
    taken.add(found?.parameter)
    return found
  }
  const isText = ({ value }: Asked): boolean => value.shape.kind === 'text'
  const fields = mapped.filter(({ read }) => read?.isListed && isPlain(read))

  const search = take(
    ['q', 'search', 'query', 'keyword', 'keywords', 'searchterm', 'searchtext', 'term', 's'],
    (each) => isText(each) && !each.value.isMany && each.value.type !== 'enum',
  )
  const sort = sortingOf(list, fields, (names, fits = () => true) =>
    take(names, (each) => isText(each) && fits(each)),
  )
  const ids = take(['idin', 'ids', 'id'], ({ value }) => value.isMany)
  const filters = (list.across ? [] : fields).flatMap((field) =>
    kindsFor(field).flatMap((kind): Filter[] => {
      const key = field.read?.keys.at(-1) ?? ''
      const name = field.read?.isMany ? stemOf(key).replace(/id$/, '') : plain(key).replace(/(?<=.)id$/, '')
      const asked = take([...spellings[kind](plain(key)), ...spellings[kind](name)], (each) =>
        takes(each, field, kind),
      )
      const all = valuesOf(asked)?.find(
        (value) => /^(all|any)$/i.test(value) && !valuesOf({ value: field.read })?.includes(value),
      )
      return asked ? [{ ...asked, field, kind, all }] : []
    }),
  )
  return { search, sort, filters, ids }

  /** A parameter of another type means something else: "favorited" may ask by whom. */
  function takes({ parameter, value }: Asked, { read }: Mapped, kind: Filter['kind']): boolean {
    const own = read?.embedded?.taken.key === 'value' ? read : (read?.embedded?.id ?? read)
    const isById = /ids?(in)?$/.test(plain(parameter.key))
    if (
      !own ||
      (kind === 'anyOf' && !value.isMany) ||
      (value.type === 'boolean') !== (own.type === 'boolean')
    ) {
      return false
    }
    return isById || value.shape.kind === own.shape.kind
  }
}

export function valuesOf(asked: { readonly value?: Value } | undefined): readonly string[] | undefined {
  return asked?.value?.shape.kind === 'text' ? asked.value.shape.values : undefined
}

function kindsFor({ read }: Mapped): Filter['kind'][] {
  if (read?.type === 'date' || read?.type === 'datetime') return ['from', 'to']
  return read?.shape.kind === 'number' || read?.type === 'decimal'
    ? ['filter', 'anyOf', 'from', 'to']
    : ['filter', 'anyOf']
}

function sortingOf(
  list: Listing,
  fields: readonly Mapped[],
  take: (names: readonly string[], fits?: (asked: Asked) => boolean) => Asked | undefined,
): Sorting | undefined {
  const isDirection = (asked: Asked): boolean =>
    !!valuesOf(asked)?.some((value) => /^desc(ending)?$/i.test(value))
  const by = take(
    ['ordering', 'sort', 'sortby', 'sortkey', 'sortfield', 'sortcolumn', 'orderby', 'order'],
    (each) => !isDirection(each),
  )
  if (!by) return undefined
  if (by.parameter.key === 'ordering' && !valuesOf(by)) return { ...by, spelling: 'minus', isKnown: true }
  if (by.value.isMany && list.page?.key === 'page' && list.size?.key === 'size') {
    return { ...by, spelling: 'comma', isKnown: true }
  }

  const second = take(
    [
      'order',
      'direction',
      'dir',
      'sortorder',
      'sortdir',
      'sortdirection',
      'orderdirection',
      'orderby',
      'sort',
    ],
    (each) => !valuesOf(each) || isDirection(each),
  )
  const word = (start: string): string =>
    valuesOf(second)?.find((value) => value.toLowerCase().startsWith(start)) ?? start
  const direction = second && { ...second, up: word('asc'), down: word('desc') }
  const spelling = direction ? 'pair' : by.parameter.key.startsWith('$') ? 'space' : 'minus'

  const offered = valuesOf(by)?.filter((value, _at, all) => direction ?? all.includes(`-${value}`))
  const values = fields.flatMap(({ key, read }): [string, string][] => {
    const own = looseKey(read?.keys.at(-1) ?? '')
    const value = read?.embedded
      ? undefined
      : offered?.find((each) => [own, own.replace(/(at|count)$/, '')].includes(looseKey(each)))
    return value ? [[key, value]] : []
  })
  return offered && values.length === 0
    ? undefined
    : { ...by, spelling, direction, values: offered && new Map(values), isKnown: false }
}
