import { X } from 'lucide-react'
import { type ReactNode, useEffect, useState } from 'react'
import { useStore } from 'zustand'
import { type ErrorKind, type Fault, type Gateway, gatewaySidesStore, sideOf, simulationStore } from '#core'
import { methodsOf } from '../catalogue'
import { createConsole } from '../console'
import type { Host } from '../host'
import { Button, Field, Select } from '../parts'

const kinds: readonly ErrorKind[] = [
  'server',
  'offline',
  'timeout',
  'unauthenticated',
  'forbidden',
  'not-found',
  'conflict',
  'invalid',
  'rate-limited',
  'bad-response',
]

export function Faults({ host, gateways }: { host: Host; gateways: readonly Gateway<object>[] }): ReactNode {
  const simulation = host.container.get(simulationStore)
  const { faults } = useStore(simulation)
  const sides = useStore(host.container.get(gatewaySidesStore))
  const methods = useMethods(host, gateways).filter(({ gateway }) => sideOf(gateway, sides) === 'memory')
  const [chosen, setChosen] = useState<string>()
  const [kind, setKind] = useState<ErrorKind>('server')
  const target = methods.find(({ label }) => label === chosen) ?? methods[0]

  const add = (times: Fault['times']): void =>
    target && void createConsole(host).fail(target.gateway, target.method, kind, times)

  return (
    <section className="grid gap-3">
      <h3 className="font-semibold">Make an in-memory call fail</h3>
      <div className="grid grid-cols-[3fr_2fr] gap-3">
        <Field label="Method">
          <Select value={target?.label ?? ''} onChange={(event) => setChosen(event.target.value)}>
            {methods.map(({ label }) => (
              <option key={label}>{label}</option>
            ))}
          </Select>
        </Field>
        <Field label="Error">
          <Select value={kind} onChange={(event) => setKind(kinds[event.target.selectedIndex] ?? 'server')}>
            {kinds.map((name) => (
              <option key={name}>{name}</option>
            ))}
          </Select>
        </Field>
      </div>
      <div className="flex flex-wrap gap-2">
        <Button disabled={!target} onClick={() => add('once')}>
          Fail the next call
        </Button>
        <Button disabled={!target} variant="outline" onClick={() => add('always')}>
          Fail every call
        </Button>
      </div>
      <ul aria-label="Faults in force" aria-live="polite" className="grid gap-1">
        {faults.map((fault) => (
          <li
            key={`${fault.gateway}.${fault.method}`}
            className="flex items-center gap-2 rounded-md bg-muted ps-3"
          >
            <span className="grow py-1">{`${fault.gateway}.${fault.method}: ${fault.kind}, ${fault.times === 'once' ? 'next call' : 'every call'}`}</span>
            <Button
              variant="ghost"
              size="icon"
              aria-label={`Stop failing ${fault.gateway}.${fault.method}`}
              onClick={() => simulation.setState({ faults: faults.filter((other) => other !== fault) })}
            >
              <X />
            </Button>
          </li>
        ))}
      </ul>
    </section>
  )
}

interface Method {
  readonly gateway: string
  readonly method: string
  readonly label: string
}

/** Only an instance knows its methods, and one may be made asynchronously. */
function useMethods(host: Host, gateways: readonly Gateway<object>[]): readonly Method[] {
  const [methods, setMethods] = useState<readonly Method[]>([])

  useEffect(() => {
    const found = gateways.map(async ({ name, inMemory }) =>
      methodsOf(inMemory ? await host.scope().resolve(inMemory) : null).map((method) => ({
        gateway: name,
        method,
        label: `${name}.${method}`,
      })),
    )
    void Promise.all(found).then((all) => setMethods(all.flat()))
  }, [host, gateways])

  return methods
}
