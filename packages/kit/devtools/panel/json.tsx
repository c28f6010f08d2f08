import type { ReactNode } from 'react'
import { maskSecrets } from '#core'

const mostCharacters = 20_000

/** A value as text, with its secrets masked. */
export function Json({ value }: { value: unknown }): ReactNode {
  const text =
    JSON.stringify(
      maskSecrets(value),
      (_key, item: unknown) => (typeof item === 'bigint' ? String(item) : item),
      2,
    ) ?? 'none'
  return (
    <pre dir="ltr" className="rounded-md bg-muted p-2 font-mono text-xs whitespace-pre-wrap">
      {text.length > mostCharacters ? `${text.slice(0, mostCharacters)}…` : text}
    </pre>
  )
}
