import { formatNumber, useStoreState, useText } from '@/core'
import { counterStore } from '../entities/counter.store'

interface CounterPagePresenter {
  readonly count: string
  readonly status: string | undefined
}

export function useCounterPagePresenter(): CounterPagePresenter {
  const { t } = useText()
  const { count } = useStoreState(counterStore)
  // This dash is as wide as a digit, so nothing moves when the count comes.
  if (count === undefined) return { count: '‒', status: undefined }
  return {
    count: formatNumber(count),
    status: count > 0 ? t('Positive') : count < 0 ? t('Negative') : t('Zero'),
  }
}
