import { useEffect, useEffectEvent, useRef } from 'react'

/**
 * Gives a function that runs the action at once or, while the mouse is down, on its release.
 * A press blurs a field before it becomes a click, so a layout that changes on blur makes the click miss.
 */
export function useAfterPress(action: () => void): () => void {
  const press = useRef<'up' | 'down' | 'awaited'>('up')

  const released = useEffectEvent(() => {
    if (press.current === 'awaited') action()
    press.current = 'up'
  })

  useEffect(() => {
    const pressed = (): void => {
      if (press.current === 'up') press.current = 'down'
    }
    const ended = (): void => released()
    window.addEventListener('mousedown', pressed, true)
    window.addEventListener('mouseup', ended, true)
    // A native menu swallows the release.
    window.addEventListener('keydown', ended, true)
    return () => {
      window.removeEventListener('mousedown', pressed, true)
      window.removeEventListener('mouseup', ended, true)
      window.removeEventListener('keydown', ended, true)
    }
  }, [])

  return () => {
    if (press.current === 'up') action()
    else press.current = 'awaited'
  }
}
