import { render, screen } from '@testing-library/react'
import { userEvent } from '@testing-library/user-event'
import { useState } from 'react'
import { expect, test } from 'vitest'
import { MultiSelect } from './reference'

function Days() {
  const [days, setDays] = useState(['mon'])
  return (
    <MultiSelect
      aria-label="Days"
      labels={{ mon: 'Monday', tue: 'Tuesday', wed: 'Wednesday' }}
      value={days}
      onValueChange={setDays}
    />
  )
}

test('several are chosen one after another, each only once, and taken away again', async () => {
  render(<Days />)
  const input = screen.getByRole('combobox', { name: 'Days' })

  await userEvent.click(input)
  expect(screen.getAllByRole('option').map((option) => option.textContent)).toEqual(['Tuesday', 'Wednesday'])
  await userEvent.keyboard('wed{Enter}')
  await userEvent.click(screen.getByRole('button', { name: 'Remove Monday' }))

  expect(screen.getByRole('button')).toHaveAccessibleName('Remove Wednesday')
  expect(input).toHaveFocus()
  expect(input).toHaveValue('')
})
