import { render, screen } from '@testing-library/react'
import { userEvent } from '@testing-library/user-event'
import { createRef } from 'react'
import { expect, test, vi } from 'vitest'
import { Field } from './field'
import { RadioGroup } from './radio-group'

test('the field names the group, the ref is the chosen radio, and a click chooses', async () => {
  const [changed, ref] = [vi.fn(), createRef<HTMLInputElement>()]
  render(
    <Field label="Delivery" hint="Express costs more.">
      <RadioGroup ref={ref} options={['Standard', 'Express']} value="Express" onValueChange={changed} />
    </Field>,
  )
  expect(screen.getByRole('radiogroup', { name: 'Delivery' })).toHaveAccessibleDescription(
    'Express costs more.',
  )
  expect(ref.current).toBe(screen.getByRole('radio', { name: 'Express', checked: true }))

  await userEvent.click(screen.getByRole('radio', { name: 'Standard' }))
  expect(changed).toHaveBeenCalledWith('Standard')
})
