import { type Load, useQueryUseCase } from '@/core'
import type { Destination } from '../entities/destination'
import { getDestination } from '../use-cases/get-destination'

interface DestinationPagePresenter {
  readonly title: string
  readonly destination: Destination | undefined
  readonly isMissing: boolean
  readonly load: Load
}

export function useDestinationPagePresenter(id: string): DestinationPagePresenter {
  const { data: destination, load } = useQueryUseCase(getDestination, { id })
  const isMissing = load.error?.kind === 'not-found'
  return {
    title: isMissing ? 'Destination not found' : (destination?.name ?? 'Destination'),
    destination,
    isMissing,
    load,
  }
}
