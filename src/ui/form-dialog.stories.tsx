import type { Meta, StoryObj } from '@storybook/react-vite'
import { Field } from './field'
import { FormDialog } from './form-dialog'
import { Input } from './input'

export default { component: FormDialog, tags: ['!autodocs'] } satisfies Meta<typeof FormDialog>

export const WithAConflict: StoryObj<typeof FormDialog> = {
  args: {
    title: 'Edit invoice',
    form: {
      failure: 'Someone else changed this while you were editing it, so nothing was saved.',
      isSubmitting: false,
      submit: (event) => event.preventDefault(),
      takeTheirs() {},
      mayLeave: async () => true,
    },
    onClose() {},
    children: (
      <Field label="Amount" error="Someone else changed this to “999”.">
        <Input defaultValue="105" />
      </Field>
    ),
  },
}
