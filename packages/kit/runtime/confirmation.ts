import { type AnyRouter, type RouterHistory, useRouter } from '@tanstack/react-router'
import { useRef, useState } from 'react'
import { flushSync } from 'react-dom'
import { type AppEvents, useAppEvent, useText } from '#core'

type Question = AppEvents['confirm'] & { readonly id: number }

/** A question for the user, in their language. */
export interface Confirming {
  readonly id: number
  readonly title: string
  readonly description: string | undefined
  /** The label of the button that says yes. */
  readonly action: string
  readonly onAnswer: (yes: boolean) => void
}

/** The question to ask now, of those that the middleware announces. Leaving the page answers no. */
export function useConfirmation(): Confirming | undefined {
  const { translate } = useText()
  // A feature's story has no router.
  const router: AnyRouter | null = useRouter({ warn: false })
  const [questions, setQuestions] = useState<readonly Question[]>([])
  const lastId = useRef(0)
  const drop = (id: number): void => setQuestions((waiting) => waiting.filter((other) => other.id !== id))

  useAppEvent('confirm', (question) => {
    const id = ++lastId.current
    setQuestions((waiting) => [...waiting, { ...question, id }])

    const unsubscribe = router && onLeaving(router.history, () => question.answer(false))
    question.signal.addEventListener('abort', () => {
      unsubscribe?.()
      drop(id)
    })
  })

  const [question] = questions
  if (!question) return undefined

  const { id, title, description, action, answer } = question
  function onAnswer(yes: boolean): void {
    // Close first, so that the focus is back in the page before the use case changes it.
    flushSync(() => drop(id))
    answer(yes)
  }

  return {
    id,
    title: translate(title),
    description: description && translate(description),
    action: translate(action),
    onAnswer,
  }
}

/** The history speaks only once a leave guard has had its answer, so a guard's question outlasts its own Back. */
function onLeaving(history: RouterHistory, listener: () => void): () => void {
  const from = history.location
  return history.subscribe(({ action, location }) => {
    const isStep = !['PUSH', 'REPLACE'].includes(action.type) && location.href !== from.href
    if (isStep || location.pathname !== from.pathname) listener()
  })
}
