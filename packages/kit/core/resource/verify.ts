import { type Ask, narrowingOf } from './asks'
import { cached } from './cached'
import { isRefusal } from './pager'
import type { Pages, ServerList, ServerPage } from './pages'
import { allMeet, findsKnown, isInOrder, type Probe, prove } from './proofs'

/** What a resource has learnt: true for an ask that its server honours, false for one that it does not. */
export interface Trust {
  readonly of: (ask: Ask) => boolean | undefined
  readonly note: (ask: Ask, isHonoured: boolean) => void
}

/** `tell` hears once of each ask that is not honoured. */
export function noTrust(tell?: (ask: Ask) => void): Trust {
  const verdicts = new Map<string, boolean>()
  const keyOf = ({ kind, field }: Ask): string => `${kind} ${field}`
  return {
    of: (ask) => verdicts.get(keyOf(ask)),
    note(ask, isHonoured) {
      if (verdicts.get(keyOf(ask)) === false) return
      verdicts.set(keyOf(ask), isHonoured)
      if (!isHonoured) tell?.(ask)
    },
  }
}

/** The server has not done what it was asked, so the list must be got another way. */
export class NotHonoured extends Error {}

/** The pages for these asks. In place of a page that cannot be trusted, it throws `NotHonoured`. */
export function verified<T extends { readonly id: string }>(
  server: ServerList<T>,
  asks: readonly Ask[],
  trust: Trust,
): Pages<T> {
  const fresh = (): ((some: readonly Ask[]) => Pages<T>) =>
    cached((some) => server.pagesOf(narrowingOf(some)))
  const pagesOf = fresh()

  function note(verdicts: readonly (readonly [Ask, boolean | undefined])[]): void {
    for (const [ask, verdict] of verdicts) if (verdict !== undefined) trust.note(ask, verdict)
    // More records than were asked for by id do no harm.
    if (verdicts.some(([{ kind }, verdict]) => verdict === false && kind !== 'ids')) throw new NotHonoured()
  }

  /** Finds the ask that the server will not have. If it takes each by itself, the failure had another cause. */
  async function afterRefusal(error: unknown, probe: Probe<T>): Promise<ServerPage<T>> {
    if (!isRefusal(error)) throw error
    const mayBeValue = ({ kind }: Ask): boolean => kind === 'filter' && error.status !== 500
    const suspects = asks.filter((ask) => !trust.of(ask) || mayBeValue(ask))
    if (suspects.length === 0 || !(await probe([], 1))) throw error
    for (const ask of suspects) {
      if (await probe([ask], 1)) continue
      // Django refuses the id of a record that is gone, though it filters by any other.
      if (mayBeValue(ask) && (await findsKnown(ask, probe))) return { items: [], total: 0, pageCount: 1 }
      trust.note(ask, false)
      throw new NotHonoured()
    }
    throw error
  }

  return {
    async fetchPage(wanted) {
      const probeOf =
        (source: typeof pagesOf): Probe<T> =>
        (some, page = wanted.page) =>
          source(some)
            .fetchPage({ ...wanted, page, offset: page === 1 ? 0 : wanted.offset })
            .catch((error: unknown) => (isRefusal(error) ? undefined : Promise.reject(error)))

      const answer = await pagesOf(asks)
        .fetchPage(wanted)
        .catch((error: unknown) => afterRefusal(error, probeOf(fresh())))
      const fits = (ask: Ask): boolean =>
        ask.kind === 'sort' && server.can.checksOrder
          ? isInOrder(answer.items, ask)
          : allMeet(answer.items, ask)
      note(asks.map((ask) => [ask, fits(ask) && undefined]))
      for (const ask of asks.filter((each) => trust.of(each) === undefined)) {
        note([[ask, await prove(ask, asks, answer, wanted.page, probeOf(pagesOf))]])
      }
      return answer
    },
  }
}
