import { type Deps, service } from '../di/service'
import type { Edit } from '../gateway/edit'
import { type ReadingProgress, readingsStore } from '../gateway/readings'
import type { ListQuery, Paged, Resource, WithId } from '../gateway/resource'
import type { HttpAnswer } from '../http/client'
import { looseKey } from '../text/text'
import { AppError, ignore, renamingFields } from '../use-case/errors'
import { patience } from '../use-case/patience'
import { taskQueue } from '../use-case/task-queue'
import type { Ask } from './asks'
import type { Calls } from './calls'
import { changeOf } from './change'
import { noCopies } from './copies'
import { getRecord, saveEdit, type Standing, type Unconfirmed } from './edit'
import { list } from './list'
import { apiList } from './listing'
import { creatingIn, unlessGone } from './outcomes'
import { unknownPaging } from './pager'
import { type Keeping, writeChange } from './patching'
import { askedForLimit, readAll, readAllLimit } from './reading'
import { noTrust } from './verify'

export type { Operations } from './calls'

/** Makes the remote side of a plain resource of an API's operations. */
export type ApiResource = <Model extends object, Fields extends object>(
  calls: Calls<Model, Fields>,
) => Resource<Fields>

const needs = { queue: taskQueue, readings: readingsStore }

/** The engine behind every remote resource: pages, filters that hold, and edits that lose nobody's change. */
export const apiResource = service({
  name: 'apiResource',
  lifetime: 'scoped',
  needs,
  create:
    (deps): ApiResource =>
    (calls) =>
      resource(deps, calls),
})

const notOffered = (): Promise<never> => Promise.reject(new AppError('forbidden'))

function resource<Model extends object, Fields extends object>(
  { queue, readings }: Deps<typeof needs>,
  calls: Calls<Model, Fields>,
): Resource<Fields> {
  const {
    toEntity,
    get = (id, signal) => finder(signal)(id),
    create = notOffered,
    update = notOffered,
  } = calls
  const { delete: remove = notOffered, keyOf = String } = calls
  const paging = unknownPaging()
  const creating = creatingIn<Fields>((signal) => apiList(calls, toEntity, signal, paging))
  const trust = noTrust((ask) => console.warn(warningOf(ask, calls)))
  const copies = noCopies<WithId<Fields>>(report)
  const unconfirmed: Unconfirmed = new Map()
  const keeping: Keeping = new Map()

  function report(copy: object, progress: ReadingProgress | undefined): void {
    const all = new Map(readings.getState().readings)
    if (progress) readings.setState({ readings: all.set(copy, progress) })
    else if (all.delete(copy)) readings.setState({ readings: all })
  }

  // Two writes to one record take turns, or the second would put back what the first replaced.
  async function inTurn(id: string, task: () => Promise<unknown>): Promise<void> {
    await queue.run(`${calls.name ?? 'api'}/${id}`, () => copies.writing(id, task))
  }

  /** Looks for records in the list, which it reads once. */
  function finder(signal?: AbortSignal): (id: string) => Promise<HttpAnswer<Model>> {
    type Found = { id: string; model: Model }
    const withId = async (model: Model): Promise<Found> => ({ id: (await toEntity(model)).id, model })
    let all: Promise<readonly Found[]> | undefined
    return async (id) => {
      all ??= readAll(apiList(calls, withId, signal, paging).pagesOf({ filters: {} }))
      const found = (await all).find((record) => record.id === id)
      if (!found) throw new AppError('not-found')
      return { data: found.model, headers: new Headers() }
    }
  }

  function getter(signal?: AbortSignal): (id: string) => Promise<WithId<Fields>> {
    const read = calls.get ? (id: string) => get(id, signal) : finder(signal)
    return async (id) => toEntity((await getRecord(() => read(id))).data)
  }

  /** No kept copy answers this, and none is kept of it. So many requests may well meet a 429. */
  function listAll(query: ListQuery, signal?: AbortSignal): Promise<Paged<WithId<Fields>>> {
    const { patiently } = patience(signal)
    const server = apiList(
      { ...calls, list: (request) => patiently(() => calls.list(request)) },
      toEntity,
      signal,
      paging,
    )
    return list(server, getter(signal), query, { trust, copies: noCopies(report, askedForLimit) })
  }

  async function save(edit: Edit<Fields>, cleared?: null): Promise<void> {
    let leftOut: Partial<Fields> | undefined
    async function read(signal?: AbortSignal): Promise<Standing> {
      const answer = await get(edit.id, signal)
      const current = await toEntity(answer.data)
      const change = changeOf<Model, Fields>(edit, answer, current, cleared, (blanks) => (leftOut = blanks))
      const write = async (): Promise<unknown> =>
        change && writeChange(change, current, update, readAgain, keeping).catch(atFieldsOf(current))
      return { current, write }
    }
    async function readAgain(signal: AbortSignal): Promise<{ fields: Fields; ifMatch: string | null }> {
      const { data, headers } = await get(edit.id, signal)
      return { fields: await toEntity(data), ifMatch: headers.get('ETag') }
    }
    await saveEdit(edit, read, unconfirmed)
    // Some servers keep what a PUT leaves out, and need a null after all.
    if (leftOut) await save({ ...edit, changes: leftOut }, null).catch(ignore('not-found'))
  }

  /** For `.catch()`: moves a message about `due_on`, `customer` or `invoice.number` to the entity's field. */
  function atFieldsOf(record: object): (error: unknown) => never {
    const names = new Map(
      Object.keys(record).flatMap((name) => [name, keyOf(name)].map((key) => [looseKey(key), name] as const)),
    )
    const fieldAt = (key = ''): string | undefined =>
      names.get(looseKey(key)) ?? names.get(`${looseKey(key)}id`)

    return renamingFields((path) => {
      const [outer = '', inner] = path.split('.')
      return fieldAt(outer)?.concat(path.slice(outer.length)) ?? (inner && fieldAt(inner)) ?? path
    })
  }

  return {
    list: (query = {}, signal) =>
      query.all
        ? listAll(query, signal)
        : list(creating.list(signal), getter(signal), query, { trust, copies }),
    get: (id, signal) => getter(signal)(id),
    create: (fields) =>
      copies
        .writing(undefined, () => creating.create(fields, () => create(fields)))
        .catch(atFieldsOf(fields)),
    update: (edit) => inTurn(edit.id, () => save(edit)),
    delete: (id) => inTurn(id, () => remove(id).catch(unlessGone((signal) => getter(signal)(id)))),
  }
}

function warningOf(ask: Ask, { explain }: Pick<Calls<unknown, unknown>, 'explain'>): string {
  const {
    request = `A list's ${ask.kind} ${ask.field}`.trim(),
    advice = 'Have the server do it, or take it out of `can`.',
  } = explain?.(ask) ?? {}
  const cost =
    ask.kind === 'ids'
      ? 'takes more requests'
      : `reads the whole list, if that has at most ${readAllLimit.toLocaleString('en')} records`
  return `${request}: the server ignores or refuses this, so the browser ${cost}. ${advice}`
}
