import { type Context, Hono } from 'hono'
import type { Api, Operation } from '../../tools/generate/api/description.ts'
import { type Node, nodeIn } from '../../tools/generate/api/document/node.ts'
import { exampleFor } from '../../tools/generate/api/feature/examples.ts'
import type { Call, Holder } from '../../tools/generate/api/resources/call.ts'
import { type Choices, type Resource, resourceAt } from '../../tools/generate/api/resources/find.ts'
import { writable } from '../../tools/generate/api/resources/parts.ts'
import { storedApi } from '../../tools/generate/api/stored.ts'
import { checked, problem, readBody } from '../http.ts'
import { listAnswer } from './lists.ts'
import { matchAmong } from './matching.ts'
import { noPools } from './pools.ts'
import { partOf, shownAs, written } from './records.ts'
import { rulesFor } from './rules.ts'
import { sampleRecords } from './samples.ts'
import { type Shelf, shelfFor } from './shelf.ts'

// Tests make a fresh API each, and the document stays the same.
let stored: Api | undefined
const known = new Map<string, { readonly resource: Resource; sample?: readonly Node[] }>()

/**
 * One resource of the document in src/api, with about 30 records in memory under each parent. It follows the document
 * when that changes. `choices` has what --id said, and the names that --param had.
 */
export function documentedRoutes(path: string, choices?: string | Choices): Hono {
  const api = (stored ??= storedApi('.'))
  const key = JSON.stringify([path, choices])
  const entry = known.get(key) ?? {
    resource: resourceAt(api, path, typeof choices === 'string' ? { id: choices } : choices),
  }
  known.set(key, entry)
  const { resource } = entry
  const ownPools = noPools()

  return new Hono().all('*', async (c, next) => {
    const match = matchAmong(api, resource.used, c.req.method, new URL(c.req.url))
    if (!match) return next()
    const missing = match.operation.parameters.find(
      ({ place, key: name, isRequired }) => place === 'query' && isRequired && !c.req.queries(name),
    )
    if (missing && !['object', 'map', 'ref'].includes(missing.shape.kind)) {
      throw problem(400, `The parameter "${missing.key}" is missing.`)
    }

    const sample = (entry.sample ??= sampleRecords(api, resource))
    const shelf = shelfFor(api, resource, c.get('pools') ?? ownPools, match.values, sample)
    // Another feature may have the same operation, and have listed the record.
    if (
      !shelf.isInUse &&
      ![resource.list, resource.create].some((call) => call?.operation === match.operation)
    ) {
      await next()
      if (c.get('isDocumented') || c.res.status !== 404) return undefined
      c.res = undefined
    }
    c.set('isDocumented', true)
    return (c.res = await handle(c, api, resource, match.operation, shelf, sample))
  })
}

async function handle(
  c: Context,
  api: Api,
  resource: Resource,
  operation: Operation,
  shelf: Shelf,
  sample: readonly Node[],
): Promise<Response> {
  const { list, get, create, update, mapped, address } = resource
  const is = (call: Call | undefined): boolean => call?.operation === operation

  async function bodyIn(holder?: Holder): Promise<Node> {
    if (!operation.body || (!holder && !Number(c.req.header('Content-Length')))) return {}
    const isForm = /form/.test(c.req.header('Content-Type') ?? '')
    const rules = rulesFor(api, operation.body.shape, isForm)
    const whole = nodeIn(
      isForm ? checked(rules, await c.req.parseBody({ all: true })) : await readBody(c.req, rules),
    )
    return holder?.envelope ? nodeIn(whole[holder.envelope]) : whole
  }

  function answer(record: Node, holder?: Holder): Response {
    const { status, kind, shape } = operation.answer
    const id = address.parts.map((part) => encodeURIComponent(partOf(record, part) ?? '')).join('/')
    const init = {
      status,
      headers: is(create)
        ? { Location: `${new URL(c.req.url).pathname.replace(/\/$/, '')}/${id}` }
        : undefined,
    }
    if (kind !== 'json' || status === 204) {
      return new Response(kind === 'none' || status === 204 ? null : 'Example', init)
    }
    const shown = holder && shownAs(api, holder.shape, record)
    return Response.json(
      holder?.envelope
        ? { ...nodeIn(exampleFor(api, shape)), [holder.envelope]: shown }
        : (shown ?? exampleFor(api, shape)),
      init,
    )
  }

  if (is(list)) {
    return listAnswer(
      api,
      resource,
      shelf.listed().map((record) => shownAs(api, list.item, record)),
      new URL(c.req.url).searchParams,
    )
  }
  if (is(get)) return answer(shelf.find().record, get?.answer)
  if (is(create)) {
    // What only an edit must have, such as a version, is set by the server.
    const needed = mapped.filter((field) => field.update?.isRequired && !field.create)
    const start = Object.fromEntries(needed.map(({ key }) => [key, sample[0]?.[key]]))
    return answer(
      shelf.add(written(mapped, 'create', start, await bodyIn(create?.body), sample)),
      create?.answer,
    )
  }
  if (is(update)) {
    const body = await bodyIn(update?.body)
    const found = shelf.find(body)
    // A PUT clears each field that it could have had, and has not.
    const cleared =
      operation.method === 'put' ? writable(api, update?.body.shape).map(({ key }) => [key, undefined]) : []
    const changes = Object.entries({ ...Object.fromEntries(cleared), ...body }).filter(
      ([key]) => !address.parts.some(({ keys }) => keys[0] === key),
    )
    found.record = written(mapped, 'update', found.record, Object.fromEntries(changes), sample)
    return answer(found.record, update?.answer)
  }
  if (is(resource.delete)) return answer(shelf.remove())

  // A document does not say what an action does, so this only checks it.
  const { record } = shelf.find()
  await bodyIn()
  return answer(record)
}
