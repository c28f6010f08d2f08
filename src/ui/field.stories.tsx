import type { Meta, StoryObj } from '@storybook/react-vite'
import { fn } from 'storybook/test'
import { Checkbox } from './checkbox'
import { Field } from './field'
import { FieldRows, Fieldset } from './fieldset'
import { Input } from './input'

const meta = {
  title: 'Components/Field',
  component: Field,
  args: { label: 'Email', children: <Input type="email" /> },
} satisfies Meta<typeof Field>

export default meta
type Story = StoryObj<typeof meta>

export const Default: Story = {}
export const WithHint: Story = { args: { hint: 'Receipts go here.' } }
export const WithError: Story = { args: { hint: 'Receipts go here.', error: 'Enter an email address.' } }
export const Row: Story = { args: { layout: 'row' } }
export const WithCheckbox: Story = {
  args: { label: 'Gift wrap', layout: 'checkbox', children: <Checkbox /> },
}
export const InAnObject: Story = {
  render: (args) => (
    <Fieldset label="Contact" hint="Optional.">
      <Field {...args} />
    </Fieldset>
  ),
}
export const InRows: Story = {
  render: (args) => (
    <FieldRows
      label="Contacts"
      rowLabel="Contact"
      addLabel="Add contact"
      rows={[1, 2].map((number) => ({
        key: String(number),
        path: `contacts.${number}`,
        number,
        remove: fn(),
      }))}
      add={fn()}
    >
      {() => <Field {...args} />}
    </FieldRows>
  ),
}
