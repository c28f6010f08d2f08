// After a deploy, an open tab asks for files of the old build, which are gone. One reload cures that.
import { useEffect, useState } from 'react'
import { msg } from '#core'

const message = msg('Its code could not be fetched. You may be offline, or the app may be being updated.')

/** Marks the history entry that has been reloaded. The mark survives the reload, so there is never a loop. */
const mark = 'reloadedForMissingCode'

export function isMissingCode(error: unknown): boolean {
  return error instanceof Error && error.message === message
}

/** Gives a failed import our own message. The router would answer the browser's with a reload, even offline. */
export function watchForMissingCode(): void {
  window.addEventListener('vite:preloadError', ({ payload }) => {
    // The event also comes when a script arrives and throws. That is a bug, and keeps its own message.
    if (/dynamically imported module|module script failed|Unable to preload/.test(payload.message)) {
      payload.message = message
    }
  })
}

/** Reloads once, as soon as the server can be reached. Says whether that is about to happen. */
export function useReloadForMissingCode(error: unknown): boolean {
  const shouldReload = isMissingCode(error) && !history.state?.[mark]
  const [isUnreachable, setUnreachable] = useState(false)

  useEffect(() => {
    if (!shouldReload) return undefined
    const mounted = new AbortController()

    async function reload(): Promise<void> {
      const signal = AbortSignal.any([mounted.signal, AbortSignal.timeout(10_000)])
      const answer = await fetch(import.meta.env.BASE_URL, { cache: 'reload', signal }).catch(() => undefined)
      // With no server, a reload would swap the app for the browser's own error page.
      if (!answer?.ok) return setUnreachable(true)
      // The router watches history.replaceState, and this is no navigation.
      History.prototype.replaceState.call(history, { ...history.state, [mark]: true }, '')
      location.reload()
    }

    void reload()
    window.addEventListener('online', () => void reload(), { signal: mounted.signal })
    return () => mounted.abort()
  }, [shouldReload])

  return shouldReload && !isUnreachable
}
