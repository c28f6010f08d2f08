import { render, screen } from '@testing-library/react'
import { expect, test } from 'vitest'
import type { Columns } from './columns'
import { DescriptionList } from './description-list'

const columns: Columns<{ stock: number; notes: string }> = {
  stock: { label: 'In stock', cell: ({ stock }) => stock },
  notes: { label: 'Notes', cell: ({ notes }) => notes },
}

test('an empty field shows a dash, and zero is not empty', () => {
  render(<DescriptionList columns={columns} record={{ stock: 0, notes: '' }} />)
  expect(screen.getAllByRole('term').map((term) => term.textContent)).toEqual(['In stock', 'Notes'])
  expect(screen.getAllByRole('definition').map((value) => value.textContent)).toEqual(['0', '—'])
})
