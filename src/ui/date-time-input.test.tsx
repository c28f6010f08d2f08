import { fireEvent, render, screen } from '@testing-library/react'
import { expect, test, vi } from 'vitest'
import { DateTimeInput } from './date-time-input'

function renderInput(value: string | null) {
  const changed = vi.fn()
  const inputOf = (shown: string | null) => (
    <DateTimeInput aria-label="Starts at" value={shown} onValueChange={changed} />
  )
  const { rerender } = render(inputOf(value))
  const show = (next: string | null) => rerender(inputOf(next))
  return { input: screen.getByLabelText<HTMLInputElement>('Starts at'), changed, show }
}

test('an instant is edited in local time, and keeps its seconds until then', () => {
  const { input, changed } = renderInput(new Date(2030, 4, 17, 9, 30, 45).toISOString())
  expect(input).toHaveValue('2030-05-17T09:30')

  fireEvent.blur(input)
  fireEvent.change(input, { target: { value: '2030-12-01T18:00' } })
  fireEvent.change(input, { target: { value: '' } })
  expect(changed.mock.calls).toEqual([[new Date(2030, 11, 1, 18).toISOString()], ['']])
})

test('it follows a value that its owner changes', () => {
  const { input, show } = renderInput(new Date(2030, 4, 17).toISOString())
  show(null)
  expect(input).toHaveValue('')
})

test('half a date does not pass as empty', () => {
  const { input, changed } = renderInput(null)
  vi.spyOn(input.validity, 'badInput', 'get').mockReturnValue(true)
  fireEvent.keyUp(input, { key: '5' })
  expect(changed).toHaveBeenCalledWith('incomplete')
})
