import { useRouter } from '@tanstack/react-router'
import { MenuIcon, X } from 'lucide-react'
import { type ReactNode, useEffect, useState } from 'react'
import { useText } from '@/core'
import { Button } from '@/ui/button'
import { Modal } from '@/ui/modal'
import { Brand } from './brand'
import { Sidebar } from './sidebar'

/** The side bar of a narrow screen: a drawer that opens from a button. */
export function Menu(): ReactNode {
  const { t } = useText()
  const router = useRouter()
  const [isOpen, setOpen] = useState(false)
  const close = (): void => setOpen(false)

  useEffect(() => {
    const leave = (): void => setOpen(false)
    const wide = matchMedia('(min-width: 48rem)')
    wide.addEventListener('change', leave)
    const unsubscribe = router.subscribe('onBeforeNavigate', leave)
    return () => {
      wide.removeEventListener('change', leave)
      unsubscribe()
    }
  }, [router])

  return (
    <>
      <Button
        variant="ghost"
        size="icon"
        aria-label={t('Menu')}
        aria-expanded={isOpen}
        className="md:hidden"
        onClick={() => setOpen(true)}
      >
        <MenuIcon />
      </Button>
      {isOpen && (
        <Modal
          aria-label={t('Menu')}
          className="h-full w-68 max-w-[85%] shadow-xl"
          onClose={close}
          onBackdropClick={close}
        >
          <Sidebar>
            <Brand />
            <Button variant="ghost" size="icon" aria-label={t('Close')} onClick={close}>
              <X />
            </Button>
          </Sidebar>
        </Modal>
      )}
    </>
  )
}
