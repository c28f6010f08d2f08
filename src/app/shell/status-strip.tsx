import { onlineManager } from '@tanstack/react-query'
import { type ReactNode, useSyncExternalStore } from 'react'
import { gatewaySidesStore, useStoreState } from '@/core'

/** Says when the data is not real, and when the real data is out of reach. */
export function StatusStrip(): ReactNode {
  const { default: usual, exceptions } = useStoreState(gatewaySidesStore)
  const sides = [usual, ...Object.values(exceptions)]
  const isOnline = useSyncExternalStore(onlineManager.subscribe, () => onlineManager.isOnline())

  return (
    // A strip under the top bar or, where there is room, a pill in its middle.
    <div className="@container relative">
      <div
        aria-live="polite"
        className="bg-secondary text-center text-xs/7 text-secondary-foreground *:px-3 @5xl:absolute @5xl:inset-x-0 @5xl:-top-10.5 @5xl:mx-auto @5xl:flex @5xl:w-fit @5xl:rounded-full"
      >
        {sides.includes('memory') && (
          <p>
            <strong className="font-semibold">In-memory data</strong> · a reload starts it afresh
          </p>
        )}
        {sides.includes('remote') && !isOnline && (
          <p className="font-semibold">No connection. Waiting for it to return.</p>
        )}
      </div>
    </div>
  )
}
