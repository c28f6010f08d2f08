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

  const commit = useEffectEvent(async (text: string) => {
    await write(text, { replace: inUrl !== '' && text.startsWith(inUrl) })
    setDraft((latest) => (latest === text ? undefined : latest))
  })

  useEffect(() => {
    if (draft === undefined) return undefined
    const timer = setTimeout(() => void commit(draft), pauseMs)
    const { pathname } = history.location
    // Back, Forward and a link to another page all win over what is not written yet.
    const unsubscribe = history.subscribe(({ action, location }) => {
      if (!['PUSH', 'REPLACE'].includes(action.type) || location.pathname !== pathname) setDraft(undefined)
    })
    return () => {
      clearTimeout(timer)
      unsubscribe()
    }
  }, [draft, history])

  return [draft ?? inUrl, setDraft]
}
