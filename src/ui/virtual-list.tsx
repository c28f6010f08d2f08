import {
  defaultRangeExtractor,
  type Range,
  useWindowVirtualizer,
  type VirtualItem,
} from '@tanstack/react-virtual'
import { type ReactNode, useCallback, useEffect, useState } from 'react'
import { useIsPrinting } from './use-is-printing'

export interface VirtualListProps<Item> {
  /** Its accessible name. */
  readonly label: string
  readonly items: readonly Item[]
  /** A guess at a row's height in pixels, with its gap. Each row is measured once it is drawn. */
  readonly rowHeight: number
  readonly children: (item: Item) => ReactNode
}

/** Up to this many rows stay in the page, where the browser's Find can reach them. */
const shortList = 50

/** The heights that each list last measured, so that Back's scroll position means the same row. */
const lastHeights = new Map<string, VirtualItem[]>()

/** A list that scrolls with the page and, when it is long, draws only the rows near the screen. Paper gets all. */
export function VirtualList<Item extends { readonly id: string }>({
  label,
  items,
  rowHeight,
  children,
}: VirtualListProps<Item>): ReactNode {
  const isLong = items.length > shortList
  const isPrinting = useIsPrinting()
  const isWindowed = isLong && !isPrinting
  const [top, setTop] = useState(0)
  const [focusedId, setFocusedId] = useState<string>()
  const focused = items.findIndex(({ id }) => id === focusedId)

  // oxlint-disable-next-line react/incompatible-library -- React Compiler skips this component, as it should.
  const virtualizer = useWindowVirtualizer({
    enabled: isLong,
    count: items.length,
    scrollMargin: top,
    overscan: 3,
    initialRect: { width: window.innerWidth, height: window.innerHeight },
    initialMeasurementsCache: lastHeights.get(label) ?? [],
    estimateSize: () => rowHeight,
    getItemKey: useCallback((index: number) => items[index]?.id ?? index, [items]),
    rangeExtractor: useCallback((range: Range) => rowsToDraw(range, focused), [focused]),
  })

  useEffect(() => () => void lastHeights.set(label, virtualizer.takeSnapshot()), [label, virtualizer])

  // The browser glides to where the end was before the rows on the way were measured, and stops short.
  useEffect(() => {
    function jump(event: KeyboardEvent): void {
      const isElsewhere =
        event.target instanceof Element &&
        event.target.closest('input, textarea, select, dialog, aside, header nav')
      if (!isLong || isElsewhere || event.defaultPrevented || event.altKey || event.shiftKey) return
      if (event.key === 'Home') virtualizer.scrollToOffset(0)
      else if (event.key === 'End') {
        virtualizer.scrollToIndex(virtualizer.options.count - 1, { align: 'start' })
      } else return
      event.preventDefault()
    }
    window.addEventListener('keydown', jump)
    return () => window.removeEventListener('keydown', jump)
  }, [isLong, virtualizer])

  const findTop = useCallback((list: HTMLElement | null) => {
    if (list) setTop(list.getBoundingClientRect().top + window.scrollY)
  }, [])

  // Long or short, the markup is the same, so a list that shrinks past the limit keeps the focus.
  const rows = isWindowed
    ? virtualizer
        .getVirtualItems()
        .map(({ index, start }, at, drawn) => ({ index, skipped: start - (drawn[at - 1]?.end ?? top) }))
    : items.map((_item, index) => ({ index, skipped: 0 }))

  return (
    <ul ref={findTop} data-slot="virtual-list" aria-label={label} className="[overflow-anchor:none]">
      {rows.map(({ index, skipped }) => {
        const item = items[index]
        return (
          item && (
            <li
              key={item.id}
              ref={isWindowed ? virtualizer.measureElement : undefined}
              data-index={index}
              aria-posinset={index + 1}
              aria-setsize={items.length}
              style={{ marginTop: skipped }}
              className="pb-3"
              onFocusCapture={() => setFocusedId(item.id)}
            >
              {children(item)}
            </li>
          )
        )
      })}
    </ul>
  )
}

/** Those near the screen, and those that Tab can reach next: both ends, and around the focus. */
function rowsToDraw(range: Range, focused: number): number[] {
  const rows = new Set([
    ...defaultRangeExtractor(range),
    0,
    range.count - 1,
    focused - 1,
    focused,
    focused + 1,
  ])
  return [...rows].filter((index) => index >= 0 && index < range.count).toSorted((a, b) => a - b)
}
