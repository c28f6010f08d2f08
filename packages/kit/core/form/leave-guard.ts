import { useBlocker } from '@tanstack/react-router'
import { useEffect, useRef } from 'react'
import { eitherSignal } from '../browser/abort'
import { currentScope } from '../di/container'
import { useService } from '../di/react'
import { msg } from '../text/translate'
import { type Confirmation, events } from '../use-case/events'
import { ask } from '../use-case/middleware/confirm'
import { useIsWanted } from '../use-case/use-while-shown'
import { historySteps } from './history-steps'
import { isSame } from './same'
import { formsStore } from './unsaved'

interface LeaveGuard {
  readonly mayLeave: () => Promise<boolean>
  /** Whether the user has left the form. One that went with its user's scope was not left. */
  readonly hasLeft: () => boolean
  /** Asks the user. The answer is no if the form goes first. */
  readonly agrees: (question: Confirmation) => Promise<boolean>
}

/** How far a form's saving has come, which decides what leaving would do. */
export interface Saving {
  /** Set while a save is under way, and aborts when that ends. */
  readonly underWay?: AbortSignal
  /** Whether an earlier save may have been carried out. */
  readonly isInDoubt?: boolean
  /** Whether leaving stops the save. */
  readonly stops?: boolean
}

const action = msg('Leave')
const questions = {
  unsaved: { title: msg('Leave without saving?'), description: msg('What you typed will be lost.'), action },
  underWay: {
    title: msg('Leave while this is being saved?'),
    description: msg('Leaving does not stop that. If it fails, you will have to type it again.'),
    action,
  },
  stops: {
    title: msg('Stop, and leave?'),
    description: msg('What has been saved so far stays saved.'),
    action,
  },
  inDoubt: {
    title: msg('Leave without knowing whether this was saved?'),
    description: msg('If it was not, you will have to type it again.'),
    action,
  },
}

/** Asks before a navigation, a reload or `mayLeave` takes unsaved text away. `prepare` comes before each look. */
export function useLeaveGuard(hasUnsavedText: () => boolean, prepare: () => Saving = () => ({})): LeaveGuard {
  const bus = useService(events)
  const { signal } = useService(currentScope)
  const all = useService(formsStore)
  const steps = useService(historySteps)

  /** Aborts when the form leaves the page. */
  const mounted = useRef(AbortSignal.abort())
  const isWanted = useIsWanted()
  const latest = useRef({ hasUnsavedText, prepare })
  useEffect(() => void (latest.current = { hasUnsavedText, prepare }))
  useEffect(() => {
    const controller = new AbortController()
    const own = {
      isUnsaved: (): boolean => latest.current.hasUnsavedText(),
      isInDoubt(): boolean {
        const { underWay, isInDoubt = false } = latest.current.prepare()
        return own.isUnsaved() && (!!underWay || isInDoubt)
      },
    }
    mounted.current = controller.signal
    all.setState(({ forms }) => ({ forms: [...forms, own] }))
    return () => {
      controller.abort()
      all.setState(({ forms }) => ({ forms: forms.filter((other) => other !== own) }))
    }
  }, [all])

  const agrees = (question: Confirmation, until?: AbortSignal): Promise<boolean> =>
    ask(bus, question, eitherSignal(mounted.current, until)).catch(() => false)

  function question(): [Confirmation, AbortSignal?] | undefined {
    const { underWay, isInDoubt, stops } = prepare()
    if (signal.aborted) return undefined
    if (underWay && stops) return [questions.stops, underWay]
    if (!hasUnsavedText()) return undefined
    // That question goes when the save ends, as its words would no longer be true.
    return underWay ? [questions.underWay, underWay] : [isInDoubt ? questions.inDoubt : questions.unsaved]
  }

  async function mayLeave(until?: AbortSignal): Promise<boolean> {
    const [asked, saving] = question() ?? []
    return !asked || agrees(asked, until ? eitherSignal(until, saving) : saving)
  }

  useBlocker({
    enableBeforeUnload: () => !!question(),
    async shouldBlockFn({ action: way, current, next }) {
      if (way === 'PUSH' || way === 'REPLACE') return !(await mayLeave())

      const step = steps.begin()
      // Back and then Forward.
      if (current.pathname === next.pathname && isSame(current.search, next.search)) return false
      const isBlocked = !(await mayLeave(step))
      return step.aborted ? new Promise<never>(() => undefined) : isBlocked
    },
  })

  return { mayLeave: () => mayLeave(), hasLeft: () => !isWanted(), agrees }
}
