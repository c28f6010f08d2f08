import { useEffect, useState } from 'react'
import { flushSync } from 'react-dom'

/** True while the page is laid out for paper. */
export function useIsPrinting(): boolean {
  const [isPrinting, setPrinting] = useState(false)

  useEffect(() => {
    const mounted = new AbortController()
    const { signal } = mounted
    // The browser takes its picture as soon as the listener returns.
    const set = (value: boolean): void => flushSync(() => setPrinting(value))
    window.addEventListener('beforeprint', () => set(true), { signal })
    window.addEventListener('afterprint', () => set(false), { signal })
    matchMedia('print').addEventListener('change', ({ matches }) => set(matches), { signal })
    return () => mounted.abort()
  }, [])

  return isPrinting
}
