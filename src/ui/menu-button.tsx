import { lazy, type ReactNode, Suspense, useRef, useState } from 'react'
import { Button } from './button'
import type { MenuItem } from './dropdown-menu'

const load = (): Promise<typeof import('./dropdown-menu')> => import('./dropdown-menu')
const OpenMenu = lazy(async () => ({ default: (await load()).OpenMenu }))

export interface MenuButtonProps {
  readonly label: string
  readonly icon: ReactNode
  readonly items: readonly MenuItem[]
  readonly onSelect: (name: string) => void
}

/** A button with a menu, whose code is fetched only when the user heads for it. */
export function MenuButton({ label, icon, items, onSelect }: MenuButtonProps): ReactNode {
  const [isOpen, setOpen] = useState(false)
  const button = useRef<HTMLButtonElement>(null)

  return (
    <div data-slot="menu-button" className="relative">
      <Button
        ref={button}
        variant="outline"
        aria-haspopup="menu"
        aria-expanded={isOpen}
        onPointerEnter={() => void load()}
        onClick={() => setOpen(!isOpen)}
        onKeyDown={(event) => {
          if (event.key !== 'ArrowDown') return
          event.preventDefault()
          setOpen(true)
        }}
      >
        {icon}
        {label}
      </Button>
      <Suspense>
        {isOpen && <OpenMenu {...{ label, items, button, onSelect }} onClose={() => setOpen(false)} />}
      </Suspense>
    </div>
  )
}
