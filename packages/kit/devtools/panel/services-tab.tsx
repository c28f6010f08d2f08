import { type ReactNode, useEffect, useState } from 'react'
import { twMerge } from 'tailwind-merge'
import { useStore } from 'zustand'
import type { Service, Store } from '#core'
import { type GraphNode, graphOf, neighbourhoodOf, ownerOf, partOf } from '../graph'
import type { Host } from '../host'
import { Button, Field, Select } from '../parts'
import { Json } from './json'

const rowHeight = 28
const gutter = 64

interface ServicesTabProps {
  readonly host: Host
  readonly roots: readonly Service<unknown>[]
  readonly features: readonly string[]
}

/** The recipes of one feature, or one recipe and its neighbours. All at once would be a tangle. */
export function ServicesTab({ host, roots, features }: ServicesTabProps): ReactNode {
  const [nodes, setNodes] = useState(() => graphOf(host, roots))
  const [feature, setFeature] = useState(features[0] ?? 'core')
  const [selected, setSelected] = useState<Service<unknown>>()
  const node = nodes.find(({ recipe }) => recipe === selected)
  const shown = node
    ? neighbourhoodOf(nodes, node)
    : partOf(nodes, (recipe) => ownerOf(recipe, features) === feature)

  function featureChosen(name: string): void {
    setFeature(name)
    setSelected(undefined)
  }

  // The container announces nothing, so that it costs nothing when nobody looks.
  useEffect(() => {
    const timer = setInterval(() => setNodes(graphOf(host, roots)), 500)
    return () => clearInterval(timer)
  }, [host, roots])

  return (
    <div className="grid gap-3">
      <div className="flex items-center justify-between gap-2">
        <Field label="Feature" layout="row">
          <Select value={feature} onChange={(event) => featureChosen(event.target.value)}>
            {[...features, 'core'].map((name) => (
              <option key={name}>{name}</option>
            ))}
          </Select>
        </Field>
        <Button
          variant="ghost"
          size="sm"
          aria-disabled={!node}
          className="aria-disabled:opacity-50"
          onClick={() => setSelected(undefined)}
        >
          Whole feature
        </Button>
      </div>
      <p className="text-xs text-muted-foreground">
        Each arc runs down from a service to one that it needs. A filled dot is made. Select one to see its
        neighbours.
      </p>
      <div dir="ltr" className="flex">
        <Arcs nodes={shown} selected={selected} />
        <ul aria-label="Recipes" className="grow">
          {shown.map(({ recipe, isMade }) => (
            <li key={nodes.findIndex((other) => other.recipe === recipe)}>
              <button
                type="button"
                aria-pressed={recipe === selected}
                style={{ height: rowHeight }}
                className="flex w-full cursor-pointer scroll-mb-64 items-center gap-2 rounded-md px-2 text-start text-xs hover:bg-muted aria-pressed:bg-accent"
                onClick={() => setSelected(recipe === selected ? undefined : recipe)}
              >
                <span
                  className={twMerge(
                    'grow truncate',
                    node?.needs.includes(recipe) && 'font-semibold text-primary',
                  )}
                >
                  {recipe.name}
                </span>{' '}
                <span className="shrink-99 truncate text-muted-foreground">
                  {[recipe.kind, recipe.lifetime].filter(Boolean).join(', ')}
                </span>
                <span className="sr-only">{isMade ? ', made' : ', not made'}</span>
              </button>
            </li>
          ))}
        </ul>
      </div>
      {node && <Details node={node} />}
    </div>
  )
}

function Arcs({
  nodes,
  selected,
}: {
  nodes: readonly GraphNode[]
  selected: Service<unknown> | undefined
}): ReactNode {
  const x = gutter - 6
  const yOf = (recipe: Service<unknown>): number =>
    (nodes.findIndex((node) => node.recipe === recipe) + 0.5) * rowHeight

  return (
    <svg aria-hidden width={gutter} height={nodes.length * rowHeight} className="shrink-0">
      {nodes.flatMap(({ recipe, needs }, row) =>
        needs.map((need, at) => {
          const [from, to] = [yOf(recipe), yOf(need)]
          const bend = x - Math.min(Math.sqrt(Math.abs(to - from)) * 3.4, gutter * 1.2)
          const isLit = selected === recipe || selected === need
          return (
            <path
              key={`${row}-${at}`}
              d={`M${x} ${from} C${bend} ${from} ${bend} ${to} ${x} ${to}`}
              className={twMerge('fill-none', isLit ? 'stroke-primary stroke-2' : 'stroke-input')}
            />
          )
        }),
      )}
      {nodes.map(({ recipe, isMade }, row) => (
        <circle
          key={row}
          cx={x}
          cy={yOf(recipe)}
          r={4}
          className={twMerge('stroke-primary', isMade ? 'fill-primary' : 'fill-card')}
        />
      ))}
    </svg>
  )
}

function Details({ node: { recipe, needs, instance } }: { node: GraphNode }): ReactNode {
  return (
    <div
      role="group"
      aria-label={recipe.name}
      tabIndex={0}
      className="sticky bottom-0 grid max-h-56 gap-1.5 overflow-y-auto rounded-lg border bg-card p-3 text-xs shadow-lg"
    >
      <h3 className="text-sm font-semibold">{recipe.name}</h3>
      <p>Needs {needs.map(({ name }) => name).join(', ') || 'nothing'}.</p>
      {recipe.kind === 'store' &&
        (isStore(instance) ? <LiveState store={instance} /> : <p>It has no state until it is made.</p>)}
    </div>
  )
}

function LiveState({ store }: { store: Store<unknown> }): ReactNode {
  return <Json value={useStore(store)} />
}

const isStore = (instance: unknown): instance is Store<unknown> =>
  instance instanceof Object && 'getState' in instance
