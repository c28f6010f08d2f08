import { meets, textsIn } from '../gateway/conditions'
import { compareValues, pageOf } from '../gateway/page-of'
import { type Ask, conditionOf } from './asks'
import type { ServerPage } from './pages'
import { readAllLimit } from './reading'

// A row that does not belong shows at once. A wrong count, or a row that is missing, shows only beside the answer
// to another request. These find out with as few of those as they can.

interface Item {
  readonly id: string
}

/** Another request, for the same page unless one is given. Undefined if the server refuses it. */
export type Probe<T> = (asks: readonly Ask[], page?: number) => Promise<ServerPage<T> | undefined>

/** A filter that is no field of the records cannot be checked by them. */
export function allMeet(items: readonly Item[], ask: Ask): boolean {
  const condition = conditionOf(ask)
  return !condition || items.every((item) => !(ask.field in item) || meets(item, condition))
}

/** A database orders some texts in another way than the browser does, so one step in four may go back. */
export function isInOrder(items: readonly Item[], { field, values: [direction] }: Ask): boolean {
  const held = items.flatMap((item) => textsIn(item, field)[0] || [])
  const steps = held
    .slice(1)
    .map((value, at) => compareValues(held[at], value, direction === 'desc' ? -1 : 1))
    .filter(Boolean)
  return steps.filter((step) => step > 0).length * 4 <= steps.length
}

/** Whether the server honours an ask, or undefined if this answer is right either way. */
export async function prove<T extends Item>(
  ask: Ask,
  asks: readonly Ask[],
  answer: ServerPage<T>,
  page: number,
  probe: Probe<T>,
): Promise<boolean | undefined> {
  const { kind, field, values } = ask
  const { items } = answer
  if (kind === 'ids') return undefined
  if (!items[0] && (page > 1 || !conditionOf(ask))) return undefined
  if (!items[0] && asks.length > 1) {
    const alone = await probe([ask])
    return !!alone && allMeet(alone.items, ask) && prove(ask, [ask], alone, page, probe)
  }
  if (items[0] && conditionOf(ask) && !(field in items[0])) return undefined

  const seen = new Set(items.flatMap((item) => textsIn(item, field)))
  const isWhole = page === 1 && answer.pageCount === 1
  const isSameWith = async (others: readonly string[] | undefined): Promise<boolean> => {
    const isCounted = kind !== 'sort' && (answer.total ?? 0) > items.length
    const changed = asks.flatMap((each) => (each !== ask ? each : others ? { ...ask, values: others } : []))
    const other = await probe(changed, isCounted ? 1 : page)
    return !!other && (isCounted ? other.total === answer.total : idsOf(other) === idsOf(answer))
  }

  if (kind === 'sort') {
    const isFlat = new Set(items.map((item) => textsIn(item, field).join())).size === 1
    if (isFlat && isWhole) return undefined
    return (await isSameWith([values[0] === 'asc' ? 'desc' : 'asc'])) ? isFlat && undefined : true
  }
  const found = values.filter((value) => seen.has(value))
  if (kind === 'anyOf' && found.length < 2) {
    if (found[0] && !isWhole && !(await isSameWith(found))) return true
    // A server that expects one value takes the first or the last.
    if (!(await isSameWith(values.toReversed()))) return false
  }
  if (!items[0]) return findsKnown(ask, probe, field.endsWith('Id'))
  if (isWhole && (kind !== 'search' || pageOf(items, { q: values[0] }).total === items.length)) {
    return undefined
  }
  // The same answer without the ask may mean that every record meets it. The same answer to its opposite may not.
  return !(await isSameWith(undefined)) || !(await isSameWith(values.map((value) => unlike(kind, value))))
}

/**
 * Whether the server finds a record by a value that it is known to have. Some answer with nothing to what they do
 * not understand. `isFrugal` spares that request where the list is too long to be read here anyway.
 */
export async function findsKnown<T extends Item>(
  ask: Ask,
  probe: Probe<T>,
  isFrugal = false,
): Promise<boolean | undefined> {
  const { items = [], total = 0 } = (await probe([], 1)) ?? {}
  const filled = items.filter((item) => textsIn(item, ask.field)[0])
  const missed = filled.some((item) => allMeet([item], ask))
  const [value] = filled.flatMap((item) => textsIn(item, ask.field))
  if (!value || (isFrugal && !missed && total > readAllLimit)) return undefined

  const known = missed
    ? ask
    : { ...ask, values: ask.kind === 'anyOf' ? ask.values.toSpliced(1, 0, value) : [value] }
  const found = (await probe([known], 1))?.items ?? []
  return found.length > 0 && allMeet(found, known)
}

function idsOf({ items }: ServerPage<Item>): string {
  return items.map(({ id }) => id).join()
}

/** A value of the same type that other records would meet, if any do. */
function unlike(kind: Ask['kind'], value: string): string {
  if (kind === 'search') return 'zqxjkvw'
  if (kind === 'from' || kind === 'to') {
    const [year, number] = kind === 'from' ? ['9996', '2147483647'] : ['1004', '-2147483648']
    return /^\d{4}-/.test(value) ? year + value.slice(4) : number
  }
  if (value === 'true' || value === 'false') return String(value === 'false')
  return value.slice(0, -1) + (value.endsWith('1') ? '2' : '1')
}
