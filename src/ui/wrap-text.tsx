import { Children, type ReactNode } from 'react'

/**
 * Makes each run of text the only child of a `<span>`. React then rewrites the whole
 * span when the text changes, whatever a translator has put in it.
 */
export function wrapText(children: ReactNode): ReactNode {
  const runs: ReactNode[] = []
  for (const child of Children.toArray(children)) {
    const last = runs.at(-1)
    if (typeof child === 'object') runs.push(child)
    else if (typeof last === 'string') runs[runs.length - 1] = `${last}${child}`
    else runs.push(`${child}`)
  }
  return runs.map((run, at) => (typeof run === 'string' && run.trim() ? <span key={at}>{run}</span> : run))
}
