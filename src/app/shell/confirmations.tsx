import { useConfirmation } from '@clean-react-starter/kit/runtime'
import type { ReactNode } from 'react'
import { ConfirmDialog } from '@/ui/confirm-dialog'

/** Asks the questions that use cases declare with `confirm`, one at a time. */
export function Confirmations(): ReactNode {
  const confirming = useConfirmation()
  if (!confirming) return null

  const { id, ...question } = confirming
  return <ConfirmDialog key={id} {...question} />
}
