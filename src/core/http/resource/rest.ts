import * as v from 'valibot'
import { service } from '../../di/service'
import { type Edit, givenChanges, refuseConflict } from '../../gateway/edit'
import type { Resource } from '../../gateway/resource'
import { AppError } from '../../use-case/errors'
import { type TaskQueue, taskQueue } from '../../use-case/task-queue'
import { type HttpClient, httpClient } from '../client'
import type { Dto } from '../dto'
import { path } from '../path'
import { createdId } from '../request'
import { type ApiStyle, apiStyle } from '../style'
import { list } from './list'
import { type Sent, unwrap, wireOf } from './wire'

/** The HTTP client, and the remote side of a plain resource. */
export interface Rest extends HttpClient {
  /** GET and POST on `base`; GET, PUT or PATCH, and DELETE on `base/:id`; all in the API's style. */
  resource<Fields extends object>(base: string, dto: Dto<Fields>): Resource<Fields>
}

/** Need this in a remote gateway, and spread `rest.resource(…)` among methods of your own. */
export const rest = service({
  name: 'rest',
  lifetime: 'scoped',
  needs: { http: httpClient, style: apiStyle, queue: taskQueue },
  create: (deps): Rest => ({ ...deps.http, resource: (base, dto) => resource(deps, base, dto) }),
})

const mostAttempts = 4

function resource<Fields extends object>(
  { http, style, queue }: { http: HttpClient; style: ApiStyle; queue: TaskQueue },
  base: string,
  dto: Dto<Fields>,
): Resource<Fields> {
  const wire = wireOf(dto, style)
  // The wire respells only the fields that the app knows, so that the others go back untouched.
  const raw = { exactKeys: true, expect: v.unknown() }
  const listPath = style.finalSlash ? `${base}/` : base
  const pathOf = (id: string): string => base + path`/${id}`

  async function update(edit: Edit<Fields>, attempt = 1): Promise<void> {
    const { data, headers } = await http.get(pathOf(edit.id), raw)
    const sent = unwrap(data, style)
    refuseConflict(edit, await wire.read(sent))

    const changes = wire.write(givenChanges(edit))
    if (Object.keys(changes).length === 0) return
    const [send, body] =
      style.update === 'PATCH' ? [http.patch, changes] : [http.put, { ...(sent as Sent), ...changes }]
    try {
      await send(pathOf(edit.id), { exactKeys: true, body, ifMatch: headers.get('ETag') })
    } catch (error) {
      // Someone wrote between the read and the write. It may have been to another field, so look again.
      if (error instanceof AppError && error.status === 412 && attempt < mostAttempts) {
        return update(edit, attempt + 1)
      }
      wire.renameMessages(error)
    }
  }

  return {
    list: (query = {}, signal) =>
      list(
        {
          style,
          wire,
          get: async (params) => (await http.get(listPath, { ...raw, query: params, signal })).data,
        },
        query,
      ),

    get: async (id, signal) =>
      wire.read(unwrap((await http.get(pathOf(id), { ...raw, signal })).data, style)),

    async create(fields) {
      const { data, headers } = await http
        .post(listPath, { ...raw, body: wire.write(fields) })
        .catch(wire.renameMessages)
      return createdId(unwrap(data, style), headers)
    },

    // Two writes to one record take turns, or the second would put back what the first replaced.
    update: (edit) => queue.run(pathOf(edit.id), () => update(edit)),
    async delete(id) {
      await queue.run(pathOf(id), () => http.delete(pathOf(id)))
    },
  }
}
