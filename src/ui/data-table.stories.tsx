import type { Meta, StoryObj } from '@storybook/react-vite'
import { useState } from 'react'
import { fn } from 'storybook/test'
import { AddFilter } from './add-filter'
import { Button } from './button'
import { type Columns, DataTable } from './data-table'
import { RecordActions } from './record-actions'
import { TableBar, TableTools } from './table-tools'
import { TagList } from './tags-input'

interface Fields {
  readonly name: string
  readonly notes: string
  readonly tags: readonly string[]
  readonly stock: number
}
type Product = Fields & { readonly id: string }

const columns: Columns<Fields> = {
  name: { label: 'Name', cell: ({ name }) => name },
  notes: { label: 'Notes', cell: ({ notes }) => notes, isLong: true, sortable: false },
  tags: { label: 'Tags', cell: ({ tags }) => <TagList tags={tags} />, sortable: false },
  stock: { label: 'In stock', holds: 'integer', cell: ({ stock }) => stock, align: 'end' },
}

const rows: Product[] = [
  { id: '1', name: 'Honey', notes: 'From the hives on the roof.', tags: ['local'], stock: 34 },
  { id: '2', name: 'Oat biscuits', notes: '', tags: [], stock: 0 },
  {
    id: '3',
    name: 'Tea',
    notes:
      'Picked in spring, dried over pine wood, and packed by hand in tins that keep it fresh for two years or more.',
    tags: ['new', 'organic'],
    stock: 120,
  },
]

const meta = {
  title: 'Components/Data table',
  component: DataTable,
  args: { label: 'Products', columns, rows, nameOf: ({ name }) => name },
} satisfies Meta<typeof DataTable<Fields, Product>>

export default meta
type Story = StoryObj<typeof DataTable<Fields, Product>>

export const Plain: Story = {}

export const Full: Story = {
  args: {
    link: ({ id }, content) => <a href={`#${id}`}>{content}</a>,
    actions: ({ name }) => <RecordActions name={name} onEdit={fn()} onDelete={fn()} />,
    bulkActions: () => (
      <Button variant="destructive" size="sm">
        Delete selected
      </Button>
    ),
  },
  render: function Render(args) {
    const [sort, setSort] = useState<string | undefined>('name')
    const sorted = sort?.endsWith('stock') ? rows.toSorted((a, b) => a.stock - b.stock) : rows
    return (
      <DataTable
        {...args}
        rows={sort?.startsWith('-') ? sorted.toReversed() : sorted}
        sort={sort}
        onSortChange={setSort}
      />
    )
  },
}

export const Selected: Story = {
  ...Full,
  play: ({ canvas, userEvent }) => userEvent.click(canvas.getByRole('checkbox', { name: 'Select Honey' })),
}

const table = {
  selected: rows.slice(0, 1),
  unseen: 0,
  hasMore: true,
  total: 5000,
  hidden: ['notes'],
  work: undefined,
}
const controls = { allClicked: fn(), deselect: fn(), columnToggled: fn(), exportClicked: fn() }
const list = { filterOn: (name: string) => (name === 'stock' ? { to: '200' } : {}), filterChanged: fn() }

export const WithItsTools: Story = {
  render: (args) => (
    <div className="grid gap-4">
      <div className="flex flex-wrap gap-2">
        <AddFilter columns={columns} list={list} />
        <TableTools columns={columns} table={table} controls={controls} />
      </div>
      <DataTable {...args} hidden={table.hidden} selected={table.selected} onSelect={fn()} />
      <TableBar table={table} controls={controls} />
    </div>
  ),
}
