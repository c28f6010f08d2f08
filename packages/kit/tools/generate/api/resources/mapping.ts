import { type Api, type Property, resolved, type Shape } from '../description.ts'
import { type Mapped, type Pairing, pairingOf, type Verb } from './pairing.ts'
import { partsIn, readable, writable } from './parts.ts'
import type { Reasons, Routes } from './routes.ts'

export interface Mapping extends Pairing {
  /** Whether an edit sends the whole record. */
  readonly sendsWhole: boolean
  /** Then, the keys of an answer that it leaves out, and those that it makes from the entity. */
  readonly serverKeys: readonly string[]
  readonly mappedKeys: readonly string[]
}

/** A resource's fields. A write that could not work, or would lose data, is dropped. */
export function mappingOf(api: Api, routes: Routes, reasons: Reasons): Mapping & Routes {
  const { address, list, get, create, update } = routes
  const model = get?.answer.shape ?? list.item
  const whole = readable(api, model)
  const inPath = create?.isNamedInPath
    ? address.parts.map(({ keys: [key = ''], shape }) => ({ key, shape, isRequired: true }))
    : []
  const inBody = writable(api, create?.body.shape).filter(({ key }) => key !== inPath[0]?.key)
  const [created, updated] = [[...inPath, ...inBody], writable(api, update?.body.shape)]
  const idKeys = address.parts.map(({ keys }) => (keys[0] === 'attributes' ? keys[1] : keys[0]))

  // A server that makes the ids may still list one among what it takes.
  const isServers = (key: string): boolean =>
    (idKeys.includes(key) ? /id$|^pk$|^_links$/i.test(key) : key === 'id') &&
    !created.some((each) => each.key === key && each.isRequired)
  const drawn = <Each extends Property>(properties: readonly Each[]): Each[] =>
    properties.filter(({ key }) => !isServers(key))
  const item = resolved(api.models, list.item)
  const pairing = pairingOf(api, {
    whole: drawn(whole),
    listed: drawn(readable(api, list.item)),
    isListOpen: item.kind !== 'object' || item.isOpen,
    create: drawn(created),
    update: drawn(updated).filter(({ key }) => !idKeys.includes(key)),
  })
  const { mapped, fillers } = pairing
  const isSet = (verb: Verb, key: string): boolean =>
    mapped.some((field) => field.key === key && field[verb]) ||
    fillers[verb].some((filler) => filler.key === key)

  const unfilled = created.find(({ key, isRequired }) => isRequired && !isSet('create', key))
  if (unfilled) return without('create', `a new record must have "${unfilled.key}", which no control fits`)
  if (create && !mapped.some((field) => field.create)) {
    return without('create', 'no control fits any of its fields')
  }
  if (create && !create.answer && address.parts.length > 1) {
    return without('create', 'its answer does not say which record it has made')
  }

  const sendsWhole =
    !!update && (update.operation.method !== 'patch' || updated.some(({ isRequired }) => isRequired))
  const inModel = (key: string): Property | undefined =>
    partsIn(api, model).find((each) => each.key === key && !each.isWriteOnly)
  const isFile = ({ shape }: Property): boolean => resolved(api.models, shape).kind === 'file'
  const goesBack = (property: Property): boolean =>
    !isFile(property) && kindOf(api, inModel(property.key)?.shape) === kindOf(api, property.shape)
  const isAtRisk = (property: Property): boolean =>
    property.isRequired || (whole.some(({ key }) => key === property.key) && !isFile(property))
  // A field that is never read is blank, unless the user fills it in.
  const isMade = (key: string): boolean =>
    isSet('update', key) &&
    !mapped.some((field) => field.key === key && field.update && !field.read && inModel(key))
  const lost = sendsWhole && updated.find((each) => !isMade(each.key) && !goesBack(each) && isAtRisk(each))
  const inherited = updated.find(({ key }) => key in Object.prototype && !isSet('update', key))
  if (inherited) return without('update', `JavaScript has a "${inherited.key}" of its own`)
  if (lost) return without('update', `"${lost.key}" cannot be sent back as it came`)
  if (
    update &&
    !update.needs.some(({ slot }) => address.parts[0]?.slots.includes(slot)) &&
    !updated.some(({ key }) => key === idKeys.join())
  ) {
    return without('update', "it has no place for a record's id")
  }
  if (update && !mapped.some((field) => field.update)) {
    return without('update', 'it changes nothing that a control fits, but the id')
  }

  const isReshaped = ({ key, read, update: written, parts }: Mapped): boolean =>
    !!written &&
    !!read &&
    (read.keys.join() !== key ||
      read.held === 'mixed' ||
      (!!read.embedded && written.type !== 'object') ||
      (!read.embedded && read.held !== written.held) ||
      !!parts?.mapped.some(isReshaped))
  const mappedKeys = [...mapped.filter(isReshaped), ...fillers.update].map(({ key }) => key)
  const fixed = updated.filter(({ key }) => idKeys.includes(key) && !isServers(key))
  return {
    ...routes,
    ...pairing,
    leftOut: [
      ...pairing.leftOut,
      ...fixed.map(({ key }) => ({ key, reason: "an edit cannot change it, as it is the record's id" })),
    ],
    sendsWhole,
    serverKeys: partsIn(api, model)
      .filter(
        ({ key, isWriteOnly }) =>
          !isWriteOnly &&
          (mappedKeys.includes(key) || !updated.some((each) => each.key === key && !isFile(each))),
      )
      .map(({ key }) => key),
    mappedKeys,
  }

  function without(verb: Verb, reason: string): Mapping & Routes {
    if (routes[verb]) reasons.set(routes[verb].operation, reason)
    return mappingOf(api, { ...routes, [verb]: undefined }, reasons)
  }
}

/** Such as "list of object". */
function kindOf({ models }: Api, given: Shape | undefined): string | undefined {
  const shape = given && resolved(models, given)
  const one = shape?.kind === 'list' ? resolved(models, shape.item) : shape
  return (
    one && `${one === shape ? '' : 'list of '}${one.kind === 'number' && one.isExact ? 'digits' : one.kind}`
  )
}
