import { useEffect } from 'react'

/**
 * Makes a double click one change, in every feature. Its second half is dropped if it would submit a
 * form again, or lands on something else than the first did: a row that slid up, or what a dialog hid.
 */
export function useDoubleClickGuard(): void {
  useEffect(() => {
    const mounted = new AbortController()
    const options = { capture: true, signal: mounted.signal }
    let previous: MouseEvent | undefined
    let aimedAt: Element | null = null
    let isStray = false

    function pressed(event: MouseEvent): void {
      const control = controlAt(event)
      const isRepeat = event.detail > 1 || isSecondTap(event, previous)
      if (!isRepeat) aimedAt = control
      isStray = isRepeat && (control !== aimedAt || submits(control))
      previous = event
    }

    function dropIfStray(event: MouseEvent): void {
      // A click that a key or a script makes has a count of 0.
      if (!isStray || event.detail === 0) return
      event.preventDefault()
      event.stopPropagation()
    }

    window.addEventListener('mousedown', pressed, options)
    for (const type of ['mousedown', 'mouseup', 'click', 'dblclick'] as const) {
      window.addEventListener(type, dropIfStray, options)
    }
    return () => mounted.abort()
  }, [])
}

function controlAt({ target }: Event): Element | null {
  return target instanceof Element ? target.closest('a, button, input, label, summary, li, tr, [role]') : null
}

function submits(control: Element | null): boolean {
  return control instanceof HTMLButtonElement && control.type === 'submit' && control.form !== null
}

/** Not every touch screen counts its taps. */
function isSecondTap(tap: MouseEvent, previous: MouseEvent | undefined): boolean {
  if (!previous || !matchMedia('(pointer: coarse)').matches) return false
  return tap.timeStamp - previous.timeStamp < 300 && Math.hypot(tap.x - previous.x, tap.y - previous.y) < 24
}
