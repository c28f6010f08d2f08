import { keyOf, member, quoted } from '../../code.ts'
import { type Api, propertiesOf, resolved } from '../description.ts'
import type { Resource, Write } from '../resources/find.ts'
import { modelNamesOf } from '../write/writer.ts'
import { callCode, listCode } from './call-code.ts'
import type { ApiField } from './fields.ts'
import { readLine, writeLine } from './mapper-code.ts'

/** The parts of a remote gateway, for its template. */
export interface GatewayCode {
  readonly Model: string
  readonly readLines: readonly string[]
  readonly mappers: readonly Mapper[]
  /** The API's key for each field, if the server sorts and spells some of them in its own way. */
  readonly sortKeys: readonly string[]
  readonly members: readonly string[]
}

interface Mapper {
  readonly name: string
  readonly type: string
  readonly lines: readonly string[]
}

export function gatewayCode(api: Api, resource: Resource, fields: readonly ApiField[]): GatewayCode {
  const { idKey, list, get, create, update, sendsWhole, serverKeys } = resource
  const names = modelNamesOf(api)
  const linesFor = (verb: 'create' | 'update'): string[] =>
    fields.flatMap((field) => (field[verb] ? writeLine(field, field[verb], resource) : []))
  const typeOf = ({ body }: Write): string => `api.${names.request.get(body.model)}`
  const wrapped = ({ body }: Write, code: string): string =>
    `body: ${body.envelope ? `{ ${keyOf(body.envelope)}: ${code} }` : code}`

  const fillers = resource.fillers.map(({ key, code }) => `${keyOf(key)}: ${code}`)
  const fitsBoth = (key: string): boolean => {
    const shapes = [create, update]
      .flatMap((write) => (write ? propertiesOf(api.models, write.body.shape) : []))
      .filter((property) => property.key === key)
    return new Set(shapes.map(({ shape }) => JSON.stringify(shape))).size < 2
  }
  const isAlike = linesFor('create').join() === linesFor('update').join()
  const isShared = isAlike && resource.undrawn.every(fitsBoth)
  const [toNew, toChanged] =
    create && update && !isShared ? ['toNewBody', 'toChangedBody'] : ['toBody', 'toBody']
  const kept = (update ? propertiesOf(api.models, update.body.shape) : [])
    .filter(
      ({ key, isRequired, isReadOnly }) =>
        isRequired && !isReadOnly && !fields.some((field) => field.key === key && field.update),
    )
    .map(({ key }) => quoted(key))

  const { members, needsKeys } = listCode(api, resource, fields)
  if (get) {
    const opening = get.answer.envelope ? `.then(inside(${quoted(get.answer.envelope)}))` : ''
    members.push(`get: (id, signal) => ${callCode(api, get, ['signal'])}${opening}`)
  }
  if (create) {
    members.push(
      `create: (fields) => ${callCode(api, create, [wrapped(create, `${toNew}(fields)`)])}.then(${newIdCode(api, resource, create, fields)})`,
    )
  }
  if (update) {
    const way = sendsWhole ? 'put' : 'patch'
    const note =
      sendsWhole && serverKeys.length > 0
        ? '// The record goes back whole, but for the keys that the server sets.\n'
        : ''
    const body = `${way}(${toChanged}${sendsWhole && serverKeys.length > 0 ? `, [${serverKeys.map(quoted).join(', ')}]` : ''})`
    members.push(
      `${note}update: ({ ${update.operation.path.includes('{') ? 'id, ' : ''}${way}, ifMatch }) => ${callCode(api, update, [wrapped(update, body), 'ifMatch'])}`,
    )
  }
  if (resource.delete) members.push(`delete: (id) => ${callCode(api, resource.delete, [])}`)

  return {
    Model: [...new Set([list.item.name, get?.answer.model ?? list.item.name])]
      .map((model) => `api.${names.answer.get(model)}`)
      .join(' | '),
    readLines: [`id: idOf(${member('model', idKey)})`, ...fields.map(readLine)],
    mappers: [
      ...(create ? [{ name: toNew, type: typeOf(create), lines: [...linesFor('create'), ...fillers] }] : []),
      ...(update && !(create && isShared)
        ? [
            {
              name: toChanged,
              type: kept.length > 0 ? `Omit<${typeOf(update)}, ${kept.join(' | ')}>` : typeOf(update),
              lines: linesFor('update'),
            },
          ]
        : []),
    ],
    sortKeys: needsKeys
      ? fields.filter(({ read }) => read).map(({ name, key }) => `${name}: ${quoted(key)}`)
      : [],
    members,
  }
}

/** A function from the answer to a create, to the new record's id. */
function newIdCode(
  api: Api,
  { idKey }: Resource,
  { answer, operation }: Write,
  fields: readonly ApiField[],
): string {
  if (answer) {
    const holder = propertiesOf(api.models, operation.answer.shape).find(({ key }) => key === answer.envelope)
    const mayBeMissing = !!holder && (!holder.isRequired || !!resolved(api.models, holder.shape).isNullable)
    return `({ data }) => maybe(${member(holder ? member('data', holder.key) : 'data', idKey, mayBeMissing)}, String)`
  }
  const chosen = fields.find(({ key, create }) => key === idKey && create?.isRequired)
  return chosen ? `() => String(fields.${chosen.name})` : '({ data, headers }) => createdId(data, headers)'
}
