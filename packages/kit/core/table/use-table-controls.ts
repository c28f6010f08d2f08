import { saveFile } from '../browser/save-file'
import { useService } from '../di/react'
import type { Service } from '../di/service'
import type { ListQuery } from '../gateway/resource'
import { filterOf } from '../list/query'
import type { Lister } from '../list/references'
import type { Named } from '../list/seen'
import type { SheetColumns } from '../text/holds'
import { msg } from '../text/translate'
import { events } from '../use-case/events'
import { tellFailure } from '../use-case/middleware/error'
import { settle } from '../use-case/outcome'
import { type Reader, reading } from './reader'
import type { TableStore } from './store'

/** What a table's checkboxes, its bar and its tools need. */
export interface TableControls {
  readonly rowsToggled: (rows: readonly Named[], isSelected: boolean) => void
  /** Reads all that the filter lets through, so that an action touches just the records that were counted. */
  readonly allClicked: () => void
  readonly deselect: (ids: readonly string[]) => void
  readonly columnToggled: (name: string) => void
  readonly exportClicked: (columns: SheetColumns) => void
}

/** The events of a table that shows this query of a list. */
export function useTableControls<T extends { readonly id: string }>(
  recipe: Service<TableStore>,
  list: Lister<T>,
  nameOf: (record: T) => string,
  query: ListQuery,
): TableControls {
  const table = useService(recipe)
  const read = useService(reading)
  const bus = useService(events)
  const filter = filterOf(query)

  async function work(failure: string, task: (reader: Reader) => Promise<void>): Promise<void> {
    if (table.getState().work) return
    const outcome = await settle(read((now) => table.setState({ work: now }), task))
    if (outcome.status === 'failed') tellFailure(bus, failure, outcome.error)
  }

  return {
    rowsToggled: (rows, isSelected) =>
      isSelected ? table.select(filter, rows) : table.deselect(rows.map(({ id }) => id)),
    allClicked: () =>
      void work(msg('They could not all be selected'), async (reader) => {
        const records = (await reader.every(list, query)).map((record) => ({
          id: record.id,
          name: nameOf(record),
        }))
        table.setState({ selection: { filter, records } })
      }),
    deselect: table.deselect,
    columnToggled: (name) =>
      table.setState(({ hidden }) => ({
        hidden: hidden.includes(name) ? hidden.filter((other) => other !== name) : [...hidden, name],
      })),
    exportClicked: (columns) =>
      void work(msg('Nothing was exported'), async (reader) => {
        const { exportOf } = await import('../sheet/export')
        saveFile(await exportOf(reader, list, query, columns))
      }),
  }
}
