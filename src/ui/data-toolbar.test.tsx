import { render, screen } from '@testing-library/react'
import { userEvent } from '@testing-library/user-event'
import { useState } from 'react'
import { expect, test, vi } from 'vitest'
import { DataToolbar, SelectFilter, yesOrNo } from './data-toolbar'

function Invoices() {
  const [paid, setPaid] = useState('')
  const list = { text: '', textTyped: vi.fn(), isNarrowed: paid !== '', clearClicked: () => setPaid('') }
  return (
    <DataToolbar searchLabel="Search invoices" list={list} count="12 invoices">
      <SelectFilter label="Paid" options={yesOrNo} value={paid} onValueChange={setPaid} />
    </DataToolbar>
  )
}

test('a filter can be cleared, and the focus goes to the search', async () => {
  render(<Invoices />)
  const filter = screen.getByRole('combobox', { name: 'Filter by paid' })
  await userEvent.selectOptions(filter, 'No')
  expect(filter).toHaveValue('false')

  await userEvent.click(screen.getByRole('button', { name: 'Clear filters' }))
  expect(filter).toHaveDisplayValue('All')
  expect(screen.queryByRole('button', { name: 'Clear filters' })).not.toBeInTheDocument()
  expect(screen.getByRole('searchbox', { name: 'Search invoices' })).toHaveFocus()
})
