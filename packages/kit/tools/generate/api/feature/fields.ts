import pluralize from 'pluralize'
import type { Limits } from '../../../../core/form/limits.ts'
import { wordsOf } from '../../../../core/text/text.ts'
import type { FieldType } from '../../field-types.ts'
import { canNameField, type Field } from '../../fields.ts'
import { type Api, resolved, type Shape } from '../description.ts'
import { camel, uniqueNames } from '../read/identifiers.ts'
import { isScalar } from '../resources/call.ts'
import { type Filter, valuesOf } from '../resources/narrowing.ts'
import type { Mapped } from '../resources/pairing.ts'
import { type Target, targetFor } from '../resources/targets.ts'
import { isPlain, type Value, valueOf } from '../resources/value.ts'

/** A field of the entity, and what the API makes of it. */
export interface ApiField extends Omit<Field, 'type' | 'target'>, Mapped {
  /** A `named` one is another record's id and name, and a `map` is a list of keys and values. */
  readonly type: FieldType | 'named' | 'object' | 'map' | 'json'
  readonly isMany: boolean
  /** An object's fields. */
  readonly inner: readonly ApiField[]
  readonly target: Target | undefined
  /** Of one value, as a request has it if one does. */
  readonly shape: Shape
  readonly limits: Limits
  /** Whether a person must fill it in. It may be optional all the same, as stored records may lack it. */
  readonly isDemanded: boolean
  readonly isSecret: boolean
  /** The id of an object, which goes back with it and is not shown. */
  readonly isHidden: boolean
}

/** What a set of fields is made for. */
export interface Surroundings {
  readonly targets: readonly Target[]
  readonly hasCreate: boolean
  /** The names that no field may have, and the keys that refer to nothing, as they address the record itself. */
  readonly takenNames?: readonly string[]
  readonly idKeys?: readonly string[]
  readonly filters?: readonly Filter[]
}

/** The object that a field lies in. */
interface Outer {
  readonly label: string
  readonly mayBeBlank: boolean
}

export const texts: readonly string[] = ['string', 'text', 'email', 'url']
const uuid = /^[\da-fA-F]{8}(-[\da-fA-F]{4}){3}-[\da-fA-F]{12}$/u

/** The fields of one form. No two have the same label. */
export function fieldsFor(api: Api, all: readonly Mapped[], around: Surroundings): ApiField[] {
  const labels = new Set<string>()

  function labelFor(words: string, name: string, outer: Outer | undefined): string {
    const said = wordsOf(
      words
        .slice(0, 80)
        .replaceAll(/[^\p{L}\p{N}]+/gu, ' ')
        .replaceAll(/([A-Z])([A-Z][a-z]{2})/g, '$1 $2'),
    )
    const label =
      [said, outer && said && `${outer.label} ${said.toLowerCase()}`].find(
        (each) => each && !labels.has(each),
      ) ?? `${wordsOf(name)} ${labels.size + 1}`
    labels.add(label)
    return label
  }

  function fieldsIn(mapped: readonly Mapped[], outer?: Outer): ApiField[] {
    const unique = uniqueNames(outer ? [] : ['id', ...(around.takenNames ?? [])])
    const fields = mapped.flatMap((each) =>
      fieldOf(each, unique, outer, !each.read && mapped.some(({ key, read }) => read && key === each.key)),
    )
    // With a link to the customer, there is no need for its name beside `customer_id`.
    const isRepeat = ({ target, read, create, update, name }: ApiField): boolean =>
      !!target &&
      !!read?.embedded &&
      !create &&
      !update &&
      fields.some((other) => other.target === target && name.startsWith(other.name) && name !== other.name)
    // The outer labels have come first, so that they are the plain ones.
    return fields.filter((field) => !isRepeat(field)).map(withInner(outer))
  }

  const withInner =
    (outer: Outer | undefined) =>
    (field: ApiField): ApiField => {
      const value = field.create ?? field.update ?? field.read
      const own = {
        label: pluralize.singular(field.label),
        mayBeBlank: !field.isMany && (!!outer?.mayBeBlank || !field.isDemanded),
      }
      const mapped =
        field.parts?.mapped ??
        (field.type === 'map' && value?.shape.kind === 'map' ? entriesOf(api, field, value.shape.item) : [])
      return { ...field, inner: fieldsIn(mapped, own) }
    }

  /** `isTwin` says that an answer has something else under the same key, as it has the address of a file. */
  function fieldOf(
    mapped: Mapped,
    unique: (name: string) => string,
    outer: Outer | undefined,
    isTwin: boolean,
  ): ApiField[] {
    const { key, read, create, update } = mapped
    const value = create ?? update ?? read
    if (!value) return []

    const target = !outer && around.idKeys?.includes(key) ? undefined : targetFor(api, mapped, around.targets)
    const filter = outer
      ? undefined
      : around.filters?.find(({ field, kind }) => field === mapped && kind === 'filter')
    // An answer's model often says less than a request's, and both less than the list's filter.
    const listed = [value, update, read].flatMap((each) => valuesOf({ value: each }) ?? [])
    const values = [
      ...new Set(listed.length > 0 || value.type !== 'string' || read?.embedded ? listed : valuesOf(filter)),
    ].filter((each) => each && each !== filter?.all && each !== '__proto__')
    const type = typeOf(mapped, value, !!target, values.length > 0, !!outer)
    const isMany = type === 'map' || value.isMany

    const own =
      type === 'named' || (read?.embedded && type !== 'ref')
        ? (read?.keys.at(-1) ?? key)
        : isTwin
          ? `new ${key}`
          : key
    const subject = type === 'ref' ? own.replace(/[_-](id|uuid)s?$|(?<=[a-z\d])(Id|ID|Uuid)s?$/, '') : own
    const wanted = key === 'id' && !outer ? 'identifier' : camel(subject, 'Field')
    const name = unique(
      type === 'ref'
        ? isMany
          ? `${pluralize.singular(wanted)}Ids`
          : `${wanted}Id`
        : canNameField(wanted)
          ? wanted
          : `${wanted}Field`,
    )

    const isFilled = (each?: Value): boolean => !!each?.isRequired && !each.whole.isNullable
    const hasDefault =
      ['boolean', 'integer', 'number', 'decimal', 'enum'].includes(type) &&
      isScalar(value.whole.default) &&
      !value.whole.isNullable
    const isAsked =
      around.hasCreate && (create ?? !outer)
        ? isFilled(create) || (!!create && hasDefault)
        : isFilled(update) || isFilled(read)
    const isDemanded = isAsked && !outer?.mayBeBlank
    const isAlwaysThere = texts.includes(type) || isFilled(read) || hasDefault
    const hasBlankValue =
      isMany || type === 'object' || (type === 'boolean' && (!!create || !around.hasCreate || !!read))
    const isHidden = !!outer && key === 'id' && !create?.isRequired

    return [
      {
        ...mapped,
        name,
        label: labelFor(type === 'ref' && isMany ? pluralize.plural(subject) : subject, name, outer),
        type,
        isMany,
        inner: [],
        target: ['ref', 'named'].includes(type) ? target : undefined,
        shape: value.shape,
        values,
        isOptional: isHidden || (!hasBlankValue && !(isDemanded && isAlwaysThere)),
        isDemanded: isDemanded && !isHidden,
        isSecret:
          type === 'string' &&
          !read &&
          (/password|secret/i.test(key) ||
            (value.shape.kind === 'text' && value.shape.format === 'password')),
        isHidden,
        limits: !(create ?? update)
          ? {}
          : isMany
            ? countsOf(value.whole)
            : isPlain(value) && !['ref', 'named', 'enum'].includes(type)
              ? limitsOf(value.shape)
              : {},
      },
    ]
  }

  return fieldsIn(all)
}

function typeOf(
  { read, create, update, parts }: Mapped,
  value: Value,
  hasTarget: boolean,
  hasValues: boolean,
  isInner: boolean,
): ApiField['type'] {
  const written = create ?? update
  if (parts) return 'object'
  if (read?.embedded && written?.type === 'object') return 'named'
  if (hasTarget) return 'ref'
  if (written && !isInner && read?.embedded?.name && read.embedded.taken === read.embedded.id) return 'named'
  if (hasValues) return 'enum'
  if (value.isMany) return 'tags'
  const type = [value, read].find((each) => each && each.type !== 'string')?.type ?? 'string'
  return type === 'enum' ? 'string' : type
}

/** A map's rows have a key and a value. */
function entriesOf(api: Api, { create, update }: Mapped, item: Shape): Mapped[] {
  const text: Shape = { kind: 'text' }
  const own = resolved(api.models, item)
  const shapes = { key: text, value: own.kind === 'text' ? { ...text, limits: own.limits } : item }
  return Object.entries(shapes).map(([key, shape]) => {
    const value = valueOf(api, { key, shape, isRequired: true }, 'request')
    return {
      key,
      read: { ...value, keys: [key], isListed: true },
      create: create && value,
      update: update && value,
    }
  })
}

function countsOf({ limits: { minItems, maxItems } = {} }: Shape): Limits {
  return { minItems: minItems || undefined, maxItems }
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
