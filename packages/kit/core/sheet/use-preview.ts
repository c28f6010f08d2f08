import { useRef, useState } from 'react'
import { paceOf } from '../browser/pace'
import { useService } from '../di/react'
import type { ListQuery } from '../gateway/resource'
import type { Lister } from '../list/references'
import { type Reader, reading } from '../table/reader'
import { useWork } from '../table/use-work'
import { useText } from '../text/use-text'
import { currentUser } from '../use-case/current-user'
import type { Work } from '../use-case/each'
import { settle } from '../use-case/outcome'
import { fieldNamed, fieldsOf, mappingFor } from './fields'
import { type Draft, type Plan, planImport, type Target } from './plan'
import { readSheet } from './read'
import { serverOf } from './server'

export interface Source extends Omit<Target, 'user'> {
  readonly list: Lister<{ readonly id: string }>
  readonly within?: ListQuery['filters']
}

interface State {
  readonly file?: File
  readonly draft?: Draft
  /** While there is work or a failure, it is that of an earlier draft. */
  readonly plan?: Plan
  readonly failure?: string
}

interface Preview extends State {
  readonly work: Work | undefined
  readonly open: (file?: File) => void
  readonly correct: (changes: Partial<Pick<Draft, 'mapping' | 'answers'>>) => void
}

/** Reads a file, and works out its plan anew whenever the user corrects something. */
export function usePreview({ list, within, ...target }: Source): Preview {
  const { t } = useText()
  const read = useService(reading)
  const user = useService(currentUser)
  const { work, show, stop } = useWork()
  const [state, setState] = useState<State>({})
  const turns = useRef(0)

  async function replan(next: State): Promise<void> {
    const turn = ++turns.current
    function change(changes: State): void {
      if (turn === turns.current) setState((now) => ({ ...now, ...changes }))
    }
    const { file } = next
    stop()
    show(undefined)
    setState(next)
    if (!file) return

    const outcome = await settle(
      read(
        (now) => turn === turns.current && show(now),
        async (reader) => {
          const draft = next.draft ?? (await draftOf(file, reader))
          change({ draft })
          change({ plan: await planImport({ ...target, user: await user.get() }, draft, reader) })
        },
      ),
    )
    if (outcome.status !== 'done') {
      change({
        failure:
          outcome.status === 'failed'
            ? outcome.error.text
            : t('It was stopped before all the records were read.'),
      })
    }
  }

  async function draftOf(file: File, { signal }: Reader): Promise<Draft> {
    const fields = fieldsOf(target.columns, target.blank)
    const sheet = await readSheet(file, (cell) => !!fieldNamed(fields, cell), paceOf(signal))
    return {
      sheet,
      fields,
      server: serverOf(list, within),
      mapping: mappingFor(fields, sheet.header.cells),
      answers: {},
    }
  }

  return {
    ...state,
    work,
    open: (file) => void replan({ file }),
    correct: (changes) =>
      void replan({ ...state, draft: state.draft && { ...state.draft, ...changes }, failure: undefined }),
  }
}
