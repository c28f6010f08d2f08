import { useEffect, useEffectEvent } from 'react'
import { useService } from '../di/react'
import { drafts } from './draft-keeper'

/**
 * Keeps something that is on the page, if the sign-in ends under it, and hands it back when the same user
 * is on that page again. `snapshot` gives undefined if there is nothing to keep. `secrets` names what no draft may hold.
 */
export function useDraft<Draft>(
  name: string | undefined,
  snapshot: () => Draft | undefined,
  restore: (draft: Draft) => void,
  secrets?: () => readonly string[],
): void {
  const keeper = useService(drafts)
  const onEnd = useEffectEvent(snapshot)
  const secretsNow = useEffectEvent(() => secrets?.() ?? [])
  const onReturn = useEffectEvent((draft: unknown) => restore(draft as Draft))

  useEffect(
    () =>
      name
        ? keeper.watch(`${location.pathname} ${name}`, {
            snapshot: () => onEnd(),
            secrets: () => secretsNow(),
            restore: (draft) => onReturn(draft),
          })
        : undefined,
    [keeper, name],
  )
}
