import { isSame } from '../gateway/stored'
import { msg } from '../text/translate'
import { AppError } from '../use-case/errors'
import type { Change } from './change'
import { lookAgain } from './outcomes'

// A PATCH should change what it has, and nothing else. Some servers empty what it leaves out, and some take a blank
// for "leave this as it is". Both answer 200, so only reading the record again shows it.

type Values = Readonly<Record<string, unknown>>

/** By a request's key, whether the server keeps it when a PATCH leaves it out. A resource has one of these. */
export type Keeping = Map<string, boolean>

const isBlank = (value: unknown): boolean => value === false || isSame(value, null) || isSame(value, [])

/** A list may also have gone back to the server's default. */
function isLost(was: unknown, now: unknown): boolean {
  return isBlank(now) || (Array.isArray(was) && Array.isArray(now) && now.length < was.length)
}

/** Has `update` write a change. If that was with `patch`, it puts back what the server has emptied. */
export async function writeChange<Model, Fields extends object>(
  change: Change<Model, Fields>,
  before: Fields,
  update: (change: Change<Model, Fields>) => Promise<unknown>,
  read: (signal: AbortSignal) => Promise<{ readonly fields: Fields; readonly ifMatch: string | null }>,
  keeping: Keeping,
): Promise<void> {
  let bodyOf: ((fields: Fields) => Values) | undefined
  const lostKeys = (): string[] => [...keeping].flatMap(([key, isKept]) => (isKept ? [] : key))
  const write = (alsoKeys: readonly string[], ifMatch: string | null): Promise<unknown> =>
    update({
      ...change,
      ifMatch,
      patch(toBody) {
        bodyOf = toBody as (fields: Fields) => Values
        const also = Object.entries(bodyOf(before)).filter(
          ([key, value]) => alsoKeys.includes(key) && !isBlank(value),
        )
        return { ...Object.fromEntries(also), ...change.patch(toBody) }
      },
    })

  await write(lostKeys(), change.ifMatch)
  if (!bodyOf) return
  const [old, sent] = [bodyOf(before), change.patch(bodyOf)]
  const unproved = Object.keys(old).filter((key) => !(key in sent) && !isBlank(old[key]) && !keeping.has(key))
  const cleared = Object.keys(change.changes).filter((name) =>
    isSame(Reflect.get(change.changes, name), null),
  )
  const after = unproved.length + cleared.length > 0 ? await lookAgain(read) : undefined
  if (!after) return

  const now = bodyOf(after.fields)
  const lost = unproved.filter((key) => isLost(old[key], now[key]))
  for (const key of unproved) if (!lost.includes(key)) keeping.set(key, true)
  if (lost.length > 0) {
    await write([...lostKeys(), ...lost], after.ifMatch).catch((cause: unknown) => {
      const message = msg(
        'This was saved, but the server has emptied other fields, and would not take them back.',
      )
      throw new AppError('conflict', { message, cause })
    })
    const [first, again] = [after.fields, await lookAgain(read)]
    // What was emptied may have followed from the change, as "assignee" does from "assignees".
    const isUndone =
      again &&
      Object.keys(change.changes).some(
        (name) => !isSame(Reflect.get(first, name), Reflect.get(again.fields, name)),
      )
    if (isUndone) await write(lostKeys(), again.ifMatch)
    else for (const key of lost) keeping.set(key, false)
  }

  const kept = cleared.filter(
    (name) =>
      !isBlank(Reflect.get(before, name)) &&
      isSame(Reflect.get(before, name), Reflect.get(after.fields, name)),
  )
  if (kept.length === 0) return
  const message = msg('The server has not cleared this. Any other change was saved.')
  throw new AppError('conflict', { message, fields: Object.fromEntries(kept.map((name) => [name, message])) })
}
