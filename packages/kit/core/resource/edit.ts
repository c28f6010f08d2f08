import { type Edit, givenChanges, refuseConflict } from '../gateway/edit'
import { isSame, mayBeStoredAs } from '../gateway/stored'
import { msg } from '../text/translate'
import { AppError, hasKind, UnknownOutcome } from '../use-case/errors'
import { isGone, lookAgain, mayBeDone } from './outcomes'

type Values = Readonly<Record<string, unknown>>

/** A record as it stands on the server, and what writes an edit over just that version. */
export interface Standing {
  readonly current: object
  readonly write: () => Promise<unknown>
}

/** By a record's id, the changes whose outcome is unknown. A resource has one of these. */
export type Unconfirmed = Map<string, readonly Values[]>

const mostAttempts = 4

/** Reads the record, refuses an edit that would replace someone else's change, and writes. */
export async function saveEdit(
  edit: Edit<object>,
  read: (signal?: AbortSignal) => Promise<Standing>,
  unconfirmed: Unconfirmed = new Map(),
  attempt = 1,
): Promise<void> {
  const { current, write } = await read().catch((cause: unknown) => {
    throw hasKind(cause, 'not-found') ? deleted(cause) : cause
  })
  const earlier = unconfirmed.get(edit.id) ?? []
  refuseConflict(edit, { ...current }, earlier)

  try {
    await write()
  } catch (error) {
    // Someone wrote between the read and the write. It may have been to another field, so look again.
    const isStale = error instanceof AppError && error.status === 412 && !(error instanceof UnknownOutcome)
    if (isStale && attempt < mostAttempts) return saveEdit(edit, read, unconfirmed, attempt + 1)
    if (hasKind(error, 'not-found') && (await isGone(read))) throw deleted(error)
    if (!mayBeDone(error)) throw error

    const changes = { ...givenChanges(edit) }
    const after = await lookAgain(read)
    if (after && holds({ ...after.current }, changes, { ...current })) return
    unconfirmed.set(edit.id, [...earlier, changes])
    throw error
  }
}

function deleted(cause: unknown): AppError {
  return new AppError('not-found', {
    message: msg('Someone has deleted this, so it cannot be changed.'),
    cause,
  })
}

/** A value that is only much like the one sent, as "1.1" is like "1.10", counts if it was not there before. */
function holds(record: Values, changes: Values, before: Values): boolean {
  return Object.entries(changes).every(
    ([name, sent]) =>
      isSame(sent, record[name]) ||
      (mayBeStoredAs(sent, record[name]) && !isSame(before[name], record[name])),
  )
}

/** A server whose ids are numbers refuses any other, which names no record either. */
export async function getRecord<Answer>(get: () => Promise<Answer>): Promise<Answer> {
  try {
    return await get()
  } catch (cause) {
    throw hasKind(cause, 'invalid') ? new AppError('not-found', { cause }) : cause
  }
}
