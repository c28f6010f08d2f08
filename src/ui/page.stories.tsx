import type { Meta, StoryObj } from '@storybook/react-vite'
import { Button } from './button'
import { Page } from './page'
import { Section } from './section'

const meta = {
  title: 'Components/Page',
  component: Page,
  args: { title: 'Lists', description: 'Everything that you have planned.' },
} satisfies Meta<typeof Page>

export default meta
type Story = StoryObj<typeof meta>

export const Default: Story = {}
export const WithActions: Story = { args: { actions: <Button>New list</Button> } }
export const WithBreadcrumbs: Story = {
  args: { title: 'Groceries', breadcrumbs: <a href="#lists">Lists</a> },
}
export const WithASection: Story = {
  args: {
    children: (
      <Section title="Comments" actions={<Button variant="outline">New comment</Button>}>
        <p>None yet.</p>
      </Section>
    ),
  },
}
