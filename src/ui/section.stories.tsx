import type { Meta, StoryObj } from '@storybook/react-vite'
import { Button } from './button'
import { Section } from './section'

export default { component: Section } satisfies Meta<typeof Section>

export const Default: StoryObj<typeof Section> = {
  args: {
    title: 'Comments',
    actions: <Button variant="outline">New comment</Button>,
    children: <p>None yet.</p>,
  },
}
