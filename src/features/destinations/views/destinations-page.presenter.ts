import { type Load, useQueryUseCase, useText } from '@/core'
import { useCanSelector } from '@/features/auth'
import type { Destination } from '../entities/destination'
import { pageCountOf, type Search } from '../entities/search'
import { useSavedDestinationsSelector } from '../selectors/saved'
import { searchDestinations } from '../use-cases/search-destinations'

interface DestinationsPagePresenter {
  readonly destinations: readonly Destination[]
  readonly count: string
  readonly pages: false | { readonly page: number; readonly pageCount: number }
  readonly canCreate: boolean
  readonly load: Load
  readonly savedLoad: Load
}

export function useDestinationsPagePresenter(search: Search): DestinationsPagePresenter {
  const { t, plural } = useText()
  const { data, load } = useQueryUseCase(searchDestinations, search, { keepPrevious: true })
  const pageCount = data ? pageCountOf(data) : 0

  return {
    destinations: data?.items ?? [],
    count: load.isPrevious
      ? t('Loading…')
      : data
        ? plural(data.total, '# destination', '# destinations')
        : '',
    pages: pageCount > 0 && { page: Math.min(search.page, pageCount), pageCount },
    canCreate: useCanSelector('content.create'),
    load,
    savedLoad: useSavedDestinationsSelector().load,
  }
}
