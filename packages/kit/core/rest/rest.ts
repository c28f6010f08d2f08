import * as v from 'valibot'
import { type Deps, service } from '../di/service'
import { uploadsStore } from '../gateway/files'
import type { Resource } from '../gateway/resource'
import { type HttpAnswer, type HttpClient, httpClient } from '../http/client'
import type { Dto } from '../http/dto'
import { isRecord } from '../http/json'
import { path } from '../http/path'
import { createdId, queryOf } from '../http/request'
import { apiStyle } from '../http/style'
import { narrowingOf } from '../resource/asks'
import type { Calls } from '../resource/calls'
import { apiResource } from '../resource/engine'
import { paramsOf, styleListing } from './style-listing'
import { type Sent, unwrap, type Wire, wireOf } from './wire'
import { writer } from './writer'

/** Where a resource differs from the usual. */
export interface ResourceOptions {
  /** The key that addresses a record, if it is not `id`. The app holds it as `id` all the same. */
  readonly id?: string
  /** What Rails calls one record, if that is not the path's last word in a plain singular. */
  readonly name?: string
}

/** The HTTP client, and the remote side of a plain resource. */
export interface Rest extends HttpClient {
  /** GET and POST on `base`; GET, PUT or PATCH, and DELETE on `base/:id`; all in the API's style. */
  resource<Fields extends object>(base: string, dto: Dto<Fields>, options?: ResourceOptions): Resource<Fields>
}

const needs = { http: httpClient, style: apiStyle, engine: apiResource, uploads: uploadsStore }

/** Need this in a remote gateway, and spread `rest.resource(…)` among methods of your own. */
export const rest = service({
  name: 'rest',
  lifetime: 'scoped',
  needs,
  create(deps): Rest {
    const idsAreNumbers = new Set<boolean>()
    return {
      ...deps.http,
      resource: (base, dto, { id, name = singularOf(base) } = {}) =>
        deps.engine(callsOf(deps, base, name, wireOf(dto, deps.style, id, idsAreNumbers))),
    }
  },
})

function callsOf<Fields extends object>(
  deps: Deps<typeof needs>,
  base: string,
  name: string,
  wire: Wire<Fields>,
): Calls<Sent, Fields> {
  const { http, style } = deps
  const { keyOf, fileKeys } = wire
  // The wire respells only the fields that the app knows, so that the others go back untouched.
  const raw = { exactKeys: true, expect: v.unknown() }
  const listPath = style.finalSlash ? `${base}/` : base
  const pathOf = (id: string): string => base + path`/${id}`
  const { send, update, complete } = writer(deps, { name, fileKeys, pathOf, get })

  async function get(id: string, signal?: AbortSignal): Promise<HttpAnswer<Sent>> {
    const { data, headers } = await http.get(pathOf(id), { ...raw, signal })
    return { data: unwrap(data, style, keyOf('id')) as Sent, headers }
  }

  return {
    ...styleListing(style, keyOf, (query, signal) => http.get(listPath, { ...raw, query, signal })),
    name: base,
    toEntity: wire.read,
    keyOf,
    explain: (ask) => ({
      request: `GET ${listPath}?${decodeURIComponent(queryOf(paramsOf(style.list, keyOf, narrowingOf([ask]))).replaceAll('+', ' '))}`,
      advice:
        style.list.advice?.(ask.kind, keyOf(ask.field)) ?? 'Have the server do it, or change the style.',
    }),
    get,
    async create(fields) {
      const body = wire.write(fields)
      const { data, headers } = await send('post', listPath, { ...raw, body })
      const made = unwrap(data, style, keyOf('id'))
      const id = createdId(isRecord(made) ? { id: made[keyOf('id')] } : made, headers)
      if (id) await complete(id, body)
      return id
    },
    update: ({ id, model, changes, ifMatch }) => update(id, model, wire.write(changes), ifMatch),
    delete: (id) => http.delete(pathOf(id)),
  }
}

function singularOf(base: string): string {
  const word = base.split('/').at(-1) ?? ''
  return word
    .replaceAll('-', '_')
    .replace(/ies$/, 'ys')
    .replace(/(?<=ss|[^ao]us|x|[cs]h)es$|s$/, '')
}
