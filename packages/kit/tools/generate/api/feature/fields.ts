import pluralize from 'pluralize'
import type { Limits } from '../../../../core/form/limits.ts'
import { wordsOf } from '../../../../core/text/text.ts'
import type { FieldType } from '../../field-types.ts'
import { canNameField, type Field } from '../../fields.ts'
import { type Name, parseName } from '../../names.ts'
import { type Api, propertiesOf, type Shape } from '../description.ts'
import { camel, uniqueNames } from '../read/identifiers.ts'
import type { Resource } from '../resources/find.ts'
import type { Mapped } from '../resources/mapping.ts'
import { type Value, valueOf } from '../resources/value.ts'

/** A field of the entity, and what the API makes of it. */
export interface ApiField extends Field, Mapped {
  /** As a request has it, if one does. */
  readonly shape: Shape
  readonly limits: Limits
  /** Whether a person must fill it in. It may be optional all the same, as stored records may lack it. */
  readonly isDemanded: boolean
  readonly isSecret: boolean
}

const texts: readonly FieldType[] = ['string', 'text', 'email', 'url']
const usualNames = [
  /^(name|title)$/,
  /^(number|label|subject|userName|username|displayName)$/,
  /^(email|firstName|code|sku)$/,
]
const uuid = /^[\da-fA-F]{8}(-[\da-fA-F]{4}){3}-[\da-fA-F]{12}$/u

/** The one that names each record comes first. `isFeature` says which features a field may refer to. */
export function fieldsOf(api: Api, resource: Resource, isFeature: (name: Name) => boolean): ApiField[] {
  const unique = uniqueNames(['id'])
  const labels = new Set<string>()

  function fieldOf(mapped: Mapped): ApiField[] {
    const { key, read, create, update } = mapped
    const value = create ?? update ?? read
    if (!value) return []

    const wanted = key === 'id' ? 'identifier' : camel(key, 'Field')
    const target = key === resource.idKey ? undefined : targetOf(wanted, value, isFeature)
    const name = unique(
      target ? wanted.replace(/(Id)?$/, 'Id') : canNameField(wanted) ? wanted : `${wanted}Field`,
    )
    const said = wordsOf(key.slice(0, 80))
      .replaceAll(/[^\p{L}\p{N}]+/gu, ' ')
      .trim()
    const plain = target ? said.replace(/ id$/, '') : said
    const label = plain && !labels.has(plain) ? plain : `${wordsOf(name)} ${labels.size + 1}`
    labels.add(label)

    // An answer's model often says less than a request's.
    const type = target
      ? 'ref'
      : ([value, read].find((each) => each && each.type !== 'string')?.type ?? 'string')
    const isFilled = (each?: Value): boolean => !!each?.isRequired && !each.shape.isNullable
    const hasDefault = !texts.includes(type) && value.shape.default !== undefined && !value.shape.isNullable
    const isDemanded = resource.create
      ? isFilled(create) || (!!create && hasDefault)
      : isFilled(update) || isFilled(read)
    const isAlwaysThere = texts.includes(type) || isFilled(read) || hasDefault
    const hasBlankValue =
      ['boolean', 'tags'].includes(type) && (type === 'tags' || !!create || !resource.create)
    const { shape } = [value, read].find((each) => each?.type === 'enum') ?? value

    return [
      {
        ...mapped,
        name,
        label,
        type,
        target,
        shape,
        values: shape.kind === 'text' ? (shape.values?.filter(Boolean) ?? []) : [],
        isOptional: !hasBlankValue && !(isDemanded && isAlwaysThere),
        isDemanded,
        isSecret:
          type === 'string' &&
          !read &&
          (/password|secret/i.test(key) || (shape.kind === 'text' && shape.format === 'password')),
        limits: (create ?? update) && !target ? limitsOf(shape) : {},
      },
    ]
  }

  const fields = resource.mapped.flatMap(fieldOf)
  const canName = ({ type, read, isSecret }: ApiField): boolean =>
    !!read?.isListed && !isSecret && !['boolean', 'ref', 'tags'].includes(type)
  const rank = ({ name, type, isOptional }: ApiField): number =>
    [...usualNames, /^/].findIndex((usual) => usual.test(name)) * 10 +
    (texts.includes(type) ? 0 : 4) +
    (type === 'text' ? 1 : 0) +
    (isOptional ? 2 : 0)
  const first = fields
    .filter(canName)
    .toSorted((a, b) => rank(a) - rank(b))
    .slice(0, 1)
  return [
    ...(first.length > 0 ? first : fieldOf(idAsField(api, resource))),
    ...fields.filter((field) => field !== first[0]),
  ]
}

/** For records that have nothing else to be called by. */
function idAsField(api: Api, { list, idKey }: Resource): Mapped {
  const property = propertiesOf(api.models, list.item).find(({ key }) => key === idKey)
  const value = property && valueOf(api, property)
  return { key: idKey, read: value && { ...value, isRequired: false, isListed: true } }
}

/** `customerId` refers to the feature `customers`, and so does a `customer` that is a whole number or a UUID. */
function targetOf(
  name: string,
  { type, shape }: Value,
  isFeature: (name: Name) => boolean,
): Name | undefined {
  const isKey =
    (shape.kind === 'number' && shape.isWhole) || (shape.kind === 'text' && shape.format === 'uuid')
  const subject = name.replace(/Id$/, '')
  if (!(isKey || (subject !== name && type === 'string')) || !pluralize.isSingular(subject)) return undefined
  const feature = parseName(pluralize.plural(subject), 'feature')
  return isFeature(feature) ? feature : undefined
}

export function limitsOf(shape: Shape): Limits {
  const { minLength = 0, pattern: own, ...limits } = shape.limits ?? {}
  // The linter refuses a pattern with control characters. The request's own check still has it.
  const kept = /\\(x|u00)[01]|\p{Cc}/u.test(own?.source ?? '') ? undefined : own
  const isLongInteger = shape.kind === 'number' && shape.isExact && shape.isWhole
  const usual =
    shape.kind === 'text' && shape.format === 'uuid' ? uuid : isLongInteger ? /^-?\d+$/u : undefined
  return { ...(minLength > 1 && { minLength }), ...limits, pattern: kept ?? usual }
}
