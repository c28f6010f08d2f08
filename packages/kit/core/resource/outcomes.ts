import type { WithId } from '../gateway/resource'
import { isSame, mayBeStoredAs } from '../gateway/stored'
import { t } from '../text/translate'
import { AppError, hasKind, UnknownOutcome } from '../use-case/errors'
import { isNarrowing } from './asks'
import type { ServerList } from './pages'
import { readAll } from './reading'

// Finds out, by reading, what has become of a write whose answer was lost. Reading can show that it was
// done, and never that it was not: the request may still be on its way.

/** The user has waited once already. */
const patienceMs = 3000

/** After this long, the same values again are meant as another record. */
const retryWindowMs = 300_000

/** A server may also fail after it has stored a write, or on the copy that a browser sends when a connection breaks. */
export function mayBeDone(error: unknown): boolean {
  return error instanceof UnknownOutcome || (error instanceof AppError && (error.status ?? 0) >= 500)
}

/** What a read gives, or undefined if it fails or is slow. */
export function lookAgain<T>(read: (signal: AbortSignal) => Promise<T>): Promise<T | undefined> {
  return read(AbortSignal.timeout(patienceMs)).catch(() => undefined)
}

/** Whether a read says in time that there is no such record. */
export function isGone(get: (signal: AbortSignal) => Promise<unknown>): Promise<boolean> {
  return get(AbortSignal.timeout(patienceMs)).then(
    () => false,
    (error: unknown) => hasKind(error, 'not-found'),
  )
}

/** For `.catch()`, on a delete: it is done if the record is gone. */
export function unlessGone(
  get: (signal: AbortSignal) => Promise<unknown>,
): (error: unknown) => Promise<void> {
  return async (error) => {
    if (!(mayBeDone(error) && (await isGone(get)))) throw error
  }
}

interface Creating<Fields> {
  /** The same list, which notes the ids that it sees. */
  readonly list: (signal?: AbortSignal) => ServerList<WithId<Fields>>
  readonly create: (fields: Fields, send: () => Promise<string | undefined>) => Promise<string | undefined>
}

/**
 * Tells a record that a lost create has made from an older one with the same values. That takes having seen
 * every record beforehand. Otherwise the user hears that there is such a one, and decides.
 */
export function creatingIn<Fields extends object>(
  listOf: (signal?: AbortSignal) => ServerList<WithId<Fields>>,
): Creating<Fields> {
  /** The ids in the last answer that held the whole list. */
  let allIds: Set<string> | undefined
  /** The last create that may yet arrive, and what there was before it. */
  let lost: { readonly fields: Fields; readonly before: ReadonlySet<string>; readonly at: number } | undefined

  const isTwin = (fields: Fields, record: object): boolean =>
    Object.entries(fields).every(([name, sent]) => mayBeStoredAs(sent, Reflect.get(record, name)))

  async function twinOf(
    fields: Fields,
    before: ReadonlySet<string> | undefined,
  ): Promise<string | undefined> {
    const all = await lookAgain((signal) => readAll(listOf(signal).pagesOf({ filters: {} })))
    return all?.find((record) => !before?.has(record.id) && isTwin(fields, record))?.id
  }

  return {
    list(signal) {
      const { can, pagesOf } = listOf(signal)
      return {
        can,
        pagesOf(narrowing) {
          const pages = pagesOf(narrowing)
          return {
            async fetchPage(wanted) {
              const page = await pages.fetchPage(wanted)
              const isWhole = wanted.page === 1 && page.pageCount === 1 && !isNarrowing(narrowing)
              if (isWhole) allIds = new Set(page.items.map(({ id }) => id))
              return page
            },
          }
        },
      }
    },

    async create(fields, send) {
      const isRetry = lost && isSame(lost.fields, fields) && Date.now() - lost.at < retryWindowMs
      const late = isRetry ? await twinOf(fields, lost?.before) : undefined
      const before = allIds
      try {
        return made(late ?? (await send()))
      } catch (error) {
        if (before && (mayBeDone(error) || hasKind(error, 'cancelled'))) {
          lost = { fields, before, at: Date.now() }
        }
        if (!(before ? mayBeDone(error) : error instanceof UnknownOutcome)) throw error
        const twin = await twinOf(fields, before)
        if (twin && before) return made(twin)
        if (!twin || !(error instanceof UnknownOutcome)) throw error
        const message = (): string =>
          `${t('This was probably saved: the server now has one with the same values.')} ${error.reason.text}`
        throw new UnknownOutcome(error.reason, message)
      }
    },
  }

  function made(id: string | undefined): string | undefined {
    lost = undefined
    // One that is made with no id would be taken for the work of the next lost create.
    allIds = id === undefined ? undefined : allIds?.add(id)
    return id
  }
}
