import { type Loaded, usePending, useQueryUseCase } from '@/core'
import { useCanSelector } from '@/features/auth'
import type { Destination } from '../entities/destination'
import { type Choice, pendingChoices } from '../entities/pending-choices.store'
import { getSavedDestinations } from '../use-cases/get-saved-destinations'

/** The user's last choice, or else what the server has confirmed. */
export function selectIsSaved(
  saved: readonly Destination[],
  choices: readonly Choice[],
  id: string,
): boolean {
  return (
    choices.findLast((choice) => choice.id === id)?.isSaved ??
    saved.some((destination) => destination.id === id)
  )
}

function useConfirmedSelector(): Loaded<readonly Destination[]> {
  return useQueryUseCase(getSavedDestinations, undefined, { enabled: useCanSelector('bookmarks.manage') })
}

export function useIsSavedSelector(id: string): boolean {
  const { data = [] } = useConfirmedSelector()
  return selectIsSaved(data, usePending(pendingChoices), id)
}

export function useSavedDestinationsSelector(): Loaded<readonly Destination[]> {
  const { data, load } = useConfirmedSelector()
  const choices = usePending(pendingChoices)
  const saved = data?.filter(({ id }) => selectIsSaved(data, choices, id))
  // With a first save on its way, "nothing saved" would be untrue.
  const isAboutToFill = saved?.length === 0 && choices.some(({ id }) => selectIsSaved([], choices, id))
  return { data: saved, load: isAboutToFill ? { ...load, hasData: false } : load }
}
