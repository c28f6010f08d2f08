import * as v from 'valibot'
import { type Deps, service } from '../../di/service'
import { type Edit, givenChanges } from '../../gateway/edit'
import { uploadsStore } from '../../gateway/files'
import type { Resource, WithId } from '../../gateway/resource'
import { isSame } from '../../gateway/stored'
import { t } from '../../text/translate'
import { toAppError, UnknownOutcome } from '../../use-case/errors'
import { taskQueue } from '../../use-case/task-queue'
import { type HttpClient, httpClient } from '../client'
import type { Dto } from '../dto'
import { stringifyJson } from '../json'
import { path } from '../path'
import { createdId } from '../request'
import { apiStyle } from '../style'
import { getRecord, saveEdit, type Standing, type Unconfirmed } from './edit'
import { list } from './list'
import { blanksIn, sendRecord } from './multipart'
import { creatingIn, unlessGone } from './outcomes'
import { styledList } from './styled-list'
import { type Sent, unwrap, wireOf } from './wire'

/** The HTTP client, and the remote side of a plain resource. */
export interface Rest extends HttpClient {
  /** GET and POST on `base`; GET, PUT or PATCH, and DELETE on `base/:id`; all in the API's style. */
  resource<Fields extends object>(base: string, dto: Dto<Fields>): Resource<Fields>
}

interface Opened {
  readonly sent: Sent
  readonly write: (changes: Sent) => Promise<void>
}

const needs = { http: httpClient, style: apiStyle, queue: taskQueue, uploads: uploadsStore }

/** Need this in a remote gateway, and spread `rest.resource(…)` among methods of your own. */
export const rest = service({
  name: 'rest',
  lifetime: 'scoped',
  needs,
  create: (deps): Rest => ({ ...deps.http, resource: (base, dto) => resource(deps, base, dto) }),
})

function resource<Fields extends object>(
  deps: Deps<typeof needs>,
  base: string,
  dto: Dto<Fields>,
): Resource<Fields> {
  const { http, style, queue } = deps
  const wire = wireOf(dto, style)
  // The wire respells only the fields that the app knows, so that the others go back untouched.
  const raw = { exactKeys: true, expect: v.unknown() }
  const listPath = style.finalSlash ? `${base}/` : base
  const pathOf = (id: string): string => base + path`/${id}`
  const unconfirmed: Unconfirmed = new Map()
  const creating = creatingIn<Fields>((signal) =>
    styledList(style, wire, async (query) => (await http.get(listPath, { ...raw, query, signal })).data),
  )

  /** The record as the server has it, and what writes changes over just that version. */
  async function open(id: string, signal?: AbortSignal): Promise<Opened> {
    const { data, headers } = await http.get(pathOf(id), { ...raw, signal })
    const sent = unwrap(data, style) as Sent
    const isPatch = style.update === 'PATCH'
    return {
      sent,
      async write(changes) {
        if (Object.keys(changes).length === 0) return
        const body = isPatch ? changes : { ...sent, ...changes }
        await sendRecord(deps, isPatch ? 'patch' : 'put', pathOf(id), {
          exactKeys: true,
          body,
          ifMatch: headers.get('ETag'),
        })
        await restoreBlanks(id, body, sent).catch((error: unknown) => {
          const reason = toAppError(error)
          throw new UnknownOutcome(
            reason,
            () => `${t('The file was saved, but what you cleared may still be there.')} ${reason.text}`,
          )
        })
      },
    }
  }

  /** After a write with a file, sends as JSON each blank that the server has left as it was, or taken for ''. */
  async function restoreBlanks(id: string, body: Sent, before?: Sent): Promise<void> {
    const blanks = blanksIn(body)
    if (blanks.length === 0) return
    const { sent, write } = await open(id)
    const isLost = ([key, blank]: [string, unknown]): boolean =>
      key in sent &&
      stringifyJson(sent[key]) !== stringifyJson(blank) &&
      (!before || [before[key], ''].some((left) => isSame(left, sent[key])))
    await write(Object.fromEntries(blanks.filter(isLost)))
  }

  async function read(edit: Edit<Fields>, signal?: AbortSignal): Promise<Standing> {
    const { sent, write } = await open(edit.id, signal)
    return { current: await wire.read(sent), write: () => write(wire.write(givenChanges(edit))) }
  }

  async function get(id: string, signal?: AbortSignal): Promise<WithId<Fields>> {
    return wire.read((await getRecord(() => open(id, signal))).sent)
  }

  async function post(body: Sent): Promise<string | undefined> {
    const { data, headers } = await sendRecord(deps, 'post', listPath, { ...raw, body })
    const id = createdId(unwrap(data, style), headers)
    // The record is made whatever comes of this, and its page shows what it holds.
    if (id) await restoreBlanks(id, body).catch(() => undefined)
    return id
  }

  return {
    get,
    list: (query = {}, signal) => list(creating.list(signal), (id) => get(id, signal), query),
    create: (fields) => creating.create(fields, () => post(wire.write(fields))).catch(wire.renameMessages),
    // Two writes to one record take turns, or the second would put back what the first replaced.
    update: (edit) =>
      queue
        .run(pathOf(edit.id), () => saveEdit(edit, (signal) => read(edit, signal), unconfirmed))
        .catch(wire.renameMessages),
    async delete(id) {
      await queue.run(pathOf(id), () =>
        http.delete(pathOf(id)).catch(unlessGone((signal) => get(id, signal))),
      )
    },
  }
}
