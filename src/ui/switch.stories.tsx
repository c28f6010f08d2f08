import type { Meta, StoryObj } from '@storybook/react-vite'
import { Field } from './field'
import { Switch } from './switch'

const meta = {
  title: 'Components/Switch',
  component: Switch,
  render: (args) => (
    <Field label="Email me updates" layout="checkbox">
      <Switch {...args} />
    </Field>
  ),
} satisfies Meta<typeof Switch>

export default meta
type Story = StoryObj<typeof meta>

export const Off: Story = {}
export const On: Story = { args: { defaultChecked: true } }
export const Disabled: Story = { args: { disabled: true } }
