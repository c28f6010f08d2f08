import type { Meta, StoryObj } from '@storybook/react-vite'
import type { SyntheticEvent } from 'react'
import { fn } from 'storybook/test'
import { BulkFields } from './bulk-fields'
import { Button } from './button'
import { ConfirmDialog } from './confirm-dialog'
import { Dialog, DialogFooter } from './dialog'
import { Field } from './field'
import { FormDialog } from './form-dialog'
import { Input } from './input'

const meta = {
  title: 'Components/Dialog',
  component: Dialog,
  args: { title: 'Rename the list', description: 'Everyone who shares it sees the new name.', onClose: fn() },
  render: (args) => (
    <Dialog {...args}>
      <Field label="Name">
        <Input defaultValue="Groceries" />
      </Field>
      <DialogFooter>
        <Button onClick={args.onClose}>Save</Button>
      </DialogFooter>
    </Dialog>
  ),
} satisfies Meta<typeof Dialog>

export default meta
type Story = StoryObj<typeof meta>

export const Open: Story = {}

export const Confirmation: Story = {
  render: () => (
    <ConfirmDialog
      title="Delete the list?"
      description="This cannot be undone."
      action="Delete"
      onAnswer={fn()}
    />
  ),
}

const form = {
  failure: 'Someone else changed this while you were editing it, so nothing was saved.',
  isSubmitting: false,
  submit: (event: SyntheticEvent) => event.preventDefault(),
  takeTheirs: fn(),
  mayLeave: async () => true,
}

export const FormWithAConflict: Story = {
  render: () => (
    <FormDialog title="Edit invoice" form={form} onClose={fn()}>
      <Field label="Amount" error="Someone else changed this to “999”.">
        <Input defaultValue="105" />
      </Field>
    </FormDialog>
  ),
}

const fields = [{ name: 'note', label: 'Note', isSet: true, toggle: fn() }]

export const FormForManyRecords: Story = {
  render: () => (
    <FormDialog title="Edit 40 invoices" form={{ ...form, failure: undefined }} onClose={fn()}>
      <BulkFields
        form={{ fields, work: { label: '12 of 40', count: 12, total: 40, stop: fn() } }}
        controls={{
          note: (
            <Field label="Note">
              <Input />
            </Field>
          ),
        }}
      />
    </FormDialog>
  ),
}
