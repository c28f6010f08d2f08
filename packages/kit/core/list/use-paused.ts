import { useEffect, useState } from 'react'

const pauseMs = 200

/** A text, once the user has paused in typing it. An empty one counts at once, and undefined leaves the last. */
export function usePaused(typed: string | undefined): string {
  const [text, setText] = useState('')
  useEffect(() => {
    if (typed === undefined) return undefined
    const timer = setTimeout(() => setText(typed), typed ? pauseMs : 0)
    return () => clearTimeout(timer)
  }, [typed])
  return text
}
