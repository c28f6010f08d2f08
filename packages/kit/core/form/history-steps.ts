import { service } from '../di/service'

/**
 * Back and Forward have moved the URL by the time that a form can ask, and the router undoes each step that is
 * refused from where the page was. Two in a row would undo too much, so only the last may get its answer.
 */
export const historySteps = service({
  name: 'historySteps',
  lifetime: 'scoped',
  create() {
    let last = new AbortController()
    return {
      /** Gives a signal that aborts when another step follows. */
      begin(): AbortSignal {
        last.abort()
        last = new AbortController()
        return last.signal
      },
    }
  },
})
