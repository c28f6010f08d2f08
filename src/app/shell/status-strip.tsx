import { type ReactNode, useSyncExternalStore } from 'react'
import { gatewaySidesStore, useStoreState, useText } from '@/core'

/** Says when the data is not real, and when the real data is out of reach. */
export function StatusStrip(): ReactNode {
  const { t } = useText()
  const { default: usual, exceptions } = useStoreState(gatewaySidesStore)
  const sides = [usual, ...Object.values(exceptions)]
  const isOnline = useSyncExternalStore(watchConnection, () => navigator.onLine)

  return (
    // A strip under the top bar or, where there is room, a pill between its name and its controls.
    <div className="@container relative">
      <div
        aria-live="polite"
        className="bg-secondary text-center text-xs/7 text-secondary-foreground *:px-3 @5xl:absolute @5xl:start-0 @5xl:end-40 @5xl:-top-10.5 @5xl:mx-auto @5xl:flex @5xl:w-fit @5xl:rounded-full"
      >
        {__IN_MEMORY__ && sides.includes('memory') && (
          <p>
            <strong className="font-semibold">{t('In-memory data')}</strong> ·{' '}
            {t('a reload starts it afresh')}
          </p>
        )}
        {(!__IN_MEMORY__ || sides.includes('remote')) && !isOnline && (
          <p className="font-semibold">{t('No connection. Waiting for it to return.')}</p>
        )}
      </div>
    </div>
  )
}

function watchConnection(changed: () => void): () => void {
  const watch = new AbortController()
  for (const type of ['online', 'offline']) window.addEventListener(type, changed, { signal: watch.signal })
  return () => watch.abort()
}
