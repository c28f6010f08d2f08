// Import this as '@/core/form'. It is not in the index, so that only routes with a form load it.
import { useBlocker } from '@tanstack/react-router'
import { type SyntheticEvent, useEffect, useRef, useState } from 'react'
import {
  type DefaultValues,
  type FieldValues,
  type Path,
  type Resolver,
  useForm,
  type UseFormRegister,
} from 'react-hook-form'
import { currentScope } from '../di/container'
import { useService } from '../di/react'
import type { AppError } from '../use-case/errors'
import { events } from '../use-case/events'
import { ask } from '../use-case/middleware/confirm'
import { check, type Schema } from '../use-case/schema'
import type { Command } from '../use-case/use-case'
import { useUseCase } from '../use-case/use-use-case'

/** What a view needs to draw a form. Hand it to `<Form>`. */
export interface CommandForm<Values extends FieldValues> {
  readonly register: UseFormRegister<Values>
  readonly errors: { readonly [Name in keyof Values]?: string }
  /** A failure that belongs to no field. */
  readonly failure: string | undefined
  readonly isSubmitting: boolean
  readonly submit: (event: SyntheticEvent) => void
  /** Asks first if there is unsaved text. A navigation does this by itself; closing a dialog does not. */
  readonly mayLeave: () => Promise<boolean>
}

interface Options<Values> {
  /** A value for each field, in the order of the form. Fields are flat: none nests. */
  readonly initial: Values & DefaultValues<Values>
  readonly onDone?: (values: Values) => unknown
  /** Whether leaving with unsaved text asks first. It does by default. */
  readonly guardsLeaving?: boolean
}

const leaveQuestion = {
  title: 'Leave without saving?',
  description: 'What you typed will be lost.',
  action: 'Leave',
}

/** A form that runs a command, and is checked by that command's own schema. */
export function useCommandForm<Values extends FieldValues>(
  useCase: Command<Values>,
  { initial, onDone, guardsLeaving = true }: Options<NoInfer<Values>>,
): CommandForm<Values> {
  const { execute } = useUseCase(useCase)
  const bus = useService(events)
  const { signal } = useService(currentScope)
  const form = useForm<Values>({ defaultValues: initial, resolver: resolverOf(useCase.input) })
  const { errors, isDirty, isSubmitting } = form.formState
  const [failure, setFailure] = useState<string>()
  // A ref, because a second submit, or the navigation in `onDone`, can come before the next render.
  const phase = useRef<'editing' | 'sending' | 'done'>('editing')
  const names = Object.keys(initial) as Path<Values>[]

  /** Aborts when the form leaves the page. */
  const mounted = useRef(AbortSignal.abort())
  useEffect(() => {
    const controller = new AbortController()
    mounted.current = controller.signal
    return () => controller.abort()
  }, [])

  const hasUnsavedText = (): boolean =>
    guardsLeaving && isDirty && phase.current !== 'done' && !signal.aborted
  const mayLeave = async (): Promise<boolean> =>
    !hasUnsavedText() || ask(bus, leaveQuestion, mounted.current).catch(() => false)
  useBlocker({ enableBeforeUnload: hasUnsavedText, shouldBlockFn: async () => !(await mayLeave()) })

  function show({ fields, message }: AppError): void {
    const wrong = names.filter((name) => fields[name])
    for (const name of wrong) {
      form.setError(name, { message: fields[name] }, { shouldFocus: name === wrong[0] })
    }
    const unplaced = Object.entries(fields).flatMap(([name, text]) => (name in initial ? [] : text))
    setFailure(unplaced.join(' ') || (wrong.length > 0 ? undefined : message))
  }

  async function send(values: Values): Promise<void> {
    const outcome = await execute(values, { silentError: true })
    // A user who has left still hears of a failure, and is not pulled back by a success.
    const hasLeft = mounted.current.aborted
    if (outcome.status === 'failed') {
      if (hasLeft) bus.emit('failure', { title: 'The form was not saved', error: outcome.error })
      else show(outcome.error)
    } else if (outcome.status === 'done' && !hasLeft) {
      phase.current = 'done'
      await onDone?.(values)
      form.reset(values)
    }
  }

  return {
    register: form.register,
    errors: Object.fromEntries(
      names.map((name) => [name, errors[name]?.message]),
    ) as CommandForm<Values>['errors'],
    failure,
    isSubmitting,
    mayLeave,
    submit(event) {
      event.preventDefault()
      if (phase.current !== 'editing') return
      phase.current = 'sending'
      setFailure(undefined)
      void form
        .handleSubmit(send)()
        .finally(() => (phase.current = 'editing'))
    },
  }
}

/** Passes on what was typed, not what was parsed: the validate middleware parses it for the command. */
function resolverOf<Values extends FieldValues>(
  schema: Schema<Values, unknown> | undefined,
): Resolver<Values> {
  return (async (values: Values) => {
    const { fields = {} } = schema ? await check(schema, values) : {}
    // A message that belongs to no field passes here, and comes back from the command as a failure.
    const errors = Object.entries(fields).flatMap(([name, message]) =>
      name in values ? [[name, { type: 'schema', message }]] : [],
    )
    return { values, errors: Object.fromEntries(errors) }
  }) as Resolver<Values>
}
