import { useEffect, useRef } from 'react'

/** The same function, which does nothing once the component has gone: a slow success must not pull the user back. */
export function useWhileShown(act: () => unknown): () => void {
  const isShown = useRef(false)
  useEffect(() => {
    isShown.current = true
    return () => void (isShown.current = false)
  }, [])
  return () => {
    if (isShown.current) act()
  }
}
