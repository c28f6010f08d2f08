import { RotateCw } from 'lucide-react'
import type { ReactNode } from 'react'
import { Button } from './button'

// Released under this path.
export { MultiCombobox, type MultiComboboxProps, MultiSelect } from './multi-combobox'

export interface ReferenceProps {
  readonly status: 'loading' | 'found' | 'deleted' | 'failed'
  readonly label: string
  readonly retry: () => void
  /** Wraps the name in a link to the record. */
  readonly link?: (name: string) => ReactNode
}

/** The name of the record that a field refers to, from `useReference`. Only one that is there gets a link. */
export function Reference({ status, label, retry, link }: ReferenceProps): ReactNode {
  if (status === 'found') return link ? link(label) : label
  if (status !== 'failed') return <span className="text-muted-foreground">{label}</span>

  return (
    <Button
      variant="link"
      className="h-auto gap-1.5 p-0 font-normal text-muted-foreground [&_svg]:size-3.5"
      onClick={retry}
    >
      {label}
      <RotateCw />
    </Button>
  )
}
