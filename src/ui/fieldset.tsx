import { Plus, X } from 'lucide-react'
import type { ReactNode } from 'react'
import { useText } from '@/core/text/use-text'
import { Button } from './button'

export interface FieldsetProps {
  readonly label: string
  readonly hint?: string
  readonly children: ReactNode
}

/** The fields of one object, under its name. */
export function Fieldset({ label, hint, children }: FieldsetProps): ReactNode {
  return (
    <fieldset data-slot="fieldset" className="grid min-w-0 gap-4 rounded-lg border p-4 pt-2 text-sm">
      <legend className="-ms-1 px-1 font-medium">{label}</legend>
      {hint && <p className="text-muted-foreground">{hint}</p>}
      {children}
    </fieldset>
  )
}

interface Row<Path> {
  readonly key: string
  readonly path: Path
  readonly number: number
  readonly remove: () => void
}

export interface FieldRowsProps<Path> {
  /** What all the rows are called, what one is, and the button that adds one: "Steps", "Step", "Add step". */
  readonly label: string
  readonly rowLabel: string
  readonly addLabel: string
  /** These two are what `useRows` gives. */
  readonly rows: readonly Row<Path>[]
  readonly add: () => void
  /** A row's fields. */
  readonly children: (path: Path, index: number) => ReactNode
}

/** A list of objects in a form, which the user adds to and removes from. */
export function FieldRows<Path>({
  label,
  rowLabel,
  addLabel,
  rows,
  add,
  children,
}: FieldRowsProps<Path>): ReactNode {
  const { t } = useText()

  return (
    <Fieldset label={label}>
      {rows.map(({ key, path, number, remove }) => (
        <div
          key={key}
          role="group"
          aria-label={`${rowLabel} ${number}`}
          className="flex items-start gap-2 border-b pb-4"
        >
          <div className="grid min-w-0 grow gap-4">{children(path, number - 1)}</div>
          <Button
            variant="ghost"
            size="icon"
            aria-label={t('Remove {name}', { name: `${rowLabel} ${number}` })}
            onClick={remove}
          >
            <X />
          </Button>
        </div>
      ))}
      <Button variant="outline" size="sm" className="justify-self-start" onClick={add}>
        <Plus />
        {addLabel}
      </Button>
    </Fieldset>
  )
}
