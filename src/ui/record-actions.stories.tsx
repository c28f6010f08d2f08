import type { Meta, StoryObj } from '@storybook/react-vite'
import { fn } from 'storybook/test'
import { RecordActions } from './record-actions'

const meta = {
  title: 'Components/Record actions',
  component: RecordActions,
  args: { name: 'Invoice 7', onEdit: fn(), onDelete: fn() },
} satisfies Meta<typeof RecordActions>

export default meta
type Story = StoryObj<typeof meta>

export const Icons: Story = {}
export const WithWords: Story = { args: { size: 'default' } }
