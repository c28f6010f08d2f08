import type { Meta, StoryObj } from '@storybook/react-vite'
import { DescriptionList } from './description-list'
import { FileLink } from './file-input'
import { TagList } from './tags-input'

const ticket = {
  title: 'The printer is jammed',
  body: 'It stops whenever somebody prints on both sides.\n\nWe have tried turning it off and on again, twice.',
  dueOn: null,
  tags: ['hardware', 'urgent'],
  photo: { name: 'printer.jpg', url: '/printer.jpg' },
}

const meta = {
  title: 'Components/Description list',
  component: DescriptionList,
  args: {
    record: ticket,
    columns: {
      title: { label: 'Title', cell: ({ title }) => title },
      body: { label: 'Body', cell: ({ body }) => body },
      dueOn: { label: 'Due on', cell: ({ dueOn }) => dueOn },
      tags: { label: 'Tags', cell: ({ tags }) => <TagList tags={tags} /> },
      photo: { label: 'Photo', cell: ({ photo }) => <FileLink file={photo} /> },
    },
  },
} satisfies Meta<typeof DescriptionList<typeof ticket>>

export default meta

export const Default: StoryObj<typeof DescriptionList<typeof ticket>> = {}
