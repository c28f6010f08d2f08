import { fireEvent, render, screen } from '@testing-library/react'
import { userEvent } from '@testing-library/user-event'
import { expect, test, vi } from 'vitest'
import { Field } from './field'
import { FileInput, FileLink } from './file-input'

const stored = { name: 'old.pdf', url: '/files/1' }
const file = new File(['Tea'], 'new.txt')

test('a file is replaced or removed, but not by dismissing the chooser', async () => {
  const changed = vi.fn()
  render(
    <Field label="Attachment">
      <FileInput value={stored} onValueChange={changed} />
    </Field>,
  )
  const input = screen.getByLabelText('Attachment')
  expect(input).toHaveAccessibleDescription('old.pdf')

  await userEvent.upload(input, file)
  fireEvent.change(input, { target: { files: [] } })
  await userEvent.click(screen.getByRole('button', { name: 'Remove old.pdf' }))
  expect(changed.mock.calls).toEqual([[file], [null]])
  expect(input).toHaveFocus()
})

test('an upload shows its progress, and can be cancelled', async () => {
  const cancel = vi.fn()
  render(<FileInput value={stored} onValueChange={vi.fn()} upload={{ progress: 0.4, cancel }} />)
  expect(screen.getByRole('progressbar')).toHaveAttribute('value', '0.4')
  await userEvent.click(screen.getByRole('button', { name: 'Cancel upload' }))
  expect(cancel).toHaveBeenCalledOnce()
})

test('a chosen file has an address for as long as its link is shown', () => {
  vi.spyOn(URL, 'createObjectURL').mockReturnValue('blob:new')
  const revoke = vi.spyOn(URL, 'revokeObjectURL').mockReturnValue()
  const { rerender } = render(<FileLink file={file} />)
  expect(screen.getByRole('link', { name: 'new.txt' })).toHaveAttribute('href', 'blob:new')

  rerender(<FileLink file={stored} />)
  expect(screen.getByRole('link', { name: 'old.pdf' })).toHaveAttribute('href', '/files/1')
  expect(revoke).toHaveBeenCalledWith('blob:new')
})

test.each(['javascript:void 0', ' Java\nScript:void 0', 'http://', ''])('%j is no link', (url) => {
  render(<FileLink file={{ name: 'odd.pdf', url }} />)
  expect(screen.getByText('odd.pdf').closest('a')).toBeNull()
})
