import { useNotices } from '@clean-react-starter/kit/runtime'
import type { ReactNode } from 'react'
import { Toaster } from '@/ui/toaster'

/** Shows the successes and failures of use cases. */
export function Notices(): ReactNode {
  const { toasts, dismiss } = useNotices()
  return <Toaster toasts={toasts} onDismiss={dismiss} />
}
