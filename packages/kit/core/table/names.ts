import type { Named } from '../list/seen'
import { formatCount } from '../text/count'
import { t } from '../text/translate'

const mostNamed = 5

/** Says which records a question is about: "INV-1, INV-2", or the first few "and 4,995 more". */
export function namesOf(records: readonly Pick<Named, 'name'>[]): string {
  const names = records
    .slice(0, mostNamed)
    .map(({ name }) => name)
    .join(', ')
  const more = records.length - mostNamed
  return more > 0 ? t('{names} and {count} more', { names, count: formatCount(more) }) : names
}
