import type { ReactNode } from 'react'
import { useStore } from 'zustand'
import { type Gateway, type GatewaySide, gatewaySidesStore, sideOf, simulationStore } from '#core'
import type { Host } from '../host'
import { Button, Field, Input, Select } from '../parts'
import { Faults } from './faults'

export function GatewaysTab({
  host,
  gateways,
}: {
  host: Host
  gateways: readonly Gateway<object>[]
}): ReactNode {
  const sidesStore = host.container.get(gatewaySidesStore)
  const simulation = host.container.get(simulationStore)
  const sides = useStore(sidesStore)

  function switchSide(switched: string, side: GatewaySide): void {
    const exceptions = Object.fromEntries(
      gateways.map(({ name }) => [name, name === switched ? side : sideOf(name, sides)]),
    )
    // When all have gone over, the default follows, so that the shell's note on in-memory data stays true.
    const usual = sidesStore.getInitialState().default
    sidesStore.setState({ default: Object.values(exceptions).includes(usual) ? usual : side, exceptions })
    host.restart()
  }

  function resetData(): void {
    for (const { inMemory } of gateways) if (inMemory) host.container.forget(inMemory)
    host.restart()
  }

  return (
    <div className="grid gap-6">
      <Faults host={host} gateways={gateways.filter(({ name }) => sideOf(name, sides) === 'memory')} />
      <section className="grid gap-3">
        <h3 className="font-semibold">Which side answers</h3>
        <div className="grid grid-cols-2 gap-3">
          {gateways.map(({ name, inMemory }) => (
            <Field key={name} label={name}>
              <Select
                value={sideOf(name, sides)}
                onChange={({ target }) => switchSide(name, target.value === 'remote' ? 'remote' : 'memory')}
              >
                <option value="memory" disabled={!inMemory}>
                  In memory
                </option>
                <option value="remote">Remote</option>
              </Select>
            </Field>
          ))}
        </div>
      </section>
      <section className="grid gap-3">
        <h3 className="font-semibold">In memory</h3>
        <div className="grid grid-cols-2 items-end gap-3">
          <Field label="Latency in ms">
            <Input
              type="number"
              min={0}
              max={60_000}
              step={100}
              defaultValue={simulation.getState().latencyMs}
              onChange={({ target }) =>
                simulation.setState({ latencyMs: Math.min(Math.max(target.valueAsNumber || 0, 0), 60_000) })
              }
            />
          </Field>
          <Button variant="outline" className="px-1" onClick={resetData}>
            Reset sample data
          </Button>
        </div>
      </section>
    </div>
  )
}
