import { untilAborted } from '../../browser/abort'
import { service } from '../../di/service'
import type { Middleware } from '../chain'
import { AppError } from '../errors'
import { type Confirmation, type Events, events } from '../events'

/** Puts a question to the user, and waits for the answer. */
export function ask(bus: Events, question: Confirmation, signal: AbortSignal): Promise<boolean> {
  const open = new AbortController()
  const answered = new Promise<boolean>((answer) => {
    if (bus.emit('confirm', { ...question, answer, signal: open.signal })) return
    throw new Error(
      `Nothing listens to "confirm", so "${question.title}" cannot be asked. Pass { confirm: false }.`,
    )
  })
  return untilAborted(answered, signal).finally(() => open.abort())
}

/** Asks the use case's `confirm` first. A no cancels the call. */
export const confirmMiddleware = service({
  name: 'middleware.confirm',
  lifetime: 'scoped',
  needs: { events },
  create:
    (deps): Middleware =>
    async (call, next) => {
      const { confirm } = call.useCase
      if (confirm && !(await ask(deps.events, confirm(call.input as never), call.signal))) {
        throw new AppError('cancelled')
      }
      return next(call)
    },
})
