import type { Meta, StoryObj } from '@storybook/react-vite'
import { useState } from 'react'
import { fn } from 'storybook/test'
import { DateTimeInput } from './date-time-input'
import { Field } from './field'

const meta = {
  title: 'Components/Date-time input',
  component: DateTimeInput,
  args: { value: null, onValueChange: fn() },
  render: function Render(args) {
    const [value, setValue] = useState(args.value)
    return (
      <Field label="Starts at">
        <DateTimeInput {...args} value={value} onValueChange={setValue} />
      </Field>
    )
  },
} satisfies Meta<typeof DateTimeInput>

export default meta
type Story = StoryObj<typeof meta>

export const Empty: Story = {}
export const Filled: Story = { args: { value: '2030-05-17T09:30:00Z' } }
