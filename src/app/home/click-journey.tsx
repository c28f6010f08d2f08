import { ChevronRight } from 'lucide-react'
import type { ReactNode } from 'react'

const legs = [
  {
    title: 'Input goes down',
    units: [
      ['View', 'Reports the click.'],
      ['Controller', 'Turns it into a use case.'],
      ['Use case', 'Runs through the middleware.'],
      ['Gateway', 'Asks the server, or memory.'],
    ],
  },
  {
    title: 'Data comes up',
    units: [
      ['Entities', 'Change in one transaction.'],
      ['Selector', 'Derives what matters.'],
      ['Presenter', 'Makes strings and flags.'],
      ['View', 'Draws them, once.'],
    ],
  },
]

export function ClickJourney(): ReactNode {
  return (
    <section className="@container grid gap-4">
      <h2 className="font-heading text-lg font-semibold">How a click travels</h2>
      <div className="divide-y rounded-xl border bg-card shadow-xs">
        {legs.map(({ title, units }, leg) => (
          <div key={title} className="grid gap-3 p-5">
            <h3 className="text-xs font-semibold tracking-wide text-primary uppercase">{title}</h3>
            <ol className="grid gap-3 @md:grid-cols-2 @3xl:grid-cols-4">
              {units.map(([unit, job], index) => (
                <li key={unit} className="group flex items-start gap-3 text-sm">
                  <span
                    aria-hidden
                    className="grid size-6 shrink-0 place-items-center rounded-full bg-secondary text-xs font-medium tabular-nums"
                  >
                    {leg * units.length + index + 1}
                  </span>
                  <div className="flex-1">
                    <p className="leading-6 font-medium">{unit}</p>
                    <p className="text-muted-foreground">{job}</p>
                  </div>
                  <ChevronRight className="mt-1 size-4 shrink-0 text-input group-last:invisible @max-3xl:hidden rtl:-scale-x-100" />
                </li>
              ))}
            </ol>
          </div>
        ))}
      </div>
    </section>
  )
}
