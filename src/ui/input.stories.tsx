import type { Meta, StoryObj } from '@storybook/react-vite'
import { type ReactNode, useState } from 'react'
import type { ControlProps } from './control'
import { DateTimeInput } from './date-time-input'
import { DayInput } from './day-input'
import { Input } from './input'
import { InstantInput } from './instant-input'
import { SearchInput } from './search-input'
import { Textarea } from './textarea'

const meta = {
  title: 'Components/Input',
  component: Input,
  args: { 'aria-label': 'Email', placeholder: 'you@example.com', disabled: false },
} satisfies Meta<typeof Input>

export default meta
type Story = StoryObj<typeof meta>

export const Default: Story = {}
export const Invalid: Story = { args: { 'aria-invalid': true } }
export const Disabled: Story = { args: { disabled: true } }
export const OfManyLines: Story = { render: () => <Textarea aria-label="Note" placeholder="Leave a note" /> }

function holding(initial: string, Control: (props: ControlProps<string>) => ReactNode): Story {
  return {
    render: function Render() {
      const [value, setValue] = useState(initial)
      return <Control aria-label="Starts" value={value} onValueChange={setValue} />
    },
  }
}

export const Search = holding('tea', (props) => <SearchInput label="Search" {...props} />)
export const Day = holding('2030-05-17', DayInput)
export const Instant = holding('2030-05-17T09:30:00Z', InstantInput)
export const BrowsersDateAndTime = holding('2030-05-17T09:30:00Z', DateTimeInput)
