import { useRef, useState } from 'react'
import { type DefaultValues, type FieldValues, get, type Path, useForm, useWatch } from 'react-hook-form'
import { useService } from '../di/react'
import { uploadsStore } from '../gateway/files'
import { queryClient } from '../state/query-client'
import { useStoreState } from '../state/store'
import { msg } from '../text/translate'
import { useText } from '../text/use-text'
import { type FieldErrors, UnknownOutcome } from '../use-case/errors'
import { events } from '../use-case/events'
import { tellFailure } from '../use-case/middleware/error'
import type { Outcome } from '../use-case/outcome'
import { Controls } from './controls'
import { unsavedIn } from './form-draft'
import { useLeaveGuard } from './leave-guard'
import { ownerGone } from './owner'
import { domNameOf, useRegistry } from './register'
import { copyOf, isSame } from './same'
import type { CommandForm, Purpose } from './types'
import { useDraft } from './use-draft'
import { useMessages } from './use-messages'

export type { CommandForm, Controlled, Purpose } from './types'

/** A form, and what the hook that made it may do besides. */
interface OpenForm<Values extends FieldValues> {
  readonly form: CommandForm<Values>
  readonly getValues: () => Values
  /** Shows these values, and drops every message. Leaving asks only if they differ from `saved`. */
  readonly show: (values: Values, saved?: Values) => void
  readonly controls: Controls
}

const changedMeanwhile = msg(
  'This was saved as it stood when you sent it. Take that part out before you send the rest.',
)

const againQuestion = {
  title: msg('Send this again?'),
  description: msg('Your last try may have been saved. If it was, this could make a second one.'),
  action: msg('Send again'),
}

/** What all forms do alike: hold what they show, send it once, and say what has become of it. */
export function useFormFor<Values extends FieldValues, Output>(
  purpose: Purpose<Values, Output>,
): OpenForm<Values> {
  const { initial, onDone, guardsLeaving = true, clearsWhenDone, isEdit } = purpose
  const { translate } = useText()
  const bus = useService(events)
  const cache = useService(queryClient)
  const inner = useForm<Values>({ defaultValues: initial as DefaultValues<Values> })
  const values = useWatch({ control: inner.control }) as Values
  const { uploads } = useStoreState(uploadsStore)
  const [controls] = useState(() => new Controls((name) => inner.getValues(name as Path<Values>)))
  const { register, brokenRules } = useRegistry(inner, controls)
  const { messages, refuse, clear } = useMessages(inner, controls, check)
  const [isSubmitting, setSubmitting] = useState(false)
  // Refs, because a second submit, or the navigation in `onDone`, can come before the next render.
  const saved = useRef(initial)
  const underWay = useRef<AbortController>(undefined)
  const isInDoubt = useRef(false)

  const { mayLeave, hasLeft, agrees } = useLeaveGuard(
    () => guardsLeaving && (!isSame(inner.getValues(), saved.current) || controls.hasUnfinishedText()),
    () => {
      controls.read()
      return {
        underWay: underWay.current?.signal,
        isInDoubt: isInDoubt.current,
        stops: purpose.stopsWhenLeft,
      }
    },
  )

  useDraft(
    purpose.draftName,
    () => {
      void controls.finish()
      return unsavedIn(inner.getValues(), saved.current, (name) => controls.isHidden(name))
    },
    (unsaved) => show({ ...inner.getValues(), ...unsaved }, saved.current),
    () => controls.secrets,
  )
  useDraft(
    `${purpose.draftName} in doubt`,
    () => isInDoubt.current || undefined,
    () => {
      isInDoubt.current = true
      clear(msg('It is not known whether the change was made.'))
    },
  )

  async function check(): Promise<FieldErrors> {
    const given = inner.getValues()
    const isChanged = (name: string): boolean => !isSame(get(given, name), get(saved.current, name))
    const unreadable = controls.unreadable(isChanged)
    return { ...(await purpose.check(given)), ...(await brokenRules()), ...unreadable }
  }

  function show(shown: Values, asSaved = shown): void {
    saved.current = asSaved
    inner.reset(shown)
    clear()
  }

  async function send(typed: Values): Promise<Outcome<Output>> {
    const checked = check()
    // A form that is about to go could not keep what is typed meanwhile. A locked control reports no problem, hence the order.
    if (onDone && !clearsWhenDone) controls.lock()
    const wrong = await checked
    if (Object.keys(wrong).length > 0) refuse({ fields: wrong })
    else if (isEdit || !isInDoubt.current || (await agrees(againQuestion))) {
      clear()
      const error = isEdit ? undefined : await ownerGone(cache, initial)
      return error ? { status: 'failed', error } : purpose.send(typed)
    }
    return { status: 'cancelled' }
  }

  async function submit(): Promise<void> {
    await controls.finish()
    const typed = copyOf(inner.getValues())
    const outcome = await send(typed).finally(() => controls.unlock())

    // A user who has left still hears of a failure, and is not pulled back by a success.
    if (outcome.status === 'failed') {
      isInDoubt.current ||= outcome.error instanceof UnknownOutcome
      if (hasLeft()) tellFailure(bus, msg('The form was not saved'), outcome.error)
      else refuse(outcome.error)
    } else if (outcome.status === 'done' && !hasLeft()) {
      isInDoubt.current = false
      // What has been typed since is not the saved text, and stays.
      const mayClear = clearsWhenDone && isSame(inner.getValues(), typed)
      if (mayClear) controls.keepFocus()
      show(mayClear ? initial : inner.getValues(), mayClear ? initial : typed)
      if (clearsWhenDone && !mayClear) clear(changedMeanwhile)
      await onDone?.(typed, outcome.data)
    }
  }

  const form: CommandForm<Values> = {
    register,
    controlled: (name) => ({
      name: domNameOf(name),
      value: get(values, name),
      onValueChange(value) {
        if (!controls.isLocked) inner.setValue(name, value)
      },
      ref: (element) => controls.add(name, element),
    }),
    uploadOf: (name) => uploads.get(get(values, name)),
    values,
    reset: (shown = initial) => show(shown),
    control: inner.control,
    errors: messages.errors as CommandForm<Values>['errors'],
    failure: messages.failure && translate(messages.failure),
    isSubmitting,
    mayLeave,
    submit(event) {
      event.preventDefault()
      // React hands the event on through a portal, to a form whose picker has opened this one.
      event.stopPropagation()
      if (underWay.current) return
      underWay.current = new AbortController()
      setSubmitting(true)
      void submit().finally(() => {
        underWay.current?.abort()
        underWay.current = undefined
        setSubmitting(false)
      })
    },
  }
  return { form, getValues: () => inner.getValues(), show, controls }
}
