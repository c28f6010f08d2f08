import { pageOf, pageSize } from '../gateway/page-of'
import type { ListQuery, Paged } from '../gateway/resource'
import { t, translate } from '../text/translate'
import { wordsOf } from '../text/words'
import { ignore } from '../use-case/errors'
import { type Abilities, type Ask, asksOf, isOffered, type Narrowing } from './asks'
import { cached } from './cached'
import { type Copies, everything, noCopies } from './copies'
import { type Pages, readPage, readSome, type ServerList } from './pages'
import { readAll } from './reading'
import { NotHonoured, noTrust, type Trust, verified } from './verify'

export type { Abilities, Narrowing, ServerList }

/** What a resource remembers from one query to the next. */
export interface Memory<T> {
  readonly trust: Trust
  readonly copies: Copies<T>
}

/** More would make a URL that some servers refuse. */
const idsAtOnce = 100

/** Leaves to the server what it does, and does the rest here, on all the records. */
export async function list<T extends { readonly id: string }>(
  server: ServerList<T>,
  getOne: (id: string) => Promise<T>,
  query: ListQuery,
  { trust, copies }: Memory<T> = { trust: noTrust(), copies: noCopies() },
): Promise<Paged<T>> {
  const isAsked = (ask: Ask): boolean => isOffered(server.can, ask) && trust.of(ask) !== false

  /** A list that was thought to have no pages may come with a link to its second. */
  const hasPages = async ({ fetchPage }: Pages<T>): Promise<boolean> =>
    !!(server.can.paging ?? (await fetchPage({ page: 1, size: pageSize, offset: 0 })).cursor)

  async function search(): Promise<Paged<T>> {
    const asks = asksOf(query)
    const left = asks.find((ask) => !isAsked(ask))
    // What must be read whole is sorted here, so that one copy serves every order.
    const narrowing = asks.filter((ask) => isAsked(ask) && !(left && ask.kind === 'sort'))
    const isSearched = narrowing.some(({ kind }) => kind === 'search')
    const sent = !isSearched && copies.has(everything) ? [] : narrowing
    const key = JSON.stringify(sent)

    const pagesFor = cached((some: readonly Ask[]) => verified(server, some, trust))
    const isLeftToServer =
      !left && !query.all && (copies.has(key) ? server.can.paging : await hasPages(pagesFor(asks)))
    if (isLeftToServer) return readPage(pagesFor(asks), query.page ?? 1)

    const all = await copies.read(key, pagesFor(sent), getOne, left && (() => causeOf(left)))
    const isSorted = sent.some(({ kind }) => kind === 'sort')
    return pageOf(all, {
      ...query,
      q: isSearched ? undefined : query.q,
      sort: isSorted ? undefined : query.sort,
    })
  }

  async function byIds(ids: readonly string[]): Promise<readonly T[]> {
    const ask: Ask = { kind: 'ids', field: 'id', values: ids }
    const isCopied = copies.has(everything)
    const isNarrowed = !isCopied && isAsked(ask)
    const fetchOne = cached(getOne)
    const pages = verified(server, isNarrowed ? [ask] : [], trust)
    const isWhole = isCopied || !(await hasPages(pages))
    const found = await (!isWhole
      ? readSome(pages, fetchOne, ids)
      : isNarrowed
        ? readAll(pages)
        : copies.read(everything, pages, getOne))
    if (!isCopied && !(isNarrowed && isAsked(ask))) return found

    // One that is missing may be newer than the copy, or the server may have misread the ids. It is not yet "deleted".
    const missing = ids.filter((id) => !found.some((record) => record.id === id))
    const late = (await Promise.all(missing.map((id) => fetchOne(id).catch(ignore('not-found'))))).filter(
      (record) => record !== undefined,
    )
    if (isNarrowed && late.length > 0) trust.note(ask, false)
    return [...found, ...late]
  }

  /** Each time that the server fails an ask, there is one fewer to make. */
  const persisting = <Result>(attempt: () => Promise<Result>): Promise<Result> =>
    attempt().catch((error: unknown) =>
      error instanceof NotHonoured ? persisting(attempt) : Promise.reject(error),
    )

  const { ids } = query
  if (!ids) return copies.answering(query, () => persisting(search))
  const found = new Map<string, T>()
  for (let at = 0; at < ids.length; at += idsAtOnce) {
    for (const record of await persisting(() => byIds(ids.slice(at, at + idsAtOnce)))) {
      found.set(record.id, record)
    }
  }
  return pageOf([...found.values()], query)
}

function causeOf({ kind, field: name }: Ask): string {
  const field = translate(wordsOf(name.replace(/Ids?$/, '')))
  if (kind === 'search') return t('The server cannot search this list.')
  return kind === 'sort'
    ? t('The server cannot sort by “{field}”.', { field })
    : t('The server cannot filter by “{field}”.', { field })
}
