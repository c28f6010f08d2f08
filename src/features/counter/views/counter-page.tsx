import { Minus, Plus, RotateCcw } from 'lucide-react'
import type { ReactNode } from 'react'
import { useText } from '@/core'
import { Badge } from '@/ui/badge'
import { Button } from '@/ui/button'
import { Card } from '@/ui/card'
import { Page } from '@/ui/page'
import { LoadFailure } from '@/ui/query-state'
import { useCounterPageController } from './counter-page.controller'
import { useCounterPagePresenter } from './counter-page.presenter'

export function CounterPage(): ReactNode {
  const { t } = useText()
  const { count, status } = useCounterPagePresenter()
  const { load, incrementClicked, decrementClicked, resetClicked } = useCounterPageController()

  return (
    <Page
      title={t('Counter')}
      description={t('The smallest feature. Its value lives behind a gateway, and its units are inline.')}
    >
      <Card className="items-center gap-4 px-5 py-12 sm:py-16">
        <output
          aria-label={t('Count')}
          aria-busy={load.isFetching}
          className="w-full text-center font-heading text-7xl font-semibold tracking-tight tabular-nums"
        >
          {count}
        </output>
        <Badge variant="secondary" className="h-5.5 min-w-20 empty:invisible">
          {status}
        </Badge>
        <div className="mt-4 grid gap-2 max-sm:w-full sm:grid-cols-3">
          <Button variant="outline" onClick={decrementClicked}>
            <Minus /> {t('Decrement')}
          </Button>
          <Button onClick={incrementClicked}>
            <Plus /> {t('Increment')}
          </Button>
          <Button variant="ghost" onClick={resetClicked}>
            <RotateCcw /> {t('Reset')}
          </Button>
        </div>
      </Card>
      <LoadFailure load={load} />
    </Page>
  )
}
