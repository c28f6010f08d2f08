import type { Meta, StoryObj } from '@storybook/react-vite'
import { fn } from 'storybook/test'
import { ImportDialog } from './import-dialog'
import { withLabels } from './options'

export default {
  title: 'Components/Import dialog',
  component: ImportDialog,
  tags: ['!autodocs'],
} satisfies Meta<typeof ImportDialog>

const lines = [
  { place: 'Line 3', kind: 'problem', text: 'Name: Fill this in.' },
  { place: 'Line 2', kind: 'new', text: 'Name: Honey' },
] as const

export const Preview: StoryObj<typeof ImportDialog> = {
  args: {
    title: 'Import products',
    submitLabel: (count) => `Import ${count} product`,
    onClose: fn(),
    importer: {
      file: new File([], 'products.csv'),
      fileChosen: fn(),
      failure: undefined,
      retry: undefined,
      work: undefined,
      mapping: [
        {
          key: '0',
          text: 'NAME',
          hint: 'Honey',
          options: withLabels(['Name']),
          answer: 'Name',
          onAnswer: fn(),
        },
      ],
      unfilled: 'No column is matched to: Price',
      questions: [],
      report: { summary: 'New: 1 · With a problem, and left out: 1', length: 2, lines: () => lines },
      stage: 'preview',
      count: 1,
      importClicked: fn(),
      downloadClicked: fn(),
      mayLeave: async () => true,
    },
  },
}
