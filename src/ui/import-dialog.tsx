import { Download } from 'lucide-react'
import type { ReactNode } from 'react'
import { grouped } from '@/core/text/count'
import { useText } from '@/core/text/use-text'
import { Alert, AlertActions, AlertTitle } from './alert'
import { Button } from './button'
import { Dialog, DialogFooter } from './dialog'
import { Field } from './field'
import { FileInput } from './file-input'
import { ImportReport, type Report } from './import-report'
import type { Option } from './options'
import { Progress, type Work } from './query-state'
import { Select } from './select'

interface Choice {
  readonly key: string
  readonly text: string
  readonly hint?: string
  readonly options: readonly Option[]
  readonly answer: string
  readonly onAnswer: (answer: string) => void
}

export interface ImportDialogProps {
  readonly title: string
  /** Such as "Import 12 tickets". */
  readonly submitLabel: (count: number) => string
  /** What `useImport` gives. */
  readonly importer: {
    readonly file: File | null
    readonly fileChosen: (file: File | null) => void
    readonly failure: string | undefined
    readonly retry: (() => void) | undefined
    readonly work: Work | undefined
    readonly mapping: readonly Choice[]
    readonly questions: readonly Choice[]
    readonly unfilled: string | undefined
    readonly report: Report | undefined
    readonly stage: 'preview' | 'sending' | 'sent'
    readonly count: number
    readonly importClicked: () => void
    readonly downloadClicked: (() => void) | undefined
    readonly mayLeave: () => Promise<boolean>
  }
  readonly onClose: () => void
}

/** Takes a CSV file, and shows what each row would do before any is sent. */
export function ImportDialog({ title, submitLabel, importer, onClose }: ImportDialogProps): ReactNode {
  const { t } = useText()
  const { file, failure, retry, work, mapping, unfilled, questions, report, stage, count, downloadClicked } =
    importer
  const close = (): void => void importer.mayLeave().then((yes) => yes && onClose())

  return (
    <Dialog title={title} onClose={close} className="w-[min(52rem,100%-2rem)] scroll-pb-40 pb-0">
      <Field
        label={t('CSV file')}
        hint={t(
          'Its header names the columns. A row with an id changes that record, and any other adds one.',
        )}
      >
        <FileInput value={file} onValueChange={importer.fileChosen} />
      </Field>
      {failure && (
        <Alert variant="destructive">
          <AlertTitle>{failure}</AlertTitle>
          {retry && (
            <AlertActions>
              <Button variant="outline" size="sm" onClick={retry}>
                {t('Try again')}
              </Button>
            </AlertActions>
          )}
        </Alert>
      )}
      {stage === 'preview' && (
        <>
          <Choices
            legend={t('Columns')}
            blank={t('Leave out')}
            of={mapping}
            className="sm:grid-cols-3 md:grid-cols-4"
          />
          {unfilled && <p className="-mt-2 text-sm text-muted-foreground">{unfilled}</p>}
          <Choices legend={t('Questions')} blank={t('Choose…')} of={questions} className="sm:grid-cols-2" />
        </>
      )}
      {!!report?.length && (
        <ImportReport title={stage === 'sent' ? t('Result') : t('Preview')} report={report} />
      )}
      <div className="bottom-0 -mx-6 grid gap-3 border-t bg-popover px-6 py-4 [@media(height>30rem)]:sticky">
        <p role="status" className="text-sm font-medium empty:sr-only">
          {report?.summary}
        </p>
        {work && <Progress {...work} />}
        <DialogFooter className="justify-start">
          {stage !== 'sent' && report && (
            <Button pending={!!work} disabled={count === 0} onClick={importer.importClicked}>
              {grouped(count, submitLabel(count))}
            </Button>
          )}
          <Button variant="outline" onClick={close}>
            {stage === 'sent' ? t('Close') : t('Cancel')}
          </Button>
          {downloadClicked && stage !== 'sending' && (
            <Button
              variant="outline"
              className="h-auto min-h-9 shrink whitespace-normal sm:ms-auto"
              onClick={downloadClicked}
            >
              <Download />
              {t('Download refused rows')}
            </Button>
          )}
        </DialogFooter>
      </div>
    </Dialog>
  )
}

function Choices({
  legend,
  blank,
  of,
  className,
}: Readonly<Record<'legend' | 'blank' | 'className', string>> & {
  readonly of: readonly Choice[]
}): ReactNode {
  if (of.length === 0) return null

  return (
    <fieldset>
      <legend className="mb-3 font-semibold">{legend}</legend>
      <div className={`grid items-end gap-x-3 gap-y-4 [&_p]:truncate ${className}`}>
        {of.map(({ key, text, hint, options, answer, onAnswer }) => (
          <Field key={key} label={text} hint={hint}>
            <Select value={answer} onChange={({ target }) => onAnswer(target.value)}>
              <option value="">{blank}</option>
              {options.map(({ value, label }) => (
                <option key={value} value={value}>
                  {label}
                </option>
              ))}
            </Select>
          </Field>
        ))}
      </div>
    </fieldset>
  )
}
