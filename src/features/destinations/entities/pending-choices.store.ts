import { pendingChanges } from '@/core'

/** The user's choice to save a destination, or not to. */
export interface Choice {
  readonly id: string
  readonly isSaved: boolean
}

/** The choices that the server has not yet confirmed, oldest first. */
export const pendingChoices = pendingChanges<Choice>('destinations.pendingChoices')
