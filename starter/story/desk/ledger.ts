import type { Stored } from './desk.ts'

/** One press of Save or Delete, and what the app said of it. */
export interface Attempt {
  readonly user: string
  readonly kind: 'create' | 'edit' | 'delete'
  /** The record's. A create has none. */
  readonly id?: string
  /** Each text is used in one dialog only, so a value on the server shows whose it is. */
  readonly values: Readonly<Record<string, string>>
  /** The values that its user had in front of them: on opening, in a message, or as their own. */
  readonly seen: readonly string[]
  readonly said: string
  /** How many writes the server had taken before the press, and when the app had spoken. */
  readonly from: number
  readonly to: number
}

/** The tickets at the start, and after each write, with the user that sent it. */
export type History = readonly { readonly user?: string; readonly tickets: readonly Stored[] }[]

export const outcomeOf = (said: string): 'done' | 'unknown' | 'conflict' | 'refused' =>
  /^Ticket (created|saved|deleted)$/.test(said)
    ? 'done'
    : /not known whether|probably saved/.test(said)
      ? 'unknown'
      : /Someone else changed|changed since/.test(said)
        ? 'conflict'
        : 'refused'

/** Every way in which what the users were told differs from what the server did. */
export function untruthsIn(attempts: readonly Attempt[], history: History): string[] {
  const recordAt = (at: number, { id, values }: Attempt): Stored | undefined =>
    history[at]?.tickets.find((ticket) => (id ? ticket.id === id : ticket.title === values.title))
  const holdsAt = (at: number, attempt: Attempt): boolean => {
    const record = recordAt(at, attempt)
    if (attempt.kind === 'delete') return !record
    return !!record && Object.entries(attempt.values).every(([name, value]) => record[name] === value)
  }
  const steps = (from: number, to: number): number[] =>
    Array.from({ length: to - from + 1 }, (_, at) => from + at)
  const last = history.length - 1

  function untruthsOf(attempt: Attempt): (string | false)[] {
    const { user, kind, id, values, said, from, to } = attempt
    const outcome = outcomeOf(said)
    const landed = steps(from, to).find((at) => holdsAt(at, attempt))
    const isSame = (other: Attempt): boolean =>
      other.kind === kind &&
      other.id === id &&
      (kind === 'delete' || Object.keys(values).some((name) => other.values[name] === values[name]))
    const hasOtherCause = attempts.some(
      (other) => other !== attempt && isSame(other) && ['done', 'unknown'].includes(outcomeOf(other.said)),
    )

    if (outcome === 'unknown') {
      return [said.includes('probably') && landed === undefined && 'the server had no such record']
    }
    if (outcome === 'done') {
      return landed === undefined
        ? ['it was not on the server']
        : Object.keys(values).map((name) => replacedUnseen(attempt, name, landed))
    }
    const written = steps(from, last).some(
      (at) => history[at]?.user === user && holdsAt(at, attempt) && !holdsAt(at - 1, attempt),
    )
    const isDeleted = said.includes('Someone has deleted')
    // A browser repeats a write by itself, and the app hears only of the repeat. A delete can come between the two.
    const wasRepeated = steps(from + 1, to).filter((at) => history[at]?.user === user).length > 1
    const blamed = [...said.matchAll(/Someone else changed this to “(.*?)”/g)].map(([, value = '']) => value)
    return [
      written && !hasOtherCause && !(isDeleted && wasRepeated) && 'it was carried out',
      isDeleted && !!recordAt(to, attempt) && 'the record was there',
      ...blamed.map((value) => value.startsWith(user) && `“${value}” was their own`),
      outcome === 'conflict' && !said.includes('Use their values') && 'no choice was offered',
    ]
  }

  function replacedUnseen(attempt: Attempt, name: string, landed: number): string | false {
    const id = recordAt(landed, attempt)?.id
    const value = attempt.values[name] ?? ''
    const valueAt = (at: number): unknown => history[at]?.tickets.find((ticket) => ticket.id === id)?.[name]
    const replaced = steps(landed, last).find((at) => valueAt(at) !== value)
    // A delete is confirmed by its user, whatever the record holds.
    if (replaced === undefined || valueAt(replaced) === undefined) return false
    const isKnowing = attempts.some(
      (other) => other.values[name] === valueAt(replaced) && other.seen.includes(value),
    )
    return !isKnowing && `“${value}” was replaced by someone who had not seen it`
  }

  const twice = history.flatMap(({ tickets }) =>
    tickets
      .filter((ticket, at) => tickets.findIndex((other) => other.title === ticket.title) < at)
      .map(({ title }) => `“${String(title)}” exists twice`),
  )
  const untrue = attempts.flatMap((attempt) =>
    untruthsOf(attempt).flatMap((untruth) =>
      untruth ? `${attempt.user}'s ${attempt.kind} was told "${attempt.said}", but ${untruth}` : [],
    ),
  )
  return [...new Set(twice), ...untrue]
}
