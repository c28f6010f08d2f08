import type { ReactNode } from 'react'
import { useText } from '@/core/text/use-text'
import { Button } from './button'
import { Dialog, DialogFooter } from './dialog'

export interface ConfirmDialogProps {
  readonly title: string
  readonly description?: string
  /** The label of the button that says yes, such as "Delete". */
  readonly action: string
  readonly onAnswer: (yes: boolean) => void
}

/** Asks before something that cannot be undone. The focus starts on "Cancel". */
export function ConfirmDialog({ title, description, action, onAnswer }: ConfirmDialogProps): ReactNode {
  const { t } = useText()

  return (
    <Dialog role="alertdialog" title={title} description={description} onClose={() => onAnswer(false)}>
      <DialogFooter>
        <Button variant="outline" onClick={() => onAnswer(false)}>
          {t('Cancel')}
        </Button>
        <Button variant="destructive" onClick={() => onAnswer(true)}>
          {action}
        </Button>
      </DialogFooter>
    </Dialog>
  )
}
