import type { Meta, StoryObj } from '@storybook/react-vite'
import { fn } from 'storybook/test'
import { Field } from './field'
import { FieldRows, Fieldset } from './fieldset'
import { Input } from './input'

const street = (
  <Field label="Street">
    <Input />
  </Field>
)

const meta = {
  title: 'Components/Fieldset',
  component: Fieldset,
  args: { label: 'Address', hint: 'Optional.', children: street },
} satisfies Meta<typeof Fieldset>

export default meta
type Story = StoryObj<typeof meta>

export const OneObject: Story = {}
export const Rows: Story = {
  render: () => (
    <FieldRows
      label="Stops"
      rowLabel="Stop"
      addLabel="Add stop"
      rows={[1, 2].map((number) => ({ key: String(number), path: `stops.${number}`, number, remove: fn() }))}
      add={fn()}
    >
      {() => street}
    </FieldRows>
  ),
}
