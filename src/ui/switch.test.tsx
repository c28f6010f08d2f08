import { render, screen } from '@testing-library/react'
import { userEvent } from '@testing-library/user-event'
import { expect, test } from 'vitest'
import { Field } from './field'
import { Switch } from './switch'

test('Space turns it on', async () => {
  render(
    <Field label="Updates" layout="checkbox">
      <Switch />
    </Field>,
  )
  await userEvent.keyboard('{Tab} ')
  expect(screen.getByRole('switch', { name: 'Updates' })).toBeChecked()
})
