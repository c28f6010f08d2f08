import { Wrench } from 'lucide-react'
import { lazy, type ReactNode, Suspense, useRef, useState } from 'react'
import { useStore } from 'zustand'
import { config, gatewaySidesStore, sideOf, simulationStore } from '#core'
import type { Host } from './host'
import { Button } from './parts'
import type { Timeline } from './timeline'

const Panel = lazy(async () => ({ default: (await import('./panel/panel')).Panel }))

/** The button, which keeps to the page's margin so that it covers nothing, and the panel once it is pressed. */
export function Launcher({ host, timeline }: { host: Host; timeline: Timeline }): ReactNode {
  const [isOpen, setOpen] = useState(false)
  const button = useRef<HTMLButtonElement>(null)
  const isAltered = useIsAltered(host)

  function close(): void {
    setOpen(false)
    button.current?.focus()
  }

  return (
    <aside lang="en" aria-label="Developer panel" className="print:hidden">
      <Button
        ref={button}
        data-devtools="button"
        variant="outline"
        size="icon"
        aria-label="Developer tools"
        aria-expanded={isOpen}
        title={isAltered ? 'Gateways, latency or faults have been changed' : undefined}
        className="fixed end-0 bottom-3 z-40 h-12 w-4 rounded-e-none border-e-0 shadow-md sm:w-6 max-sm:[&_svg]:size-3"
        onClick={() => setOpen(!isOpen)}
      >
        <Wrench />
        {isAltered && <span className="absolute end-0.5 -top-1.5 rounded-full border-6 border-destructive" />}
      </Button>
      <Suspense>{isOpen && <Panel host={host} timeline={timeline} onClose={close} />}</Suspense>
    </aside>
  )
}

/** Whether the gateways differ in any way from what the settings say. */
function useIsAltered({ container }: Host): boolean {
  const { gateways, memoryLatencyMs } = container.get(config)
  const sides = useStore(container.get(gatewaySidesStore))
  const { faults, latencyMs } = useStore(container.get(simulationStore))
  const names = Object.keys({ ...gateways.exceptions, ...sides.exceptions })
  const isSwitched =
    sides.default !== gateways.default || names.some((name) => sideOf(name, sides) !== sideOf(name, gateways))
  return isSwitched || faults.length > 0 || latencyMs !== memoryLatencyMs
}
