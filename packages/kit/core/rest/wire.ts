import type { WithId } from '../gateway/resource'
import { unexpectedShape } from '../http/answer'
import { type Dto, type FieldDto, refDto } from '../http/dto'
import { checkJson, ExactNumber, isRecord } from '../http/json'
import { serverKey } from '../http/keys'
import { asNumber } from '../http/numbers'
import type { ApiStyle, Place } from '../http/style'
import { looseKey } from '../text/text'

/** A record as the server sent it, with all that the app does not know. */
export type Sent = Readonly<Record<string, unknown>>

/** Turns a resource's records into the server's, and back. */
export interface Wire<Fields> {
  keyOf(field: string): string
  read(sent: unknown): Promise<WithId<Fields>>
  write(fields: Partial<Fields>): Sent
  /** The keys that hold a file. */
  readonly fileKeys: readonly string[]
}

/** What an answer holds at one of a style's places. */
export function valueAt(body: unknown, place: Place = []): unknown {
  return [place]
    .flat()
    .map((path) => path.split('.').reduce((outer, key) => (isRecord(outer) ? outer[key] : undefined), body))
    .find((value) => value !== undefined)
}

/** One record, out of the style's envelope if it came in one. */
export function unwrap(body: unknown, style: ApiStyle, idKey = 'id'): unknown {
  return isRecord(body) && idKey in body ? body : (valueAt(body, style.record) ?? body)
}

/** `idsAreNumbers` is what each record of the API has shown so far. The resources of one API share it. */
export function wireOf<Fields>(
  dto: Dto<Fields>,
  style: ApiStyle,
  idKey = 'id',
  idsAreNumbers = new Set<boolean>(),
): Wire<Fields> {
  const fields: Readonly<Record<string, FieldDto<unknown>>> = dto
  const keyOf = (field: string): string =>
    field === 'id' ? idKey : (fields[field]?.key ?? serverKey)(field, style)
  const columns = Object.entries({ id: refDto, ...fields }).map(([field, schema]) => ({
    field,
    key: keyOf(field),
    schema,
  }))
  /** By field, whether its id or its choice last came as a number. The app holds both as text. */
  const cameAsNumber = new Map<string, boolean>()

  async function readField({ key, schema }: (typeof columns)[number], sent: Sent): Promise<unknown> {
    // Under another spelling, even an optional field must fail: the server would ignore what we write.
    const other = key in sent ? undefined : Object.keys(sent).find((name) => looseKey(name) === looseKey(key))
    if (other) throw unexpectedShape(`It has "${other}" where "${key}" was expected`, style)

    const value = sent[key]
    const result = await checkJson(schema, value)
    if (!result.fields) return result.value

    // A choice that is newer than the app is kept as it came. A number in place of a name cannot be told from its peers.
    const choices = typeof schema.holds === 'object' ? schema.holds : undefined
    const isOrdinal =
      choices && typeof value === 'number' && choices.some((name) => Number.isNaN(Number(name)))
    // Nor is one in another spelling new: no filter would find it.
    const twin = choices?.find((name) => typeof value === 'string' && looseKey(name) === looseKey(value))
    if (choices && !isOrdinal && !twin && (typeof value === 'string' || typeof value === 'number')) {
      return String(value)
    }
    const advice = isOrdinal
      ? '. Have the server send the names, as ASP.NET Core does with new JsonStringEnumConverter(JsonNamingPolicy.CamelCase)'
      : twin
        ? `. Spell "${twin}" in the entity's list as the server does`
        : ''
    throw unexpectedShape(
      `In record ${String(sent[idKey])}, "${key}": ${Object.values(result.fields)[0]}${advice}`,
    )
  }

  function writeField(field: string, value: unknown): unknown {
    const { write, holds } = fields[field] ?? {}
    const likeOtherIds = holds === 'id' && !style.id && !idsAreNumbers.has(false) && idsAreNumbers.has(true)
    const isNumber = cameAsNumber.get(field) ?? (likeOtherIds || undefined)
    if (typeof value === 'string' && isNumber !== undefined) return isNumber ? asNumber(value) : value
    if (Array.isArray(value) && isNumber !== undefined) return value.map((id) => writeField(field, id))
    return write ? write(value as never, style) : value
  }

  return {
    keyOf,
    fileKeys: columns.filter(({ schema }) => schema.holds === 'file').map(({ key }) => key),

    async read(sent) {
      if (!isRecord(sent) || !(idKey in sent)) {
        const advice = `If another key addresses it, name that with --id, or as in api.resource(path, dto, { id: '_id' })`
        throw unexpectedShape(`A record has no "${idKey}". ${advice}`, style)
      }
      const record: Record<string, unknown> = {}
      for (const column of columns) {
        const { field, key, schema } = column
        record[field] = await readField(column, sent)
        const [one] = [sent[key]].flat()
        if (schema.holds && schema.holds !== 'file' && record[field] !== null && (one ?? null) !== null) {
          cameAsNumber.set(field, typeof one === 'number' || one instanceof ExactNumber)
        }
      }
      idsAreNumbers.add(!!cameAsNumber.get('id'))
      return record as WithId<Fields>
    },

    write: (values) =>
      Object.fromEntries(
        Object.entries(values).map(([field, value]) => [keyOf(field), writeField(field, value)]),
      ),
  }
}
