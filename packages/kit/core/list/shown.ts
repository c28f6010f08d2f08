import type { ListQuery, Paged } from '../gateway/resource'
import { type RecordChange, withChanges } from '../state/records'
import { t } from '../text/translate'
import type { Load, Loaded } from '../use-case/use-query-use-case'
import { isNarrowed } from './query'

// What the presenters of every resource derive alike. Spread the result, and add what is the feature's own.

interface Item {
  readonly id: string
}

interface Notice {
  readonly title: string
  readonly description: string
}

interface Source<T> {
  readonly pending: readonly RecordChange<NoInfer<T>>[]
  readonly nameOf: (record: NoInfer<T>) => string
}

/** Whole phrases, because other languages cannot make them from a noun. */
interface ListWords {
  readonly count: (total: number) => string
  readonly none: string
  readonly noMatch: string
}

/** One page of a list, as a view draws it. */
export interface ListShown<T> {
  readonly rows: readonly T[]
  readonly nameOf: (record: T) => string
  /** "30 invoices", "Loading…" under a new search, or '' while that is not known. */
  readonly count: string
  readonly total?: number
  readonly empty: Notice | undefined
  readonly pager: { readonly page: number; readonly pageCount: number | undefined } | undefined
  readonly load: Load
}

/** Lays the pending changes over a page of a list, and says what goes around it. */
export function listShown<T extends Item>(
  source: Source<T> & {
    readonly query: ListQuery
    readonly list: Loaded<Paged<T>>
    readonly words: ListWords
    readonly canAdd?: false
  },
): ListShown<T> {
  const { query, list, pending, nameOf, words, canAdd = true } = source
  const { items = [], total: stored, pageCount } = list.data ?? {}
  const { isPrevious } = list.load
  const rows = withChanges(items, pending)
  const total = stored === undefined ? undefined : stored - items.length + rows.length
  const isEmpty = rows.length === 0 && pageCount === 1
  // The page that was asked for, even while the last one still shows, so that two quick clicks count twice.
  const page = Math.min(query.page ?? 1, pageCount ?? Infinity)
  const notice = isNarrowed(query)
    ? { title: words.noMatch, description: t('Try other words, or clear the filters.') }
    : {
        title: words.none,
        description: canAdd ? t('Add the first one with the button above.') : t('They will show here.'),
      }

  return {
    rows,
    nameOf,
    count: isPrevious ? t('Loading…') : total === undefined ? '' : words.count(total),
    total,
    empty: isEmpty ? notice : undefined,
    pager: list.load.hasData && !isEmpty ? { page, pageCount } : undefined,
    // That the last search found nothing says nothing of this one.
    load: isPrevious && isEmpty ? { ...list.load, hasData: false } : list.load,
  }
}

/** One record, as its page draws it. */
export interface RecordShown<T> {
  readonly title: string
  readonly record: T | undefined
  /** Set if there is no such record, which is an answer and no failure. */
  readonly missing: Notice | undefined
  readonly load: Load
}

/** Lays the pending changes over a record. One that is being deleted stays until its page is left. */
export function recordShown<T extends Item>(
  source: Source<T> & {
    readonly one: Loaded<T>
    readonly words: { readonly noun: string; readonly notFound: string }
  },
): RecordShown<T> {
  const { one, pending, nameOf, words } = source
  if (one.load.error?.kind === 'not-found') {
    return {
      title: words.notFound,
      record: undefined,
      missing: {
        title: t('Nothing is here'),
        description: t('It may have been deleted, or the link may be mistyped.'),
      },
      load: { ...one.load, hasData: true, error: undefined },
    }
  }
  const record = one.data && (withChanges([one.data], pending)[0] ?? one.data)
  return { title: record ? nameOf(record) : words.noun, record, missing: undefined, load: one.load }
}
