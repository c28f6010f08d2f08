import type { Meta, StoryObj } from '@storybook/react-vite'
import { fn } from 'storybook/test'
import { MultiSelect } from './multi-combobox'
import { Reference } from './reference'

const meta = {
  title: 'Components/Reference',
  component: Reference,
  args: { status: 'found', label: 'Harbour Books', retry: fn() },
} satisfies Meta<typeof Reference>

export default meta
type Story = StoryObj<typeof meta>

export const Found: Story = { args: { link: (name) => <a href="#customer">{name}</a> } }
export const Deleted: Story = { args: { status: 'deleted', label: 'Deleted customer' } }
export const Failed: Story = { args: { status: 'failed', label: 'Not loaded' } }
export const Several: Story = {
  render: () => (
    <MultiSelect
      aria-label="Days"
      labels={{ mon: 'Monday', tue: 'Tuesday' }}
      value={['mon']}
      onValueChange={fn()}
    />
  ),
}
