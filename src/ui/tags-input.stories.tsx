import type { Meta, StoryObj } from '@storybook/react-vite'
import { useState } from 'react'
import { fn } from 'storybook/test'
import { Field } from './field'
import { TagList, TagsInput } from './tags-input'

const meta = {
  title: 'Components/Tags input',
  component: TagsInput,
  args: { value: [], onValueChange: fn() },
  render: function Render(args) {
    const [value, setValue] = useState(args.value)
    return (
      <Field label="Tags">
        <TagsInput {...args} value={value} onValueChange={setValue} />
      </Field>
    )
  },
} satisfies Meta<typeof TagsInput>

export default meta
type Story = StoryObj<typeof meta>

export const Empty: Story = {}
export const Filled: Story = { args: { value: ['billing', 'urgent', 'needs a second opinion'] } }
export const Invalid: Story = { args: { 'aria-invalid': true } }
export const List: Story = { ...Filled, render: ({ value }) => <TagList tags={value} /> }
