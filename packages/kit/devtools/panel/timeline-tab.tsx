import { ChevronRight } from 'lucide-react'
import { memo, type ReactNode, useState } from 'react'
import { useStore } from 'zustand'
import { searchable } from '#core'
import { Badge, Button, Input } from '../parts'
import { type Entry, ownTimes, type Timeline } from '../timeline'
import { Json } from './json'

const badges = { running: 'default', done: 'secondary', cancelled: 'outline', failed: 'destructive' } as const
const duration = (ms = 0): string => `${ms.toFixed(ms < 10 ? 1 : 0)} ms`

export function TimelineTab({ timeline }: { timeline: Timeline }): ReactNode {
  const { entries } = useStore(timeline)
  const [filter, setFilter] = useState('')
  const shown = entries.filter(({ name, status }) =>
    searchable(`${name} ${status}`).includes(searchable(filter)),
  )

  return (
    <div className="grid gap-3">
      <div className="flex gap-2">
        <Input
          type="search"
          aria-label="Filter by name or outcome"
          placeholder="Filter by name or outcome"
          value={filter}
          onChange={({ target }) => setFilter(target.value)}
        />
        <Button variant="ghost" onClick={() => timeline.setState({ entries: [] })}>
          Clear
        </Button>
      </div>
      {shown.length === 0 && (
        <p className="py-8 text-center text-muted-foreground">
          <strong className="block font-medium text-foreground">No calls</strong> Use the page, and each use
          case shows here as it runs.
        </p>
      )}
      <ol aria-label="Calls" className="divide-y">
        {shown.map((entry) => (
          <Row key={entry.id} entry={entry} />
        ))}
      </ol>
    </div>
  )
}

const Row = memo(function Row({ entry }: { entry: Entry }): ReactNode {
  const [isOpen, setOpen] = useState(false)
  const { name, status, error, steps } = entry

  return (
    <li>
      <button
        type="button"
        aria-expanded={isOpen}
        className="group grid w-full cursor-pointer gap-1 py-2 text-start"
        onClick={() => setOpen(!isOpen)}
      >
        <span className="flex items-center gap-2">
          <ChevronRight className="size-4 shrink-0 text-muted-foreground group-aria-expanded:rotate-90" />
          <span className="grow font-medium">{name}</span> <Badge variant={badges[status]}>{status}</Badge>{' '}
          <span className="w-16 shrink-0 text-end text-xs text-muted-foreground tabular-nums">
            {status !== 'running' && duration(Object.values(steps)[0])}
          </span>
        </span>
        {error && <span className="ps-6 text-xs text-destructive">{`${error.kind}: ${error.message}`}</span>}
      </button>
      {isOpen && <Details entry={entry} />}
    </li>
  )
})

function Details({ entry }: { entry: Entry }): ReactNode {
  const times = ownTimes(entry)
  const total = times.reduce((sum, { ms }) => sum + ms, 0) || 1

  return (
    <div className="grid gap-1.5 ps-6 pb-3 text-xs">
      <h3 className="font-semibold">Input</h3>
      <Json value={entry.input} />
      <h3 className="mt-1.5 font-semibold">What it caused</h3>
      {entry.effects.length === 0 && <p className="text-muted-foreground">Nothing through its needs.</p>}
      <ol className="grid gap-1">
        {entry.effects.map(({ order, kind, name, status, ms }) => (
          <li key={order} className="flex flex-wrap justify-end gap-x-2">
            <span className="w-20 shrink-0 text-muted-foreground">{kind}</span>{' '}
            <span className="grow">{name}</span>{' '}
            <span className="text-muted-foreground tabular-nums">
              {[status, ms !== undefined && duration(ms)].filter(Boolean).join(', ')}
            </span>
          </li>
        ))}
      </ol>
      <h3 className="mt-1.5 font-semibold">Time in each middleware</h3>
      <ol className="grid gap-1">
        {times.map(({ step, ms }) => (
          <li key={step} className="flex items-center gap-2">
            <span className="w-20 shrink-0">{step}</span>
            <span className="grow">
              <span
                className="block min-w-0.5 rounded-full border-t-6 border-primary"
                style={{ width: `${(ms / total) * 100}%` }}
              />
            </span>
            <span className="w-16 shrink-0 text-end text-muted-foreground tabular-nums">{duration(ms)}</span>
          </li>
        ))}
      </ol>
    </div>
  )
}
