import type { Api } from '../../tools/generate/api/description.ts'
import { type Node, nodeIn } from '../../tools/generate/api/document/node.ts'
import type { IdPart } from '../../tools/generate/api/resources/address.ts'
import type { Resource } from '../../tools/generate/api/resources/find.ts'
import { patternOf } from '../../tools/generate/api/resources/paths.ts'
import { problem } from '../http.ts'
import type { Pools, Stored } from './pools.ts'
import { partOf, withId, withValue } from './records.ts'

/** The records that one request is about. */
export interface Shelf {
  /** Whether they have been listed, or added to. */
  readonly isInUse: boolean
  listed(): Node[]
  /** The one that the path names, or else the body. */
  find(body?: Node): Stored
  add(fields: Node): Node
  remove(): Node
}

/** `values` are those in the request's slots. */
export function shelfFor(
  api: Api,
  resource: Resource,
  pools: Pools,
  values: ReadonlyMap<string, string>,
  sample: readonly Node[],
): Shelf {
  const { list, get, create, update, address } = resource
  const isInCreate = (slot: string): boolean => !create || create.needs.some((need) => need.slot === slot)
  const scope = list.needs.map(({ slot }) => slot).filter(isInCreate)
  const addressOf = (record: Node): string =>
    JSON.stringify(address.parts.map((part) => partOf(record, part)))
  const pathWith = (pattern: string, slots: readonly string[]): string =>
    JSON.stringify([pattern, slots.map((slot) => values.get(slot))])

  // A record's own path may name fewer parents than its list's does.
  const calls = [get, update, resource.delete, ...resource.actions].filter((call) => call !== undefined)
  const shared = scope.filter((slot) => calls.every(({ needs }) => needs.some((need) => need.slot === slot)))
  const home = pathWith(patternOf((get ?? list).operation.path), shared)
  const isInUse = pools.inUse.has(home)
  const pool =
    pools.byPath.get(home) ??
    new Map(sample.map((record): [string, Stored] => [addressOf(record), { record }]))
  pools.byPath.set(home, pool)
  const here = pathWith(patternOf(list.operation.path), scope)

  const inPath = ({ slots }: IdPart): string | undefined =>
    slots.map((slot) => values.get(slot)).find(Boolean)

  function find(body: Node = {}): Stored {
    const parts = address.parts.map((part) => inPath(part) ?? partOf(body, part))
    const found = pool.get(JSON.stringify(parts))
    if (!found) throw problem(404, `There is no ${parts.join('/')} in ${resource.path}.`)
    return found
  }

  return {
    isInUse,
    find,
    listed() {
      pools.inUse.add(home)
      const isNew = scope.some((slot) => pools.made.has(`${slot} ${values.get(slot)}`))
      const isHere = ({ madeIn }: Stored): boolean =>
        madeIn === undefined ? !isNew : madeIn === here || scope.length === 0
      return [...pool.values()].filter(isHere).map(({ record }) => record)
    },
    add(fields) {
      pools.inUse.add(home)
      const [part] = address.parts
      const named =
        create?.isNamedInPath && part ? nodeIn(withValue(fields, part.keys, inPath(part))) : fields
      const record = withId(api, named, address.parts, ++pools.lastId)
      if (pool.has(addressOf(record))) {
        throw problem(409, `${resource.path} has a record with that id already.`)
      }
      pool.set(addressOf(record), { record, madeIn: here })
      for (const part of address.parts.slice(-1)) {
        for (const slot of part.slots) pools.made.add(`${slot} ${partOf(record, part)}`)
      }
      return record
    },
    remove() {
      const { record } = find()
      pool.delete(addressOf(record))
      return record
    },
  }
}
