import type { Meta, StoryObj } from '@storybook/react-vite'
import { useState } from 'react'
import { fn } from 'storybook/test'
import { DayInput } from './day-input'
import { Field } from './field'

const meta = {
  title: 'Components/Day input',
  component: DayInput,
  args: { value: null, onValueChange: fn() },
  render: function Render(args) {
    const [value, setValue] = useState(args.value)
    return (
      <Field label="Due on">
        <DayInput {...args} value={value} onValueChange={setValue} />
      </Field>
    )
  },
} satisfies Meta<typeof DayInput>

export default meta
type Story = StoryObj<typeof meta>

export const Empty: Story = {}
export const Filled: Story = { args: { value: '2030-05-17' } }
