import { keyOf, member, quoted } from '../../code.ts'
import { type Operation, resolved, type Shape } from '../description.ts'
import type { Resource } from '../resources/find.ts'
import type { Verb } from '../resources/pairing.ts'
import { modelOf, partsIn, writable } from '../resources/parts.ts'
import type { Write } from '../resources/routes.ts'
import { modelNamesOf, Writer } from '../write/writer.ts'
import { type Binding, callCode, type Subject } from './call-code.ts'
import type { ApiField } from './fields.ts'
import { listCode } from './list-code.ts'
import type { Mapper } from './mapper.ts'
import { idCode, readLine } from './read-code.ts'
import { writeLines } from './write-code.ts'

/** The parts of a remote gateway, for its template. */
export interface GatewayCode {
  readonly Model: string
  readonly readLines: readonly string[]
  readonly mappers: readonly {
    readonly name: string
    readonly type: string
    readonly lines: readonly string[]
  }[]
  /** The API's key for each field that the server sorts by, and spells in its own way. */
  readonly sortKeys: readonly string[]
  readonly members: readonly string[]
}

/** `owner` is the field with the parent's id, if the API lists the records only by that. */
export function gatewayCode(
  binding: Binding,
  resource: Resource,
  fields: readonly ApiField[],
  owner?: string,
): GatewayCode {
  const { api } = binding
  const { address, list, get, create, update, sendsWhole, serverKeys, mappedKeys } = resource
  const names = modelNamesOf(api)
  const record: Subject = { name: 'id', partCount: binding.parts.length }
  const parent: Subject = { name: owner ?? '', partCount: binding.parts.length - address.parts.length }
  // Django's documents name the models of their edits so.
  const mapper: Mapper = {
    api,
    owner,
    isPatch: !sendsWhole,
    isDjango: update && modelOf(api, update.body.shape)?.startsWith('Patched'),
  }

  const inPath = create?.isNamedInPath
    ? fields.find((field) => field.create && field.key === address.parts[0]?.keys.join())
    : undefined
  const isInBody = (field: ApiField): boolean =>
    field !== inPath || writable(api, create?.body.shape).some(({ key }) => key === field.key)
  const linesFor = (verb: Verb): string[] => writeLines(fields.filter(isInBody), resource, verb, mapper)
  const typeOf = (shape: Shape, side: 'answer' | 'request'): string => {
    const type = new Writer(api, names, side, 'api.').type({ ...shape, isNullable: false })
    return resolved(api.models, { ...shape, isNullable: false }).isNullable ? `NonNullable<${type}>` : type
  }
  const wrapped = ({ body }: Write, code: string): string =>
    `body: ${body.envelope ? `{ ${keyOf(body.envelope)}: ${code} }` : code}`

  const isShared =
    !!create?.operation.body &&
    !!update &&
    linesFor('create').join() === linesFor('update').join() &&
    (modelOf(api, create.body.shape) === modelOf(api, update.body.shape) || fitsEdit(create, update))
  const [toNew, toChanged] =
    create && update && !isShared ? ['toNewBody', 'toChangedBody'] : ['toBody', 'toBody']
  const kept = writable(api, update?.body.shape)
    .filter(
      ({ key, isRequired }) =>
        isRequired && !mappedKeys.includes(key) && !fields.some((field) => field.key === key && field.update),
    )
    .map(({ key }) => quoted(key))

  /** Whether the type of a create's body is also one of an edit's, as far as both have a key. */
  function fitsEdit(made: Write, changed: Write): boolean {
    const own = writable(api, made.body.shape)
    const spelt = ({
      description: _description,
      limits: _limits,
      default: _default,
      example: _example,
      ...shape
    }: Shape): string => JSON.stringify(shape)
    return writable(api, changed.body.shape).every(({ key, shape }) =>
      own.every((other) => other.key !== key || spelt(other.shape) === spelt(shape)),
    )
  }

  const { members, sortKeys } = listCode(binding, resource, fields, parent)
  if (get) {
    const steps = [
      mayBeEmpty(binding, get.operation) && 'found',
      get.answer.envelope && `inside(${quoted(get.answer.envelope)})`,
    ]
    const opening = steps.map((step) => (step ? `.then(${step})` : '')).join('')
    members.push(`get: (id, signal) => ${callCode(binding, get, record, ['signal'])}${opening}`)
  }
  if (create && inPath) {
    const call = callCode(
      binding,
      create,
      record,
      create.operation.body ? [wrapped(create, `${toNew}(fields)`)] : [],
    )
    const id = owner ? `joinId(${owner}, fields.${inPath.name})` : `fields.${inPath.name}`
    members.push(`async create(fields) {\nconst id = idOf(${id})\nawait ${call}\nreturn id\n}`)
  } else if (create) {
    members.push(
      `create: (fields) => ${callCode(binding, create, parent, [wrapped(create, `${toNew}(fields)`)])}.then(${newIdCode(binding, resource, create, fields, owner)})`,
    )
  }
  if (update) {
    const way = sendsWhole ? 'put' : 'patch'
    const lists = sendsWhole
      ? [serverKeys, mappedKeys].slice(0, mappedKeys.length > 0 ? 2 : Number(serverKeys.length > 0))
      : []
    const note =
      lists.length > 0
        ? `// The record goes back whole, but for the keys that the server sets${lists.length > 1 ? ', and those that it takes in another form' : ''}.\n`
        : ''
    const body = `${way}(${[toChanged, ...lists.map((keys) => `[${keys.map(quoted).join(', ')}]`)].join(', ')})`
    const takesId = update.needs.some(({ slot }) => binding.parts.some((slots) => slots.includes(slot)))
    members.push(
      `${note}update: ({ ${takesId ? 'id, ' : ''}${way}, ifMatch }) => ${callCode(binding, update, record, [wrapped(update, body), 'ifMatch'])}`,
    )
  }
  if (resource.delete) members.push(`delete: (id) => ${callCode(binding, resource.delete, record, [])}`)

  const changedType = update && typeOf(update.body.shape, 'request')
  return {
    Model: [
      ...new Set([list.item, get?.answer.shape ?? list.item].map((shape) => typeOf(shape, 'answer'))),
    ].join(' | '),
    readLines: [
      `id: idOf(${idCode({ code: 'model', mayBeMissing: false }, address.parts, owner)})`,
      ...(owner ? [owner] : []),
      ...fields.filter(({ name }) => name !== owner).map((field) => readLine(field, mapper)),
    ],
    mappers: [
      ...(create?.operation.body
        ? [{ name: toNew, type: typeOf(create.body.shape, 'request'), lines: linesFor('create') }]
        : []),
      ...(changedType && !isShared
        ? [
            {
              name: toChanged,
              type: kept.length > 0 ? `Omit<${changedType}, ${kept.join(' | ')}>` : changedType,
              lines: linesFor('update'),
            },
          ]
        : []),
    ],
    sortKeys,
    members,
  }
}

function mayBeEmpty({ api }: Binding, { answer }: Operation): boolean {
  return answer.mayBeEmpty || !!resolved(api.models, answer.shape).isNullable
}

/** A function from the answer to a create, to the new record's id. */
function newIdCode(
  binding: Binding,
  { address }: Resource,
  { answer, operation }: Write,
  fields: readonly ApiField[],
  owner: string | undefined,
): string {
  const { api } = binding
  const whole = (own: string): string => (owner ? `joinId(${owner}, ${own})` : own)
  if (answer) {
    const holder = partsIn(api, operation.answer.shape).find(({ key }) => key === answer.envelope)
    const isEmpty = mayBeEmpty(binding, operation)
    const record = holder
      ? {
          code: member('data', holder.key, isEmpty),
          mayBeMissing: isEmpty || !holder.isRequired || !!resolved(api.models, holder.shape).isNullable,
        }
      : { code: 'data', mayBeMissing: isEmpty }
    const id = idCode(record, address.parts, owner)
    return `({ data }) => ${id.endsWith(')') ? id : `maybe(${id}, String)`}`
  }
  const idKey = address.parts[0]?.keys.join()
  const chosen = fields.find(({ key, create }) => key === idKey && create)
  if (chosen) return `() => ${whole(`maybe(fields.${chosen.name}, String)`)}`
  return idKey === 'id'
    ? `({ data, headers }) => ${whole('createdId(data, headers)')}`
    : `({ headers }) => ${whole('createdId(undefined, headers)')}`
}
