import { useRef, useState } from 'react'
import type { FieldValues } from 'react-hook-form'
import { useService } from '../di/react'
import { changeIn, type Edit, EditConflict } from '../gateway/edit'
import { isStoredFile } from '../gateway/files'
import type { WithId } from '../gateway/resource'
import { withoutFailed } from '../state/records'
import { useText } from '../text/use-text'
import { AppError, type FieldErrors, UnknownOutcome } from '../use-case/errors'
import { type Outcome, settle } from '../use-case/outcome'
import type { Command, UseCase } from '../use-case/use-case'
import { useCaseService } from '../use-case/use-case-service'
import { problemsWith, problemsWithEdit } from './command-form'
import { type CommandForm, useFormFor } from './form'
import { draftNameOf } from './form-draft'
import { isSame } from './same'

interface Options<Values> {
  /** The record to edit. With none, the form makes a new one. */
  readonly record: WithId<NoInfer<Values>> | undefined
  readonly blank: NoInfer<Values>
  /** What a new record starts with, where that is not blank. A stored file is left out: it is another record's. */
  readonly initial?: Partial<NoInfer<Values>>
  /** Leave out the one that the server does not offer. */
  readonly create?: Command<Values, string | undefined>
  readonly update?: Command<Edit<NoInfer<Values>>>
  /** Gets the id of a record that is new. */
  readonly onDone?: (createdId: string | undefined) => unknown
}

interface Conflict {
  readonly found: EditConflict
  /** What is said at each field. It stays while the user types, who may want to copy from it. */
  readonly fields: FieldErrors
}

/** A form that creates a record or edits one. An edit sends what the user changed, against what they opened. */
export function useRecordForm<Values extends FieldValues>(options: Options<Values>): CommandForm<Values> {
  const { t } = useText()
  const { record, blank, onDone } = options
  const useCases = useService(useCaseService)
  const run = <Input, Output>(
    command: UseCase<Input, Output> | undefined,
    input: Input,
  ): Promise<Outcome<Output>> =>
    settle(
      command
        ? useCases.execute(command, input, { silentError: true })
        : Promise.reject(new Error('This form was given no command for that.')),
    )
  // State, so that a refresh of the list cannot pass off someone else's change as one that the user has seen.
  const [opened, setOpened] = useState(record)
  const [conflict, setConflict] = useState<Conflict>()
  /** The fields of a save whose outcome is unknown. Each is sent again, even if it is back at its old value. */
  const inDoubt = useRef<readonly string[]>([])

  const pick = (from: FieldValues, names = Object.keys(blank)): Values =>
    Object.fromEntries(names.map((name) => [name, from[name]])) as Values
  const changesIn = (values: Values, base: FieldValues): Values =>
    pick(
      values,
      Object.keys(blank).filter(
        (name) => !isSame(values[name], base[name]) || inDoubt.current.includes(name),
      ),
    )

  async function save(values: Values, shown: WithId<Values>): Promise<Outcome<undefined>> {
    // The form may show a value that the server has refused since it was opened, which is then a change too.
    const before = await withoutFailed(shown)
    const changes = changesIn(values, before)
    const outcome = await run(options.update, { id: before.id, changes, opened: before })
    const error = outcome.status === 'failed' ? outcome.error : undefined
    if (error instanceof UnknownOutcome) inDoubt.current = Object.keys(changes)
    if (error instanceof EditConflict) return { status: 'failed', error: await offerChoice(error, before) }

    setConflict(undefined)
    if (outcome.status !== 'done') return outcome
    inDoubt.current = []
    setOpened({ ...before, ...changes })
    return { status: 'done', data: undefined }
  }

  /** Shows the user the other values, so that a second save is their choice. */
  async function offerChoice(found: EditConflict, before: WithId<Values>): Promise<AppError> {
    const { current } = found
    const entries = await Promise.all(
      Object.keys(found.fields).map(async (name) => [
        name,
        changeIn(found, name, await controls.textFor(name, current[name])),
      ]),
    )
    const fields: FieldErrors = Object.fromEntries(entries)
    setConflict({ found, fields })
    setOpened(current as WithId<Values>)
    show({ ...pick(current), ...changesIn(getValues(), before) }, pick(current))
    return new AppError('conflict', { message: () => found.text, fields })
  }

  const { form, getValues, show, controls } = useFormFor<Values, string | undefined>({
    initial: opened ? pick(opened) : startOf(blank, options.initial),
    draftName: draftNameOf(
      (record ? options.update : options.create)?.name ?? '',
      record ? { id: record.id } : blank,
    ),
    // An edit is not held up by a field that the user has left alone.
    check: (values) =>
      opened
        ? problemsWithEdit(options.update, { id: opened.id, changes: changesIn(values, opened), opened })
        : problemsWith(options.create, values),
    send: (values) => (opened ? save(values, opened) : run(options.create, values)),
    onDone: onDone && ((_values, id) => onDone(id)),
    isEdit: !!opened,
  })

  if (!conflict) return form
  const { found, fields } = conflict
  return {
    ...form,
    errors: { ...fields, ...form.errors },
    failure: `${found.text} ${t('Save again to keep your values.')}`,
    takeTheirs() {
      if (form.isSubmitting) return
      inDoubt.current = inDoubt.current.filter((name) => !(name in fields))
      show({ ...getValues(), ...pick(found.current, Object.keys(fields)) }, pick(found.current))
      setConflict(undefined)
    },
  }
}

function startOf<Values extends FieldValues>(blank: Values, initial: FieldValues = {}): Values {
  const given = Object.entries(initial).filter(([name, value]) => name in blank && !isStoredFile(value))
  return { ...blank, ...Object.fromEntries(given) }
}
