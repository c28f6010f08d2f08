import { act, waitFor } from '@testing-library/react'
import { expect, test } from 'vitest'
import {
  inMemoryResource,
  listInput,
  query,
  recordChanges,
  recordKeys,
  tableStore,
  transaction,
  useQueryUseCase,
  useStoreState,
} from '#core'
import { deferred, renderUnit } from '#testing'

const keys = recordKeys<{ id: string; name: string }>('notes')
const table = tableStore('notes')
const remove = transaction({
  name: 'notes.remove',
  needs: { changes: recordChanges(keys), table },
  commit(deps, ids: readonly string[]) {
    deps.changes.confirm(ids.map((id) => ({ id, isDeleted: true })))
    deps.table.deselect(ids)
  },
})

test('deleted records leave the rows and the selection in the same render', async () => {
  const notes = inMemoryResource([{ name: 'a' }, { name: 'b' }, { name: 'c' }])
  const answers = [notes.list(), deferred<never>().promise]
  const getNotes = query({
    name: 'notes.get',
    input: listInput,
    key: keys.lists.of,
    handle: () => answers.shift()!,
  })
  const seen = new Set<string>()
  const { container } = renderUnit(() => {
    const rows = useQueryUseCase(getNotes, {}).data?.total
    seen.add(`${rows} rows, ${useStoreState(table).selection.records.length} selected`)
  })
  await waitFor(() => expect(seen).toContain('3 rows, 0 selected'))
  act(() => container.get(table).select('', notes.all()))
  seen.clear()

  act(() => container.get(remove).commit(['1', '3']))

  expect([...seen]).toEqual(['1 rows, 1 selected'])
})
