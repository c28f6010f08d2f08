import type { ComponentProps, ReactNode } from 'react'
import { cn } from './utils'

const gap = 4
const tallest = 288

/** Floats under its parent element, or over it where room is short. Not even a `Dialog` clips it. */
export function Popup({ className, ...props }: Omit<ComponentProps<'div'>, 'ref'>): ReactNode {
  return (
    <div
      ref={float}
      data-slot="popup"
      className={cn(
        'fixed inset-auto z-50 flex flex-col rounded-lg border bg-popover text-sm text-popover-foreground shadow-lg',
        className,
      )}
      {...props}
    />
  )
}

function float(popup: HTMLDivElement): () => void {
  // A popover is drawn in the top layer, yet stays a child of the dialog, so it is not inert.
  if ('showPopover' in popup) {
    popup.popover = 'manual'
    popup.showPopover()
  }

  // No event tells of every move: a dialog shifts whenever an error appears in it.
  let frame = 0
  function follow(): void {
    if (popup.parentElement) place(popup, popup.parentElement.getBoundingClientRect())
    frame = requestAnimationFrame(follow)
  }
  follow()
  return () => cancelAnimationFrame(frame)
}

function place({ style }: HTMLElement, { top, bottom, left, width }: DOMRect): void {
  // The visual viewport leaves out a phone's keyboard.
  const { offsetTop, height } = window.visualViewport ?? { offsetTop: 0, height: window.innerHeight }
  const above = top - offsetTop
  const below = offsetTop + height - bottom
  const isAbove = below < tallest / 2 && above > below

  style.left = `${left}px`
  style.width = `${width}px`
  style.top = `${isAbove ? top - gap : bottom + gap}px`
  style.translate = isAbove ? '0 -100%' : ''
  style.maxHeight = `${Math.min(tallest, (isAbove ? above : below) - 2 * gap)}px`
}
