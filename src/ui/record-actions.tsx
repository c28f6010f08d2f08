import { Copy, Pencil, Trash2 } from 'lucide-react'
import type { ReactNode } from 'react'
import { useText } from '@/core/text/use-text'
import { Button } from './button'

export interface RecordActionsProps {
  /** The record's name, which tells these buttons from those of other rows. */
  readonly name: string
  /** Each of these gives a button. */
  readonly onEdit?: () => void
  readonly onDuplicate?: () => void
  readonly onDelete?: () => void
  /** Icons for a row, or with words for a page. */
  readonly size?: 'icon' | 'default'
}

export function RecordActions({
  name,
  onEdit,
  onDuplicate,
  onDelete,
  size = 'icon',
}: RecordActionsProps): ReactNode {
  const { t } = useText()
  const hasWords = size === 'default'
  const variant = hasWords ? 'outline' : 'ghost'

  return (
    <div
      data-slot="record-actions"
      className={hasWords ? 'flex flex-wrap gap-2 max-sm:[&_svg]:hidden' : 'flex'}
    >
      {onEdit && (
        <Button
          variant={variant}
          size={size}
          aria-label={t('Edit {name}', { name })}
          onClick={() => onEdit()}
        >
          <Pencil />
          {hasWords && t('Edit')}
        </Button>
      )}
      {onDuplicate && (
        <Button
          variant={variant}
          size={size}
          aria-label={hasWords ? undefined : t('Duplicate {name}', { name })}
          onClick={() => onDuplicate()}
        >
          <Copy />
          {hasWords && t('Duplicate')}
        </Button>
      )}
      {onDelete && (
        <Button
          variant={variant}
          size={size}
          aria-label={t('Delete {name}', { name })}
          className="hover:text-destructive"
          onClick={() => onDelete()}
        >
          <Trash2 />
          {hasWords && t('Delete')}
        </Button>
      )}
    </div>
  )
}
