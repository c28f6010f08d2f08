import { eitherSignal } from '../browser/abort'
import { paceOf } from '../browser/pace'
import { formatCount } from '../text/count'
import { t } from '../text/translate'
import { AppError, isCancelled, toAppError, UnknownOutcome } from './errors'
import { patience } from './patience'

/** How far some long work has come. `<Progress>` draws it. */
export interface Work {
  readonly label: string
  readonly count: number
  readonly total: number | undefined
  readonly stop: () => void
}

/** What has become of each item, in their order. One that was not tried is as it was before. */
export interface Tally<T> {
  readonly done: readonly T[]
  readonly failed: readonly { readonly item: T; readonly error: AppError }[]
  readonly untried: readonly T[]
}

export interface EachOptions {
  /** Hears how the work goes, and undefined at its end. */
  readonly show?: (work: Work | undefined) => void
  readonly signal?: AbortSignal
}

const atOnce = 4
const shownEveryMs = 100

/** After this many in a row that got no answer, the others would get none either. */
const mostUnanswered = 12

/**
 * Does the work for each item, a few at a time. It goes on past a refusal, and waits out a 429. A stop lets the
 * requests that are under way end, so that their outcome is known.
 */
export async function tryEach<T>(
  items: readonly T[],
  work: (item: T) => Promise<unknown>,
  { show, signal }: EachOptions = {},
): Promise<Tally<T>> {
  const stopper = new AbortController()
  const stopped = eitherSignal(stopper.signal, signal)
  const { patiently, isWaiting } = patience(stopped)
  const pace = paceOf()
  const outcomes = new Map<number, AppError | 'done'>()
  const waiting = items.entries()
  let unanswered = 0

  async function takeTurns(): Promise<void> {
    for (const [at, item] of waiting) {
      await pace()
      if (stopped.aborted) return
      const error = await patiently(() => work(item)).then(() => undefined, toAppError)
      if (!error || !isCancelled(error)) outcomes.set(at, error ?? 'done')
      unanswered = error && isUnanswered(error) ? unanswered + 1 : 0
      const isHopeless = error?.kind === 'unauthenticated' || error?.kind === 'rate-limited'
      if (isHopeless || unanswered === mostUnanswered) stopper.abort()
    }
  }

  function report(): void {
    const counts = { count: formatCount(outcomes.size), total: formatCount(items.length) }
    const label = stopped.aborted
      ? t('Stopping…')
      : isWaiting()
        ? t('{count} of {total}. The server asks for a pause.', counts)
        : t('{count} of {total}', counts)
    show?.({ label, count: outcomes.size, total: items.length, stop: () => stopper.abort() })
  }

  report()
  const timer = setInterval(report, shownEveryMs)
  await Promise.all(Array.from({ length: atOnce }, takeTurns))
  clearInterval(timer)
  show?.(undefined)

  return {
    done: items.filter((_item, at) => outcomes.get(at) === 'done'),
    failed: items.flatMap((item, at) => {
      const error = outcomes.get(at)
      return error instanceof AppError ? { item, error } : []
    }),
    untried: items.filter((_item, at) => !outcomes.has(at)),
  }
}

function isUnanswered(error: AppError): boolean {
  return (
    error instanceof UnknownOutcome ||
    error.kind === 'offline' ||
    error.kind === 'timeout' ||
    (error.status ?? 0) > 501
  )
}

/** Says how much was left undone, if any was. */
export function stopIn({ done, failed, untried }: Tally<unknown>): string | undefined {
  const tried = done.length + failed.length
  return untried.length === 0
    ? undefined
    : t('Stopped after {count} of {total}.', {
        count: formatCount(tried),
        total: formatCount(tried + untried.length),
      })
}

/** One failure that names each item that has failed, under its cause. */
export function failureIn(tally: Tally<{ readonly name: string }>): AppError | undefined {
  const { failed } = tally
  const { error } = failed.find((failure) => failure.error.kind === 'unauthenticated') ?? failed[0] ?? {}
  if (!error) return undefined

  const namesByCause = new Map<string, string[]>(failed.map((failure) => [failure.error.message, []]))
  for (const failure of failed) namesByCause.get(failure.error.message)?.push(failure.item.name)
  const causes = [...namesByCause]
    // Many names would push their cause out of sight.
    .map(([cause, names]) =>
      names.length > 3 ? `${cause} (${names.join(', ')})` : `${names.join(', ')}: ${cause}`,
    )
  const message = [stopIn(tally), ...causes].filter(Boolean).join(' ')
  const all = new AppError(error.kind, { message, cause: failed })
  return failed.some((failure) => failure.error instanceof UnknownOutcome)
    ? new UnknownOutcome(all, () => message)
    : all
}

/** Does the work for each item, four at a time, and goes on past a failure. It then throws one that names them all. */
export async function forEachOf<T extends { readonly name: string }>(
  items: readonly T[],
  work: (item: T) => Promise<unknown>,
): Promise<void> {
  const tally = await tryEach(items, work)
  const failure = failureIn(tally) ?? (tally.untried.length > 0 && new AppError('cancelled'))
  if (failure) throw failure
}
