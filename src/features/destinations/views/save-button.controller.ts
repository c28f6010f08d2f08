import { useSignInFirst } from '@/features/auth'
import type { Destination } from '../entities/destination'
import { useSetSavedUseCase } from '../use-cases/set-saved'

export function useSaveButtonController(
  { id }: Destination,
  isSaved: boolean,
): { readonly toggleClicked: () => void } {
  const setSaved = useSetSavedUseCase()
  const set = (isWanted: boolean): void => void setSaved.execute({ id, isSaved: isWanted })
  const save = useSignInFirst(`destinations.save ${id}`, () => set(true))
  return { toggleClicked: isSaved ? () => set(false) : save }
}
