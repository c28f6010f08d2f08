import { X } from 'lucide-react'
import { Tabs } from 'radix-ui'
import { type ReactNode, useEffect, useRef } from 'react'
import { type AppError, toAppError } from '#core'
import { type AnyUseCase, findGateways, findUseCases } from '../catalogue'
import type { Host } from '../host'
import { Button } from '../parts'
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
      <Tabs.Root
        defaultValue="Timeline"
        dir="ltr"
        className="flex h-full flex-col"
        onKeyDown={(event) => event.key === 'Escape' && onClose()}
      >
        <h2 className="sr-only">Developer tools</h2>
        <div className="flex gap-1 border-b p-2">
          <Tabs.List
            ref={list}
            aria-label="Tools"
            className="flex shrink-0 grow rounded-lg bg-secondary p-0.5"
          >
            {Object.keys(tabs).map((name) => (
              <Tabs.Trigger
                key={name}
                value={name}
                className="h-8 grow cursor-pointer rounded-md px-1.5 font-medium text-muted-foreground aria-selected:bg-card aria-selected:text-foreground forced-colors:aria-selected:underline"
              >
                {name}
              </Tabs.Trigger>
            ))}
          </Tabs.List>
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
          <p role="alert" className="m-3 font-medium text-destructive">
            {catalogue.error.message}
          </p>
        )}
        {Object.entries(tabs).map(([name, content]) => (
          <Tabs.Content
            key={name}
            value={name}
            className="relative min-h-0 grow overflow-y-auto overscroll-contain p-3 -outline-offset-2"
          >
            {content}
          </Tabs.Content>
        ))}
      </Tabs.Root>
    </div>
  )
}
