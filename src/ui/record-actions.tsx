import { Pencil, Trash2 } from 'lucide-react'
import type { ReactNode } from 'react'
import { Button } from './button'

export interface RecordActionsProps {
  /** The record's name, which tells these buttons from those of other rows. */
  readonly name: string
  readonly onEdit: () => void
  readonly onDelete: () => void
  /** Icons for a row, or with words for a page. */
  readonly size?: 'icon' | 'default'
}

export function RecordActions({ name, onEdit, onDelete, size = 'icon' }: RecordActionsProps): ReactNode {
  const hasWords = size === 'default'
  const variant = hasWords ? 'outline' : 'ghost'

  return (
    <div data-slot="record-actions" className={hasWords ? 'flex gap-2' : 'flex'}>
      <Button variant={variant} size={size} aria-label={`Edit ${name}`} onClick={() => onEdit()}>
        <Pencil />
        {hasWords && 'Edit'}
      </Button>
      <Button
        variant={variant}
        size={size}
        aria-label={`Delete ${name}`}
        className="hover:text-destructive"
        onClick={() => onDelete()}
      >
        <Trash2 />
        {hasWords && 'Delete'}
      </Button>
    </div>
  )
}
