import { isSecret } from '../../../../core/use-case/mask.ts'
import { type Api, unknownShape } from '../description.ts'
import type { Resource } from '../resources/find.ts'
import type { Mapped } from '../resources/pairing.ts'
import { valueOf } from '../resources/value.ts'
import { type ApiField, fieldsFor, type Surroundings, texts } from './fields.ts'

// Chooses as a person would: what a record is called, and what its list starts with.

const mostColumns = 7
const mostFilters = 4

const usualNames = [
  /^(name|title)$/,
  /^(number|label|subject|userName|username|login|displayName|display)$/,
  /^(email|firstName|code|sku|slug|key)$/,
  /(Name|Title)$|^(body|text|content|message|summary)$/,
]

/** A resource's fields, in the order to show them in. The one that names each record comes first. */
export function fieldsOf(
  api: Api,
  resource: Resource,
  around: Pick<Surroundings, 'targets' | 'takenNames'>,
): ApiField[] {
  const { mapped, create, filters, address } = resource
  const make = (all: readonly Mapped[]): ApiField[] =>
    fieldsFor(api, all, {
      ...around,
      hasCreate: !!create,
      filters,
      idKeys: address.parts.map(({ keys }) => keys.join()),
    })
  const canName = ({ name, type, read, isMany }: ApiField): boolean =>
    !isSecret(name) &&
    !!read?.isListed &&
    !isMany &&
    !['boolean', 'ref', 'named', 'object', 'json', 'file'].includes(type)
  const own = make(mapped)
  const fields = own.some(canName) ? own : make([idAsField(api, resource), ...mapped])

  const rank = ({ name, type, isOptional, read }: ApiField): number =>
    [...usualNames, /^/].findIndex((usual) => usual.test(name)) * 10 +
    (texts.includes(type) ? 0 : 4) +
    (type === 'text' ? 1 : 0) +
    (isOptional ? 2 : 0) +
    (read?.embedded || isTechnical(name) ? 15 : 0)
  const first = fields
    .filter(canName)
    .toSorted((a, b) => rank(a) - rank(b))
    .slice(0, 1)
  return [...new Set([...columnsAmong([...new Set([...first, ...fields])]), ...fields])]
}

/** Those of `fieldsOf` that the list starts with. */
export function columnsAmong([first, ...others]: readonly ApiField[]): ApiField[] {
  const fitting = others.filter(fitsTable)
  // Of many, one that says little is not worth its room.
  const isWorthIt = (field: ApiField, at: number): boolean =>
    fitting.length < mostColumns || at < 3 || dullness(field) < 8
  return [...(first ? [first] : []), ...best(fitting, mostColumns - 1, () => 0).filter(isWorthIt)]
}

/** The filters that the list starts with. One that the server does comes before one that the browser would. */
export function filtersAmong(fields: readonly ApiField[], { filters }: Resource): ApiField[] {
  const fitting = fields.filter(
    ({ type, read }) => read?.isListed && ['enum', 'boolean', 'ref'].includes(type),
  )
  return best(fitting, mostFilters, ({ key }) => (filters.some(({ field }) => field.key === key) ? -3 : 0))
}

/** Those that a person must fill in come first. */
export function inFormOrder<Each extends { readonly isDemanded: boolean; readonly type: string }>(
  fields: readonly Each[],
): Each[] {
  const rank = ({ isDemanded, type }: Each): number => (type === 'boolean' ? 2 : isDemanded ? 0 : 1)
  return fields.toSorted((a, b) => rank(a) - rank(b))
}

const fitsTable = ({ name, read, type }: ApiField): boolean =>
  !isSecret(name) && !!read?.isListed && !['object', 'map', 'json'].includes(type)

const isTechnical = (name: string): boolean =>
  /(^|[a-z\d])(Url|Uri|Href|Id|Hash|Token|Secret|Password|Sha)$|^(identifier|url|uri|href|link|uuid|etag|node\w+)$/.test(
    name,
  )

const kindOf = ({ type, read }: ApiField): string => (read?.embedded && type !== 'enum' ? 'ref' : type)

/** The most telling, in that order. Each makes the next of its own type less so. */
function best(fields: readonly ApiField[], count: number, bonus: (field: ApiField) => number): ApiField[] {
  const chosen: ApiField[] = []
  const cost = (field: ApiField): number =>
    dullness(field) +
    bonus(field) +
    chosen.filter((other) => kindOf(other) === kindOf(field)).length *
      (kindOf(field) === 'string' ? 0.5 : 1.5)
  while (chosen.length < Math.min(count, fields.length)) {
    chosen.push(
      ...fields
        .filter((field) => !chosen.includes(field))
        .toSorted((a, b) => cost(a) - cost(b))
        .slice(0, 1),
    )
  }
  return chosen
}

function dullness({ name, type, create, read, isDemanded }: ApiField): number {
  if (/^(lastName|number|status|state)$/.test(name)) return 0
  if (/^(type|kind|priority|role|stage|level|email|fullName|code|price|amount|total|category)$/.test(name)) {
    return 1
  }
  if (type !== 'ref' && (type === 'url' || isTechnical(name))) return 12
  if (type === 'ref' || type === 'named' || read?.embedded) {
    return isDemanded || /^(owner|user|author|assignee|label|tag)/.test(name) ? 2 : create ? 4 : 7
  }
  if (type === 'date' || type === 'datetime') {
    return /due|start|^date$|^end/i.test(name) ? 3 : /updated|modified|created/.test(name) ? 4 : 7
  }
  if (type === 'boolean') {
    return /^(is)?(active|enabled|done|private|public|published|archived|admin|completed|paid)$/i.test(name)
      ? 3
      : create
        ? 7
        : 9
  }
  if (type === 'text') return name === 'description' ? 5 : 8
  if (isDemanded && create) return 2
  return (type === 'enum' ? 5 : 6) + (create ? 0 : 2)
}

/** For records that have nothing else to be called by. */
function idAsField(api: Api, { address }: Resource): Mapped {
  const { keys = [], shape = unknownShape } = address.parts.at(-1) ?? {}
  return {
    key: 'id',
    read: { ...valueOf(api, { key: 'id', shape, isRequired: false }, 'answer'), keys, isListed: true },
  }
}
