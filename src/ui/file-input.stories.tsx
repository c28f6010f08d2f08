import type { Meta, StoryObj } from '@storybook/react-vite'
import { useState } from 'react'
import { fn } from 'storybook/test'
import { Field } from './field'
import { FileInput, FileLink } from './file-input'

const meta = {
  title: 'Components/File input',
  component: FileInput,
  args: { value: null, onValueChange: fn() },
  render: function Render(args) {
    const [value, setValue] = useState(args.value)
    return (
      <Field label="Attachment">
        <FileInput {...args} value={value} onValueChange={setValue} />
      </Field>
    )
  },
} satisfies Meta<typeof FileInput>

export default meta
type Story = StoryObj<typeof meta>

export const Empty: Story = {}
export const Stored: Story = {
  args: { value: { name: 'Minutes of the annual general meeting.pdf', url: '/minutes.pdf' } },
}

const value = new File(['Tea, honey'], 'groceries.txt')

export const Uploading: Story = { args: { value, upload: { progress: 0.4, cancel: fn() } } }
export const UnknownProgress: Story = { args: { value, upload: { progress: undefined, cancel: fn() } } }
export const Link: Story = { render: () => <FileLink file={value} /> }
