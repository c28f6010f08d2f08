import { type Edit, givenChanges } from '../gateway/edit'
import type { HttpAnswer } from '../http/client'
import { stringifyJson } from '../http/json'
import { msg } from '../text/translate'
import { AppError } from '../use-case/errors'

type KeyOfAny<Model> = Model extends unknown ? keyof Model : never

/** An edit that is about to be written, and two ways to make a request's body of it. */
export interface Change<Model, Fields> {
  readonly id: string
  readonly ifMatch: string | null
  /** The record as the server has it, and the fields that are to differ. */
  readonly model: Model
  readonly changes: Partial<Fields>
  /** Only what has changed. A value that has been cleared is null. */
  readonly patch: <Body>(toBody: (fields: Fields) => Body) => Partial<Body>
  /**
   * The server's own record, with the changes in it, and without the keys that a request may not have.
   * So what the app does not know, or would round, goes back as it came. `mappedKeys` are those that a request
   * has in another form than an answer, such as an id for a record, and so always come from `toBody`.
   */
  readonly put: <Body>(
    toBody: (fields: Fields) => NoInfer<Partial<Body>>,
    serverKeys?: readonly KeyOfAny<Model>[],
    mappedKeys?: readonly string[],
  ) => Body
}

/** What an edit would change in a record as it stands, if anything. `onLeftOut` hears of blanks that a PUT omits. */
export function changeOf<Model extends object, Fields extends object>(
  edit: Edit<Fields>,
  { data: model, headers }: HttpAnswer<Model>,
  current: Fields,
  cleared: null | undefined,
  onLeftOut: (blanks: Partial<Fields>) => void,
): Change<Model, Fields> | undefined {
  const entries = Object.entries(givenChanges(edit)).filter(
    ([name, value]) => JSON.stringify(value) !== JSON.stringify(Reflect.get(current, name)),
  )
  if (entries.length === 0) return undefined
  const changes = Object.fromEntries(entries) as Partial<Fields>
  const blanks = Object.fromEntries(entries.filter(([, value]) => value === null)) as Partial<Fields>
  const bodies = bodiesFor(model, current, changes, cleared, () => onLeftOut(blanks))
  return { id: edit.id, ifMatch: headers.get('ETag'), model, changes, ...bodies }
}

/** The two ways, for a model that reads as `before`. `cleared` is what a PUT has for a value that is gone. */
export function bodiesFor<Model extends object, Fields extends object>(
  model: Model,
  before: Fields,
  changes: Partial<Fields>,
  cleared: null | undefined,
  onLeftOut?: () => void,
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
    const entries = [...(now ?? [])].filter(
      ([key, value]) => stringifyJson(value) !== stringifyJson(old?.get(key)),
    )
    if (gone === undefined && entries.some(([, value]) => value === undefined)) onLeftOut?.()
    return entries.map(([key, value]) => [key, value === undefined ? gone : value])
  }

  return {
    patch: (toBody) => Object.fromEntries(changed(toBody, null)) as never,
    put: (toBody, serverKeys = [], mappedKeys = []) =>
      Object.fromEntries([
        ...Object.entries(model).filter(([key]) => !serverKeys.includes(key as never)),
        ...Object.entries(toBody(before)).filter(([key]) => mappedKeys.includes(key)),
        ...changed(toBody, cleared),
      ]) as never,
  }
}
