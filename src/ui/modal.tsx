import {
  type ComponentProps,
  createContext,
  type ReactNode,
  use,
  useEffectEvent,
  useLayoutEffect,
  useRef,
  useState,
} from 'react'
import { createPortal } from 'react-dom'
import { cn } from './utils'

export interface ModalProps extends Omit<ComponentProps<'dialog'>, 'open' | 'onClose' | 'ref'> {
  /** Called on Escape. Stop rendering it in answer. */
  readonly onClose: () => void
  readonly onBackdropClick?: () => void
}

/** Each open modal, and what it covers. The topmost is last. */
let stack: readonly { readonly layer: Element; readonly covered: readonly Element[] }[] = []

const IsOuterOpen = createContext(true)

/**
 * The bare layer under a `Dialog` or a drawer. It makes the page inert itself: `showModal()` would also disable
 * the notices and its own content's portals, and Radix's dialog adds a `<style>`, which the shipped policy refuses.
 */
export function Modal(props: ModalProps): ReactNode {
  // React mounts a child before its parent, which would put the inner of two modals underneath.
  return use(IsOuterOpen) && <Layer {...props} />
}

function Layer({ onClose, onBackdropClick, className, ...props }: ModalProps): ReactNode {
  const ref = useRef<HTMLDialogElement>(null)
  const [isOpen, setOpen] = useState(false)
  // Read before its content has added any portal to the page.
  const [page] = useState(() => [...document.body.children].filter(isCoverable))

  const keyPressed = useEffectEvent((event: KeyboardEvent) => {
    // An open list, or an input method, takes the first Escape for itself.
    const isTaken = event.defaultPrevented || event.isComposing
    if (event.key !== 'Escape' || isTaken || stack.at(-1)?.layer !== ref.current?.parentElement) return
    event.preventDefault()
    onClose()
  })

  useLayoutEffect(() => {
    const dialog = ref.current
    if (!dialog?.parentElement) return undefined
    const opener = document.activeElement
    const own = { layer: dialog.parentElement, covered: [...page, ...stack.map(({ layer }) => layer)] }
    const listener = (event: KeyboardEvent): void => keyPressed(event)
    window.addEventListener('keydown', listener)
    stack = [...stack, own]
    updatePage(own.covered)
    dialog.show()
    setOpen(true)

    return () => {
      window.removeEventListener('keydown', listener)
      stack = stack.filter((other) => other !== own)
      updatePage(own.covered)
      dialog.close()
      if (opener instanceof HTMLElement) opener.focus({ preventScroll: true })
    }
  }, [page])

  return createPortal(
    // No z-index, so that a portal which opens later lies above it.
    <div data-slot="modal" className="fixed inset-0 flex">
      <div aria-hidden className="absolute inset-0 bg-black/50" onClick={onBackdropClick} />
      <IsOuterOpen value={isOpen}>
        <dialog ref={ref} className={cn('relative overflow-auto', className)} {...props} />
      </IsOuterOpen>
    </div>,
    document.body,
  )
}

/** A live region must still be heard, and an empty element may be waiting for a portal. */
function isCoverable(element: Element): boolean {
  return element.hasChildNodes() && !element.hasAttribute('aria-live')
}

function updatePage(elements: readonly Element[]): void {
  const all = stack.flatMap(({ covered }) => covered)
  for (const element of elements) element.toggleAttribute('inert', all.includes(element))

  // Nothing scrolls behind a modal. The padding takes the place of the scroll bar, so that nothing moves.
  const { style, clientWidth } = document.documentElement
  style.paddingRight = stack.length > 0 ? style.paddingRight || `${window.innerWidth - clientWidth}px` : ''
  style.overflowY = stack.length > 0 ? 'hidden' : ''
}
