import type { Meta, StoryObj } from '@storybook/react-vite'
import { type ReactNode, useState } from 'react'
import { fn } from 'storybook/test'
import { Combobox } from './combobox'
import { DataToolbar, SelectFilter, yesOrNo } from './data-toolbar'
import { withLabels } from './options'

const unfiltered = { text: '', status: '', paid: '', customer: '' }

function Invoices(initial: Partial<typeof unfiltered>): ReactNode {
  const [filters, setFilters] = useState({ ...unfiltered, ...initial })
  const list = {
    text: filters.text,
    textTyped: (text: string) => setFilters({ ...filters, text }),
    isNarrowed: Object.values(filters).some(Boolean),
    clearClicked: () => setFilters(unfiltered),
  }

  return (
    <DataToolbar
      searchLabel="Search invoices"
      list={list}
      count={list.isNarrowed ? '3 invoices' : '12 invoices'}
    >
      <SelectFilter
        label="Status"
        options={['draft', 'sent']}
        value={filters.status}
        onValueChange={(status) => setFilters({ ...filters, status })}
      />
      <SelectFilter
        label="Paid"
        options={yesOrNo}
        value={filters.paid}
        onValueChange={(paid) => setFilters({ ...filters, paid })}
      />
      <Combobox
        aria-label="Filter by customer"
        placeholder="Customer"
        options={withLabels(['Ada Lovelace', 'Grace Hopper'])}
        value={filters.customer}
        valueLabel={filters.customer}
        onValueChange={(customer) => setFilters({ ...filters, customer })}
        onSearch={fn()}
      />
    </DataToolbar>
  )
}

const meta = { title: 'Components/Data toolbar', component: Invoices } satisfies Meta<typeof Invoices>

export default meta
type Story = StoryObj<typeof meta>

export const Default: Story = {}
export const Narrowed: Story = { args: { status: 'sent', customer: 'Ada Lovelace' } }
