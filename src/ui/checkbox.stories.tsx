import type { Meta, StoryObj } from '@storybook/react-vite'
import { Checkbox } from './checkbox'
import { Switch } from './switch'

const meta = {
  title: 'Components/Checkbox',
  component: Checkbox,
  args: { 'aria-label': 'Gift wrap', disabled: false },
} satisfies Meta<typeof Checkbox>

export default meta
type Story = StoryObj<typeof meta>

export const Default: Story = {}
export const Checked: Story = { args: { defaultChecked: true } }
export const Disabled: Story = { args: { disabled: true } }
export const SwitchedOff: Story = { render: () => <Switch aria-label="Email me updates" /> }
export const SwitchedOn: Story = { render: () => <Switch aria-label="Email me updates" defaultChecked /> }
