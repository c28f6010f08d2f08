import { render, screen } from '@testing-library/react'
import { userEvent } from '@testing-library/user-event'
import { useState } from 'react'
import { expect, test } from 'vitest'
import { type Columns, DataTable } from './data-table'

const columns: Columns<{ name: string; notes: string }> = {
  name: { label: 'Name', cell: ({ name }) => name },
  notes: { label: 'Notes', cell: ({ notes }) => notes, sortable: false },
}
const tea = { id: '1', name: 'Tea', notes: '' }
const honey = { id: '2', name: 'Honey', notes: '' }

function Products({ rows = [tea, honey] }) {
  const [sort, setSort] = useState<string>()
  return (
    <DataTable
      label="Products"
      columns={columns}
      rows={rows}
      nameOf={({ id, name }) => name || `Product ${id}`}
      link={({ id }, content) => <a href={`/products/${id}`}>{content}</a>}
      sort={sort}
      onSortChange={setSort}
      bulkActions={(selected) => <button>{`Delete ${selected.map(({ name }) => name).join(', ')}`}</button>}
    />
  )
}

test('a header cycles through ascending, descending and no order', async () => {
  render(<Products />)
  for (const order of ['ascending', 'descending', null]) {
    await userEvent.click(screen.getByRole('button', { name: 'Name' }))
    expect(screen.getByRole('columnheader', { name: 'Name' }).getAttribute('aria-sort')).toBe(order)
  }
  expect(screen.queryByRole('button', { name: 'Notes' })).not.toBeInTheDocument()
})

test('the first column links to the record, even when it is empty', () => {
  render(<Products rows={[tea, { ...honey, name: '' }]} />)
  expect(screen.getAllByRole('link').map((link) => link.textContent)).toEqual(['Tea', 'Product 2'])
})

test('the selection counts only rows that are shown', async () => {
  const { rerender } = render(<Products />)
  const all = screen.getByRole('checkbox', { name: 'Select all' })
  await userEvent.click(screen.getByRole('checkbox', { name: 'Select Tea' }))
  expect(all).toBePartiallyChecked()
  await userEvent.click(all)
  expect(screen.getByText('2 selected')).toBeVisible()

  rerender(<Products rows={[honey]} />)
  expect(screen.getByText('1 selected')).toBeVisible()
  expect(screen.getByRole('button', { name: 'Delete Honey' })).toBeVisible()

  await userEvent.click(all)
  expect(screen.queryByRole('button', { name: /Delete/ })).not.toBeInTheDocument()
})
