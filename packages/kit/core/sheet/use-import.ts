import { useRef, useState } from 'react'
import { saveFile } from '../browser/save-file'
import { useService } from '../di/react'
import { useLeaveGuard } from '../form/leave-guard'
import type { Edit } from '../gateway/edit'
import type { ListQuery, WithId } from '../gateway/resource'
import type { Lister } from '../list/references'
import { featureOf, inBulk } from '../table/in-bulk'
import { useWork } from '../table/use-work'
import type { SheetColumns } from '../text/holds'
import { useText } from '../text/use-text'
import type { Work } from '../use-case/each'
import { AppError } from '../use-case/errors'
import { events } from '../use-case/events'
import type { Command } from '../use-case/use-case'
import type { Question } from './asking'
import { textAt } from './column'
import { callFor, type Plan, type Problem } from './plan'
import { previewOf, type Report, resultOf } from './preview'
import { leftOver, refusedFile } from './refused'
import { type Source, usePreview } from './use-preview'

interface Options<Values, T> {
  readonly columns: SheetColumns
  readonly blank: Values
  readonly list: Lister<T>
  readonly nameOf: (record: T) => string
  /** Leave out the one that the server does not offer. */
  readonly create?: Command<NoInfer<Values>, string | undefined>
  readonly update?: Command<Edit<NoInfer<Values>>>
  /** For a child feature: the parent's id, under its field's name. */
  readonly within?: ListQuery['filters']
  /** Runs after an import that has left nothing to look at. */
  readonly onDone: () => void
}

/** One of the user's corrections, as a `<select>` shows it. */
interface Choice extends Question {
  readonly hint?: string
  readonly onAnswer: (answer: string) => void
}

/** All that `<ImportDialog>` draws. */
export interface Importer {
  readonly file: File | null
  readonly fileChosen: (file: File | null) => void
  readonly failure: string | undefined
  readonly retry: (() => void) | undefined
  readonly work: Work | undefined
  /** The field for each of the file's columns, and what the user is asked about its cells. */
  readonly mapping: readonly Choice[]
  readonly questions: readonly Choice[]
  /** Names the fields that no column fills. */
  readonly unfilled: string | undefined
  readonly report: Report | undefined
  readonly stage: 'preview' | 'sending' | 'sent'
  /** How many rows it would send. */
  readonly count: number
  readonly importClicked: () => void
  readonly downloadClicked: (() => void) | undefined
  readonly mayLeave: () => Promise<boolean>
}

/** Imports a CSV file through a feature's own use cases. */
export function useImport<Values extends object, T extends WithId<object>>(
  options: Options<Values, T>,
): Importer {
  const { t } = useText()
  const each = useService(inBulk)
  const bus = useService(events)
  const source = { ...options, blank: { ...options.blank, ...options.within } } as Source
  const { file, draft, plan, failure, work, open, correct } = usePreview(source)
  const sending = useWork()
  const [result, setResult] = useState<{ readonly report: Report; readonly refused: readonly Problem[] }>()
  const underWay = useRef<AbortController>(undefined)
  const { mayLeave, hasLeft } = useLeaveGuard(
    () => false,
    () => ({ underWay: underWay.current?.signal, stops: true }),
  )

  async function send(planned: Plan): Promise<void> {
    const tally = await each(
      featureOf(options.list),
      planned.steps,
      (step, run) => {
        const [useCase, input] = callFor(source, step)
        return useCase ? run(useCase, input) : Promise.reject(new AppError('forbidden'))
      },
      sending,
    )
    const { refused, doubtful } = leftOver(planned, tally, options.columns)
    const report = resultOf(tally.done, refused, doubtful)
    if (report.length > 0 && !hasLeft()) return setResult({ report, refused })
    bus.emit('success', report.summary)
    if (!hasLeft()) options.onDone()
  }

  const stage = result ? 'sent' : sending.work ? 'sending' : 'preview'
  const current = work || failure ? undefined : plan
  const refused = result?.refused ?? current?.problems ?? []
  const { sheet, fields = [], mapping = [], answers } = draft ?? {}
  const unfilled = fields.flatMap(({ name, label }) => (name === 'id' || mapping.includes(name) ? [] : label))

  return {
    file: file ?? null,
    fileChosen(chosen) {
      if (underWay.current) return
      setResult(undefined)
      open(chosen ?? undefined)
    },
    failure,
    retry: failure && draft ? () => correct({}) : undefined,
    work: work ?? sending.work,
    mapping: mapping.flatMap((answer, at) => {
      const [name, example] = [sheet?.header, sheet?.rows.find(({ cells }) => cells[at]?.trim())].map(
        (row) => row && textAt(row, at),
      )
      if (!name && !example) return []
      return {
        key: String(at),
        text: name || t('Column {number}', { number: at + 1 }),
        hint: example,
        options: fields.map((field) => ({ value: field.name, label: field.label })),
        answer,
        onAnswer: (field) =>
          correct({ mapping: mapping.map((other) => (other === field ? '' : other)).with(at, field) }),
      }
    }),
    unfilled:
      unfilled.length > 0 ? t('No column is matched to: {names}', { names: unfilled.join(', ') }) : undefined,
    questions: (plan?.questions ?? []).map((question) => ({
      ...question,
      answer: answers?.[question.key] ?? question.answer,
      onAnswer: (answer) => correct({ answers: { ...answers, [question.key]: answer } }),
    })),
    report:
      result?.report ??
      (plan && !failure ? previewOf(plan, sheet?.rows.length ?? 0, options.nameOf) : undefined),
    stage,
    count: failure ? 0 : (plan?.steps.length ?? 0),
    importClicked() {
      if (!current || result || underWay.current) return
      underWay.current = new AbortController()
      void send(current).finally(() => {
        underWay.current?.abort()
        underWay.current = undefined
      })
    },
    downloadClicked:
      file && draft && plan && refused.length > 0
        ? () => void refusedFile(file.name, draft, plan, refused).then(saveFile)
        : undefined,
    mayLeave,
  }
}
