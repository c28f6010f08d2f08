import type { ReactNode } from 'react'
import { useText } from '@/core/text/use-text'
import { Button } from './button'
import { Dialog } from './dialog'
import { Form, type FormProps } from './form'

export interface FormDialogProps {
  readonly title: string
  readonly description?: string
  readonly form: FormProps['form'] & { readonly mayLeave: () => Promise<boolean> }
  readonly submitLabel?: string
  /** Called on Cancel and on Escape, once the user has agreed to lose any unsaved text. */
  readonly onClose: () => void
  readonly children: ReactNode
}

/** A form in a modal, open for as long as it is rendered. */
export function FormDialog({
  title,
  description,
  form,
  submitLabel,
  onClose,
  children,
}: FormDialogProps): ReactNode {
  const { t } = useText()
  const cancel = (): void => void form.mayLeave().then((yes) => yes && onClose())

  return (
    <Dialog title={title} description={description} onClose={cancel} className="w-[min(32rem,100%-2rem)]">
      <Form
        form={form}
        submitLabel={submitLabel ?? t('Save')}
        actions={
          <Button variant="outline" onClick={cancel}>
            {t('Cancel')}
          </Button>
        }
      >
        {children}
      </Form>
    </Dialog>
  )
}
