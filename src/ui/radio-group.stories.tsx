import type { Meta, StoryObj } from '@storybook/react-vite'
import { useState } from 'react'
import { fn } from 'storybook/test'
import { Field } from './field'
import { RadioGroup } from './radio-group'

const meta = {
  title: 'Components/Radio group',
  component: RadioGroup,
  args: { value: null, options: ['Standard', 'Express', 'Collect in person'], onValueChange: fn() },
  render: function Render(args) {
    const [value, setValue] = useState(args.value)
    return (
      <Field label="Delivery">
        <RadioGroup {...args} value={value} onValueChange={setValue} />
      </Field>
    )
  },
} satisfies Meta<typeof RadioGroup>

export default meta
type Story = StoryObj<typeof meta>

export const Empty: Story = {}
export const Chosen: Story = { args: { value: 'Express' } }
