import { useEffect, useRef, useState } from 'react'
import type { Work } from '../use-case/each'

interface OwnWork {
  readonly work: Work | undefined
  readonly show: (work: Work | undefined) => void
  readonly stop: () => void
}

/** Long work that a dialog shows. It stops when the dialog goes, as nothing else could stop it then. */
export function useWork(): OwnWork {
  const [work, setWork] = useState<Work>()
  const latest = useRef<Work>(undefined)
  useEffect(() => () => latest.current?.stop(), [])
  return {
    work,
    show(now) {
      latest.current = now
      setWork(now)
    },
    stop: () => latest.current?.stop(),
  }
}
