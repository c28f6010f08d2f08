import { render, screen } from '@testing-library/react'
import { userEvent } from '@testing-library/user-event'
import { expect, test, vi } from 'vitest'
import { RecordActions } from './record-actions'

test.each(['icon', 'default'] as const)('the buttons are named after the record at size %s', async (size) => {
  const done = vi.fn()
  render(<RecordActions name="Tea" size={size} onEdit={() => done('edit')} onDelete={() => done('delete')} />)
  await userEvent.click(screen.getByRole('button', { name: 'Edit Tea' }))
  await userEvent.click(screen.getByRole('button', { name: 'Delete Tea' }))
  expect(done.mock.calls).toEqual([['edit'], ['delete']])
})
