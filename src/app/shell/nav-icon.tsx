import type { NavEntry } from '@clean-react-starter/kit/runtime'
import type { ReactNode } from 'react'

export function NavIcon({ entry: { icon: Icon, label } }: { entry: NavEntry }): ReactNode {
  if (Icon) return <Icon className="size-4 shrink-0" />

  // CSS draws the letter, so that it is no part of the link's text. Most Arabic labels begin with the article.
  return (
    <span
      aria-hidden
      data-letter={Array.from(label.replace(/^ال/, ''))[0]}
      className="grid size-4 shrink-0 place-items-center rounded-[0.25rem] border-[1.5px] border-current text-[0.5625rem]/none font-bold before:content-[attr(data-letter)]"
    />
  )
}
