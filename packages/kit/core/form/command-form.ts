import type { DefaultValues, FieldValues } from 'react-hook-form'
import type { Edit } from '../gateway/edit'
import type { FieldErrors } from '../use-case/errors'
import { check } from '../use-case/schema'
import type { Command, CreatedId, UseCase } from '../use-case/use-case'
import { useUseCase } from '../use-case/use-use-case'
import { type CommandForm, useFormFor } from './form'
import { draftNameOf } from './form-draft'

interface Options<Values, Id> {
  /** A value for each field. */
  readonly initial: Values & DefaultValues<Values>
  readonly onDone?: (values: Values, createdId: Id) => unknown
  /** For a form that stays on the page: it goes back to `initial`, ready for the next entry. */
  readonly clearsWhenDone?: boolean
  /** Whether leaving with unsaved text asks first. It does by default. */
  readonly guardsLeaving?: boolean
}

/** What each of several commands needs, for `isNew ? create : update`. Inference alone would settle for the least. */
type InputOfAll<Given> = (
  Given extends UseCase<infer Input, unknown> ? (input: Input) => void : never
) extends (input: infer All) => void
  ? All
  : never

/** A form that runs a command, and is checked by that command's own schema. */
export function useCommandForm<
  Values extends FieldValues,
  Id extends CreatedId = void,
  Given = Command<Values, Id>,
>(
  useCase: Given & Command<Values, Id>,
  options: Options<NoInfer<Values>, Id> & { readonly initial: NoInfer<InputOfAll<Given>> },
): CommandForm<Values> {
  const { execute } = useUseCase<Values, Id>(useCase)

  return useFormFor<Values, Id>({
    ...options,
    draftName: draftNameOf(useCase.name, options.initial),
    check: (values) => problemsWith(useCase, values),
    // What was typed, not what was parsed: the validate middleware parses it for the command.
    send: (values) => execute(values, { silentError: true }),
  }).form
}

/** What the use case's schema has against an input. */
export async function problemsWith(
  useCase: UseCase<unknown, unknown> | undefined,
  values: unknown,
): Promise<FieldErrors> {
  return (useCase?.input && (await check(useCase.input, values)).fields) ?? {}
}

/** The same for an edit, by the names of the fields that it changes. */
export async function problemsWithEdit(
  useCase: UseCase<unknown, unknown> | undefined,
  edit: Edit<object>,
): Promise<FieldErrors> {
  const problems = Object.entries(await problemsWith(useCase, edit))
  return Object.fromEntries(problems.map(([path, text]) => [path.replace(/^changes\.?/, ''), text]))
}
