import { type AppStorage, storage } from '../browser/storage'
import { currentScope } from '../di/container'
import { type Service, service } from '../di/service'
import { parseJson } from '../http/json'
import type { Named } from '../list/seen'
import { createBatchedStore, type Store } from '../state/store'
import { failureIn, stopIn, type Tally, tryEach, type Work } from '../use-case/each'
import { AppError } from '../use-case/errors'
import { type Events, events } from '../use-case/events'

/** The records that the user has ticked, on any page, and what `filterOf` said of the list at that time. */
export interface RowSelection {
  readonly filter: string
  readonly records: readonly Named[]
}

export interface TableState {
  readonly selection: RowSelection
  /** The names of the columns that the user has hidden. One that is added later therefore shows. */
  readonly hidden: readonly string[]
  readonly work: Work | undefined
}

/** What a user has made of one feature's table. */
export interface TableStore extends Store<TableState> {
  /** Adds to the selection. What was selected under another filter goes. */
  readonly select: (filter: string, records: readonly Named[]) => void
  readonly deselect: (ids: readonly string[]) => void
  /**
   * Does the work for each record, and has the table show how it goes. `onDone` gets the ids for which it has
   * succeeded. If any has failed, it then throws one failure that names them all.
   */
  readonly forEach: (
    records: readonly Named[],
    work: (record: Named) => Promise<unknown>,
    onDone: (ids: readonly string[]) => void,
  ) => Promise<void>
}

/** The recipe of the store for the table of the feature with this name. The browser keeps the hidden columns. */
/* @__NO_SIDE_EFFECTS__ */
export function tableStore(name: string): Service<TableStore> {
  return service({
    name: `${name}.table`,
    lifetime: 'scoped',
    kind: 'store',
    needs: { kept: storage, scope: currentScope, bus: events },
    create({ kept, scope: { signal }, bus }): TableStore {
      const store = createBatchedStore<TableState>({
        selection: { filter: '', records: [] },
        hidden: [],
        work: undefined,
      })
      keepHidden(store, kept, `columns.${name}:v1`, signal)

      return {
        ...store,
        select(filter, records) {
          const { selection } = store.getState()
          const all = [...(selection.filter === filter ? selection.records : []), ...records]
          store.setState({
            selection: { filter, records: [...new Map(all.map((each) => [each.id, each])).values()] },
          })
        },
        deselect(ids) {
          const { filter, records } = store.getState().selection
          const gone = new Set(ids)
          store.setState({ selection: { filter, records: records.filter(({ id }) => !gone.has(id)) } })
        },
        async forEach(records, work, onDone) {
          const tally = await tryEach(records, work, { signal, show: (now) => store.setState({ work: now }) })
          onDone(tally.done.map(({ id }) => id))
          conclude(tally, bus)
        },
      }
    },
  })
}

/** Throws unless all of the work was done. A stop is no failure, so it gets a plain notice. */
export function conclude(tally: Tally<Named>, bus: Events): void {
  const failure = failureIn(tally)
  if (failure) throw failure
  const stop = stopIn(tally)
  if (!stop) return
  bus.emit('success', stop)
  throw new AppError('cancelled')
}

function keepHidden(store: Store<TableState>, kept: AppStorage, key: string, signal: AbortSignal): void {
  function read(): void {
    const stored = parseJson(kept.get(key) ?? '[]')
    store.setState({ hidden: Array.isArray(stored) ? stored.map(String) : [] })
  }
  read()
  kept.watch(key, read, signal)
  store.subscribe(({ hidden }, before) => hidden !== before.hidden && kept.set(key, JSON.stringify(hidden)))
}
