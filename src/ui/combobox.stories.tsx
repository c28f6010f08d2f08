import type { Meta, StoryObj } from '@storybook/react-vite'
import { type ReactNode, useState } from 'react'
import { fn, screen } from 'storybook/test'
import { Button } from './button'
import { Combobox, type ComboboxProps } from './combobox'
import { Dialog, DialogFooter } from './dialog'
import { Field } from './field'
import { withLabels } from './options'

const cities = withLabels([
  'Amsterdam',
  'Athens',
  'Berlin',
  'Bern',
  'Cairo',
  'Dublin',
  'Kyoto',
  'Lima',
  'Lisbon',
  'Oslo',
])

function City({ options, ...args }: ComboboxProps): ReactNode {
  const [value, setValue] = useState(args.value)
  const [search, setSearch] = useState<string>()
  const matches = options.filter(({ label }) => label.toLowerCase().includes(search?.toLowerCase() ?? ''))

  return (
    <Field label="City">
      <Combobox
        {...args}
        value={value}
        valueLabel={value ?? ''}
        onValueChange={setValue}
        options={matches.slice(0, 8)}
        hasMore={matches.length > 8}
        onSearch={setSearch}
      />
    </Field>
  )
}

const meta = {
  title: 'Components/Combobox',
  component: Combobox,
  args: {
    value: null,
    valueLabel: '',
    options: cities,
    placeholder: 'Search cities',
    onValueChange: fn(),
    onSearch: fn(),
  },
  render: (args) => <City {...args} />,
} satisfies Meta<typeof Combobox>

export default meta
type Story = StoryObj<typeof meta>

const play: Story['play'] = ({ userEvent }) => userEvent.click(screen.getByRole('combobox'))

export const Empty: Story = {}
export const Open: Story = { args: { value: 'Berlin' }, play }
export const Loading: Story = { args: { options: [], isLoading: true }, play }
export const NoMatches: Story = { args: { options: [] }, play }
export const Failed: Story = { args: { options: [], error: 'Could not reach the server.' }, play }
export const InDialog: Story = {
  render: (args) => (
    <Dialog title="Plan a trip" onClose={fn()}>
      <City {...args} />
      <DialogFooter>
        <Button>Save</Button>
      </DialogFooter>
    </Dialog>
  ),
  play,
}
