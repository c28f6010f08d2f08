import { useState } from 'react'
import type { FieldValues } from 'react-hook-form'
import { useService } from '../di/react'
import type { Edit } from '../gateway/edit'
import type { WithId } from '../gateway/resource'
import type { Named } from '../list/seen'
import { featureOf, inBulk } from '../table/in-bulk'
import { namesOf } from '../table/names'
import { conclude } from '../table/store'
import { useWork } from '../table/use-work'
import { isChoice, type SheetColumns, underLabels } from '../text/holds'
import { useText } from '../text/use-text'
import type { Work } from '../use-case/each'
import { AppError, hasKind } from '../use-case/errors'
import { events } from '../use-case/events'
import { settle } from '../use-case/outcome'
import type { Command, Query } from '../use-case/use-case'
import { problemsWithEdit } from './command-form'
import { type CommandForm, useFormFor } from './form'
import { isSame } from './same'

/** What a list gives to the dialog that edits its selection. */
export interface BulkEditProps {
  readonly selected: readonly Named[]
  /** Gets the ids of those that were changed, also if others were not. */
  readonly onChanged: (ids: readonly string[]) => void
  readonly onDone: () => void
}

interface Options<Values> extends BulkEditProps {
  readonly columns: SheetColumns
  readonly blank: Values
  /** Each record is read first, so that a rule over several fields can be judged. */
  readonly get: Query<{ id: string }, WithId<NoInfer<Values>>>
  readonly update: Command<Edit<NoInfer<Values>>>
}

/** A form whose values go into many records. Hand it to `<BulkFields>`. */
export interface BulkForm<Values extends FieldValues> extends CommandForm<Values> {
  /** Says which records it will change. */
  readonly names: string
  /** The fields that it can set, and whether it will. */
  readonly fields: readonly {
    readonly name: string
    readonly label: string
    readonly isSet: boolean
    /** Says what a tick means where the control shows nothing. */
    readonly note?: string
    readonly toggle: () => void
  }[]
  readonly work: Work | undefined
}

/** Edits each selected record through the feature's own use case. Only a field that is filled in or ticked changes. */
export function useBulkForm<Values extends FieldValues>(options: Options<Values>): BulkForm<Values> {
  const { selected, columns, get, update, onChanged, onDone } = options
  const { t, translate } = useText()
  const each = useService(inBulk)
  const bus = useService(events)
  const { work, show } = useWork()
  const [ticked, setTicked] = useState<readonly string[]>([])

  const settable = Object.entries(columns).filter(
    ([name, { holds, inFile }]) => name in options.blank && holds !== 'file' && inFile !== 'export',
  )
  // A choice that is made already would look as if every record were about to get it.
  const unmade = settable.filter(
    ([name, { holds }]) => isChoice(holds) && typeof options.blank[name] === 'string',
  )
  const blank: Values = { ...options.blank, ...Object.fromEntries(unmade.map(([name]) => [name, ''])) }
  const isSet = (values: Values, name: string): boolean =>
    ticked.includes(name) || !isSame(values[name], blank[name])
  const changesIn = (values: Values): Partial<Values> =>
    Object.fromEntries(
      settable.flatMap(([name]) => (isSet(values, name) ? [[name, values[name]]] : [])),
    ) as Partial<Values>

  function withLabels(error: AppError): never {
    const message = hasKind(error, 'invalid') && underLabels(error.fields, columns)
    throw message ? new AppError('invalid', { message, cause: error }) : error
  }

  async function send(changes: Partial<Values>): Promise<void> {
    const tally = await each(
      featureOf(update),
      selected,
      async ({ id }, run) => run(update, { id, changes, opened: await run(get, { id }) }).catch(withLabels),
      { show },
    )
    onChanged(tally.done.map(({ id }) => id))
    conclude(tally, bus)
    bus.emit('success', t('Saved: {names}', { names: namesOf(tally.done) }))
  }

  const {
    form,
    getValues,
    show: showValues,
  } = useFormFor<Values, void>({
    initial: blank,
    draftName: `${update.name} many`,
    check: async (values) =>
      Object.keys(changesIn(values)).length === 0
        ? { '': t('Fill in or tick at least one field.') }
        : problemsWithEdit(update, { id: '', changes: changesIn(values) }),
    send: (values) => settle(send(changesIn(values))),
    onDone,
    isEdit: true,
    stopsWhenLeft: true,
  })

  function noteOn(value: unknown): string | undefined {
    if (typeof value === 'boolean') {
      return value ? t('This will be switched on.') : t('This will be switched off.')
    }
    return isSame(value, '') || isSame(value, []) ? t('This will be emptied.') : undefined
  }

  function toggle(name: string): void {
    if (form.isSubmitting) return
    if (!isSet(getValues(), name)) return setTicked([...ticked, name])
    setTicked(ticked.filter((other) => other !== name))
    showValues({ ...getValues(), [name]: blank[name] }, blank)
  }

  return {
    ...form,
    names: namesOf(selected),
    fields: settable.map(([name, { label }]) => ({
      name,
      label: translate(label),
      isSet: isSet(form.values, name),
      note: isSet(form.values, name) ? noteOn(form.values[name]) : undefined,
      toggle: () => toggle(name),
    })),
    work,
  }
}
