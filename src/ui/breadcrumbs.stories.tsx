import type { Meta, StoryObj } from '@storybook/react-vite'
import { Breadcrumbs } from './breadcrumbs'

const meta = {
  title: 'Components/Breadcrumbs',
  component: Breadcrumbs,
  args: { current: 'The printer is jammed', children: <a href="#tickets">Tickets</a> },
} satisfies Meta<typeof Breadcrumbs>

export default meta
type Story = StoryObj<typeof meta>

export const Default: Story = {}
export const Deep: Story = {
  render: () => (
    <Breadcrumbs current="The printer on the second floor jams whenever somebody prints on both sides">
      <a href="#customers">Customers</a>
      <a href="#ada">Ada Lovelace</a>
    </Breadcrumbs>
  ),
}
