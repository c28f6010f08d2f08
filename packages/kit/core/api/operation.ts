import type { HttpAnswer, HttpClient, HttpOptions } from '../http/client'
import { path as segment } from '../http/path'
import { AppError } from '../use-case/errors'
import { check, type Schema, summarize } from '../use-case/schema'
import { type BodyFormat, encodeBody, encodeQuery, type Separators } from './encoding'

/** All that a document says about sending one request. */
interface Recipe<Data> {
  readonly method: keyof HttpClient
  /** With a `{name}` for each parameter. */
  readonly path: string
  readonly separators?: Separators
  readonly body?: Schema<unknown>
  readonly format?: BodyFormat
  readonly contentType?: string
  readonly accept?: string
  readonly expect?: HttpOptions<Data>['expect']
}

/** What any request may say beside its own parameters. */
type Extras = Pick<HttpOptions<unknown>, 'ifMatch' | 'timeoutMs' | 'onProgress' | 'signal'>

interface Parts {
  readonly path?: Readonly<Record<string, string | number>>
  readonly query?: Readonly<Record<string, unknown>>
  readonly headers?: Readonly<Record<string, unknown>>
  readonly body?: unknown
}

/** One request of an API. It needs no second argument if it has no parameter that must be given. */
export type Operation<Request, Data> = (
  http: HttpClient,
  ...request: Partial<Request> extends Request ? [request?: Request & Extras] : [request: Request & Extras]
) => Promise<HttpAnswer<Data>>

/** A function that checks a request's body, sends it with its keys as they are, and checks the answer. */
export function operation<Request, Data = void>(
  describe: () => Recipe<NoInfer<Data>>,
): Operation<Request, Data> {
  return async (http, ...[request]) => {
    const recipe = describe()
    const { path = {}, query = {}, headers = {}, body, ...extras } = (request ?? {}) as Parts & Extras
    const filled = recipe.path.replaceAll(
      /\{([^}]*)\}/g,
      (_all, name: string) => segment`${path[name] ?? ''}`,
    )
    const named = Object.entries({ Accept: recipe.accept, 'Content-Type': recipe.contentType, ...headers })

    return http[recipe.method](filled, {
      ...extras,
      exactKeys: true,
      expect: recipe.expect,
      query: encodeQuery(query, recipe.separators),
      headers: Object.fromEntries(
        named.flatMap(([name, value]) =>
          value === undefined || value === null ? [] : [[name, String(value)]],
        ),
      ),
      body: body === undefined ? undefined : encodeBody(await checked(recipe.body, body), recipe.format),
    })
  }
}

async function checked(schema: Schema<unknown> | undefined, body: unknown): Promise<unknown> {
  const result = schema ? await check(schema, body) : { value: body }
  if (!result.fields) return result.value
  throw new AppError('invalid', { message: summarize(result.fields), fields: result.fields })
}
