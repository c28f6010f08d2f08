import { service } from '../di/service'
import { type Edit, givenChanges } from '../gateway/edit'
import type { Resource, WithId } from '../gateway/resource'
import type { HttpAnswer } from '../http/client'
import { getRecord, saveEdit, type Unconfirmed } from '../http/resource/edit'
import { list } from '../http/resource/list'
import { creatingIn, unlessGone } from '../http/resource/outcomes'
import { readAll } from '../http/resource/pages'
import { looseKey } from '../text/text'
import { AppError, ignore, renamingFields } from '../use-case/errors'
import { type TaskQueue, taskQueue } from '../use-case/task-queue'
import { bodiesFor, type Change } from './change'
import { apiList, type Listing } from './listing'

/** How each part of a resource is done with an API's operations. Leave out what the API does not offer. */
export interface Operations<Model, Fields> extends Listing<NoInfer<Model>> {
  readonly toEntity: (model: Model) => WithId<Fields>
  /** Without it, a record is looked for in the list. */
  readonly get?: (id: string, signal?: AbortSignal) => Promise<HttpAnswer<NoInfer<Model>>>
  readonly create?: (fields: Fields) => Promise<string | undefined>
  readonly update?: (change: Change<NoInfer<Model>, Fields>) => Promise<unknown>
  readonly delete?: (id: string) => Promise<unknown>
}

/** Makes the remote side of a plain resource of an API's operations. */
export type ApiResource = <Model extends object, Fields extends object>(
  operations: Operations<Model, Fields>,
) => Resource<Fields>

/** It adds what `rest` has too: pages, a search that covers them all, and edits that lose nobody's change. */
export const apiResource = service({
  name: 'apiResource',
  lifetime: 'scoped',
  needs: { queue: taskQueue },
  create:
    ({ queue }): ApiResource =>
    (operations) =>
      resource(queue, operations),
})

const notOffered = (): Promise<never> => Promise.reject(new AppError('forbidden'))

function resource<Model extends object, Fields extends object>(
  queue: TaskQueue,
  operations: Operations<Model, Fields>,
): Resource<Fields> {
  const { toEntity, get = findInList, create = notOffered, update = notOffered } = operations
  const { delete: remove = notOffered } = operations
  const unconfirmed: Unconfirmed = new Map()
  const creating = creatingIn<Fields>((signal) => apiList(operations, toEntity, signal))

  // Two writes to one record take turns, or the second would put back what the first replaced.
  async function inTurn(id: string, task: () => Promise<unknown>): Promise<void> {
    await queue.run(`api/${id}`, task)
  }

  async function findInList(id: string, signal?: AbortSignal): Promise<HttpAnswer<Model>> {
    const { can, pagesOf } = apiList(operations, (model) => ({ id: toEntity(model).id, model }), signal)
    const found = (await readAll(pagesOf({ filters: {} }), !!can.paging)).find((record) => record.id === id)
    if (!found) throw new AppError('not-found')
    return { data: found.model, headers: new Headers() }
  }

  async function getOne(id: string, signal?: AbortSignal): Promise<WithId<Fields>> {
    return toEntity((await getRecord(() => get(id, signal))).data)
  }

  const write = (edit: Edit<Fields>, cleared?: null): Promise<void> =>
    saveEdit(
      edit,
      async (signal) => {
        const { data, headers } = await get(edit.id, signal)
        const current = toEntity(data)
        const changes = changesWhere(
          edit,
          (name, value) => JSON.stringify(value) !== JSON.stringify(current[name]),
        )
        const change = {
          id: edit.id,
          ifMatch: headers.get('ETag'),
          ...bodiesFor<Model, Fields>(data, current, changes, cleared),
        }
        return {
          current,
          write: async () => Object.keys(changes).length > 0 && update(change).catch(atFieldsOf(current)),
        }
      },
      unconfirmed,
    )

  async function save(edit: Edit<Fields>): Promise<void> {
    await write(edit)
    // A PUT leaves out what has been cleared, if the document allows no null. Some servers then keep it.
    const changes = changesWhere(edit, (_name, value) => value === null)
    if (Object.keys(changes).length > 0) await write({ ...edit, changes }, null).catch(ignore('not-found'))
  }

  return {
    list: (query = {}, signal) => list(creating.list(signal), (id) => getOne(id, signal), query),
    get: getOne,
    create: (fields) => creating.create(fields, () => create(fields)).catch(atFieldsOf(fields)),
    update: (edit) => inTurn(edit.id, () => save(edit)),
    delete: (id) => inTurn(id, () => remove(id).catch(unlessGone((signal) => getOne(id, signal)))),
  }
}

/** For `.catch()`: moves a message about `due_on`, `customer` or `invoice.number` to the entity's field. */
function atFieldsOf(record: object): (error: unknown) => never {
  const names = new Map(Object.keys(record).map((name) => [looseKey(name), name]))
  const fieldAt = (key = ''): string | undefined =>
    names.get(looseKey(key)) ?? names.get(`${looseKey(key)}id`)

  return renamingFields((path) => {
    const [outer, inner] = path.split('.')
    return (outer && fieldAt(outer)) ?? (inner && fieldAt(inner)) ?? path
  })
}

function changesWhere<Fields>(
  edit: Edit<Fields>,
  test: (name: keyof Fields, value: unknown) => boolean,
): Partial<Fields> {
  return Object.fromEntries(
    Object.entries(givenChanges(edit)).filter(([name, value]) => test(name as keyof Fields, value)),
  ) as Partial<Fields>
}
