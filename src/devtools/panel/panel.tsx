import { X } from 'lucide-react'
import { type ReactNode, useEffect, useRef } from 'react'
import { type AppError, toAppError } from '@/core'
import { Alert, AlertTitle } from '@/ui/alert'
import { Button } from '@/ui/button'
import { Tabs, TabsContent, TabsList, TabsTrigger } from '@/ui/tabs'
import { type AnyUseCase, findGateways, findUseCases } from '../catalogue'
import type { Host } from '../host'
import type { Timeline } from '../timeline'
import './dock.css'
import { GatewaysTab } from './gateways-tab'
import { RunTab } from './run-tab'
import { ServicesTab } from './services-tab'
import { TimelineTab } from './timeline-tab'

function readCatalogue(): { useCases: readonly AnyUseCase[]; error?: AppError } {
  try {
    return { useCases: findUseCases() }
  } catch (error) {
    return { useCases: [], error: toAppError(error) }
  }
}

const gateways = findGateways()
const catalogue = readCatalogue()
const recipes = [...gateways, ...catalogue.useCases.flatMap(({ needs = {} }) => Object.values(needs))]
const features = [
  ...new Set([...gateways, ...catalogue.useCases].map(({ name }) => name.replace(/\..*/, ''))),
].toSorted()

interface PanelProps {
  readonly host: Host
  readonly timeline: Timeline
  readonly onClose: () => void
}

export function Panel({ host, timeline, onClose }: PanelProps): ReactNode {
  const list = useRef<HTMLDivElement>(null)
  useEffect(() => list.current?.querySelector('button')?.focus(), [])

  const tabs = {
    Timeline: <TimelineTab timeline={timeline} />,
    Gateways: <GatewaysTab host={host} gateways={gateways} />,
    Services: <ServicesTab host={host} roots={recipes} features={features} />,
    Run: <RunTab host={host} useCases={catalogue.useCases} />,
  }

  return (
    // It docks where the page's direction says, and its English runs from left to right.
    <div
      data-devtools="panel"
      className="fixed bottom-0 z-40 bg-card text-sm text-card-foreground max-lg:border-t lg:border-s"
    >
      <Tabs
        defaultValue="Timeline"
        dir="ltr"
        className="h-full gap-0"
        onKeyDown={(event) => event.key === 'Escape' && onClose()}
      >
        <h2 className="sr-only">Developer tools</h2>
        <div className="flex gap-1 border-b p-2">
          <TabsList ref={list} aria-label="Tools" className="grow">
            {Object.keys(tabs).map((name) => (
              <TabsTrigger key={name} value={name}>
                {name}
              </TabsTrigger>
            ))}
          </TabsList>
          <Button
            variant="ghost"
            size="icon"
            aria-label="Close the panel"
            className="shrink"
            onClick={onClose}
          >
            <X />
          </Button>
        </div>
        {catalogue.error && (
          <Alert variant="destructive" className="m-3">
            <AlertTitle>{catalogue.error.message}</AlertTitle>
          </Alert>
        )}
        {Object.entries(tabs).map(([name, content]) => (
          <TabsContent
            key={name}
            value={name}
            className="relative min-h-0 grow overflow-y-auto overscroll-contain p-3 -outline-offset-2"
          >
            {content}
          </TabsContent>
        ))}
      </Tabs>
    </div>
  )
}
