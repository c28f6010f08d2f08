import type { ReactNode } from 'react'
import { useText } from '@/core/text/use-text'
import { Checkbox } from './checkbox'
import { Progress, type Work } from './query-state'
import { cn } from './utils'

export interface BulkFieldsProps {
  /** What `useBulkForm` gives. */
  readonly form: {
    readonly fields: readonly {
      readonly name: string
      readonly label: string
      readonly isSet: boolean
      readonly note?: string
      readonly toggle: () => void
    }[]
    readonly work: Work | undefined
  }
  /** The editor's own controls. */
  readonly controls: Readonly<Record<string, ReactNode>>
}

/** The fields of a form that edits many records. A tick beside each says whether it will change. */
export function BulkFields({ form: { fields, work }, controls }: BulkFieldsProps): ReactNode {
  const { t } = useText()

  return (
    <>
      <p className="text-sm text-muted-foreground">
        {t('Only the ticked fields change. To empty a field, tick it and leave it blank.')}
      </p>
      {fields
        .filter(({ name }) => !!controls[name])
        .map(({ name, label, isSet, note, toggle }) => (
          <div
            key={name}
            data-slot="bulk-field"
            className={cn(
              '-mx-2 -my-2 grid grid-cols-[auto_1fr] gap-x-3 rounded-lg p-2',
              isSet && 'bg-muted',
            )}
          >
            <Checkbox
              aria-label={t('Change {field}', { field: label })}
              checked={isSet}
              onChange={toggle}
              className="mt-0.5"
            />
            {controls[name]}
            <p aria-live="polite" className="col-start-2 text-sm font-medium not-empty:mt-1.5">
              {note}
            </p>
          </div>
        ))}
      {work && <Progress {...work} className="sticky -bottom-6 bg-popover py-2" />}
    </>
  )
}
