import { stringifyJson } from '../http/json'
import { msg } from '../text/translate'
import { AppError } from '../use-case/errors'

/** An edit that is about to be written, and two ways to make a request's body of it. */
export interface Change<Model, Fields> {
  readonly id: string
  readonly ifMatch: string | null
  /** Only what has changed. A value that has been cleared is null. */
  readonly patch: <Body>(toBody: (fields: Fields) => Body) => Partial<Body>
  /**
   * The server's own record, with the changes in it, and without the keys that a request may not have.
   * So what the app does not know, or would round, goes back as it came.
   */
  readonly put: <Body>(
    toBody: (fields: Fields) => NoInfer<Partial<Body>>,
    serverKeys?: readonly (Model extends unknown ? keyof Model : never)[],
  ) => Body
}

/** The two ways, for a model that reads as `before`. `cleared` is what a PUT has for a value that is gone. */
export function bodiesFor<Model extends object, Fields extends object>(
  model: Model,
  before: Fields,
  changes: Partial<Fields>,
  cleared: null | undefined,
): Pick<Change<Model, Fields>, 'patch' | 'put'> {
  function changed(toBody: (fields: Fields) => unknown, gone: null | undefined): [string, unknown][] {
    const unread = new Set<PropertyKey>(Object.keys(changes))
    const watched = new Proxy(
      { ...before, ...changes },
      { get: (after, name) => (unread.delete(name), Reflect.get(after, name)) },
    )
    const [old, now] = [before, watched].map((fields) => new Map(Object.entries(toBody(fields) as object)))

    // Otherwise a field that the mapper lacks would seem to be saved.
    if (unread.size > 0) {
      const message = msg('Nothing was saved: the gateway does not send a change of this.')
      throw new AppError('invalid', {
        message,
        fields: Object.fromEntries([...unread].map((name) => [name, message])),
      })
    }
    return [...(now ?? [])]
      .filter(([key, value]) => stringifyJson(value) !== stringifyJson(old?.get(key)))
      .map(([key, value]) => [key, value === undefined ? gone : value])
  }

  return {
    patch: (toBody) => Object.fromEntries(changed(toBody, null)) as never,
    put: (toBody, serverKeys = []) =>
      Object.fromEntries([
        ...Object.entries(model).filter(([key]) => !serverKeys.includes(key as never)),
        ...changed(toBody, cleared),
      ]) as never,
  }
}
