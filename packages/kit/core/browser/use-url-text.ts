import { useRouter } from '@tanstack/react-router'
import { useEffect, useEffectEvent, useState } from 'react'

const pauseMs = 200

/**
 * The text of a box whose value lives in the URL. Typing shows at once, and is written after a
 * pause. Typing on replaces the history entry, so that Back steps through searches and not letters.
 */
export function useUrlText(
  inUrl: string,
  write: (text: string, options: { readonly replace: boolean }) => Promise<void>,
): readonly [text: string, setText: (text: string) => void] {
  const { history } = useRouter()
  const [draft, setDraft] = useState<string>()
  const isComposing = useIsComposing()

  const commit = useEffectEvent(async (text: string) => {
    await write(text, { replace: inUrl !== '' && text.startsWith(inUrl) })
    setDraft((latest) => (latest === text ? undefined : latest))
  })

  useEffect(() => {
    if (draft === undefined) return undefined
    const timer = isComposing ? undefined : setTimeout(() => void commit(draft), pauseMs)
    const { pathname } = history.location
    // Back, Forward and a link to another page all win over what is not written yet.
    const unsubscribe = history.subscribe(({ action, location }) => {
      if (!['PUSH', 'REPLACE'].includes(action.type) || location.pathname !== pathname) setDraft(undefined)
    })
    return () => {
      clearTimeout(timer)
      unsubscribe()
    }
  }, [draft, history, isComposing])

  return [draft ?? inUrl, setDraft]
}

/** True while an input method has text that is not finished. */
function useIsComposing(): boolean {
  const [isComposing, setComposing] = useState(false)

  useEffect(() => {
    const mounted = new AbortController()
    for (const type of ['compositionstart', 'compositionend', 'focusin']) {
      window.addEventListener(type, () => setComposing(type === 'compositionstart'), {
        signal: mounted.signal,
      })
    }
    return () => mounted.abort()
  }, [])

  return isComposing
}
