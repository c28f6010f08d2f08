import { paceOf } from '../browser/pace'
import type { ListQuery } from '../gateway/resource'
import type { Lister } from '../list/references'
import { featureOf } from '../table/in-bulk'
import type { Reader } from '../table/reader'
import { isReferable, type SheetColumn, type SheetColumns } from '../text/holds'
import { localOf } from '../text/local-time'
import { decimalMark } from '../text/numbers'
import { translate } from '../text/translate'
import { ignore } from '../use-case/errors'
import { guarded, guardedValue } from './guard'
import { idsIn, isValue, type Names, namesIn, ownerIn, spelt } from './spelling'
import { csvFile } from './write'

/** Every record that the query lets through, in its order, as a CSV file. */
export async function exportOf(
  reader: Reader,
  list: Lister<{ readonly id: string }>,
  query: ListQuery,
  all: SheetColumns,
): Promise<File> {
  const records = await reader.every(list, query)
  // A computed column that draws markup has no text to give.
  const columns = Object.entries(all).filter(
    ([name, column]) =>
      column.inFile !== false &&
      !records.some((record) => !(name in record) && valueOf(record, name, column) instanceof Object),
  )

  const names = new Map<string, Names>()
  for (const [name, { holds }] of columns) {
    if (!isReferable(holds)) continue
    // A user who may not read those still gets their ids.
    const others = await reader
      .withIds(holds.list, idsIn(records, name), ownerIn(holds, query.filters))
      .catch(ignore('forbidden'))
    names.set(name, namesIn(holds, others ?? []))
  }

  const cellsOf = (record: { readonly id: string }): string[] => [
    guarded(record.id),
    ...columns.map(([name, column]) => {
      const value = valueOf(record, name, column)
      const guard = isValue(value, column.holds) ? guardedValue : guarded
      return guard(spelt(value, column.holds, names.get(name)))
    }),
  ]
  const header = ['Id', ...columns.map(([, { label }]) => guarded(translate(label)))]
  const name = `${featureOf(list)}-${localOf(new Date().toISOString()).slice(0, 10)}.csv`
  // Where numbers have a decimal comma, Excel expects semicolons.
  return csvFile(name, decimalMark() === ',' ? ';' : ',', header, records, cellsOf, paceOf(reader.signal))
}

function valueOf(record: object, name: string, { cell }: SheetColumn): unknown {
  return name in record ? Reflect.get(record, name) : cell(record as never)
}
