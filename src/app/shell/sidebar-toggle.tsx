import { PanelLeft } from 'lucide-react'
import { type ReactNode, useLayoutEffect, useState } from 'react'
import { storage, useService, useText } from '@/core'
import { Button } from '@/ui/button'

/** index.html gives the same key to public/theme.js, which applies it before the first paint. */
const storageKey = 'sidebar:v1'

/** Collapses the side bar of a wide screen, and remembers that. */
export function SidebarToggle(): ReactNode {
  const { t } = useText()
  const stored = useService(storage)
  const [isCollapsed, setCollapsed] = useState(() => stored.get(storageKey) === 'collapsed')

  useLayoutEffect(() => {
    document.documentElement.classList.toggle('sidebar-collapsed', isCollapsed)
  }, [isCollapsed])

  function toggle(): void {
    stored.set(storageKey, isCollapsed ? 'expanded' : 'collapsed')
    setCollapsed(!isCollapsed)
  }

  return (
    <Button
      variant="ghost"
      size="icon"
      aria-label={t('Side bar')}
      aria-expanded={!isCollapsed}
      className="max-md:hidden"
      onClick={toggle}
    >
      <PanelLeft className="rtl:-scale-x-100" />
    </Button>
  )
}
