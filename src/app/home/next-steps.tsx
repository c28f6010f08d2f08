import type { ReactNode } from 'react'
import { msg, useText } from '@/core'

const steps = [
  { goal: msg('Generate a whole feature of your own'), code: 'npm run generate -- feature invoices' },
  { goal: msg('Learn the units by building one by hand'), code: 'npm run docs -- tutorial' },
  { goal: msg('Run the same features against a real server'), code: 'npm run dev:remote' },
  { goal: msg('Replace this page'), code: 'src/app/home/home-page.tsx' },
]

export function NextSteps(): ReactNode {
  const { t, translate } = useText()

  return (
    <section className="grid gap-4">
      <h2 className="font-heading text-lg font-semibold">{t('Next steps')}</h2>
      <ul className="divide-y rounded-xl border bg-card text-sm shadow-xs">
        {steps.map(({ goal, code }) => (
          <li key={goal} className="flex flex-wrap items-center justify-between gap-x-6 gap-y-2 px-5 py-3.5">
            {translate(goal)}
            <code dir="ltr" translate="no" className="rounded-md bg-muted px-2 py-1 font-mono text-xs">
              {code}
            </code>
          </li>
        ))}
      </ul>
    </section>
  )
}
