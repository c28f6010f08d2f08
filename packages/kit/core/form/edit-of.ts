import * as v from 'valibot'
import { type Edit, givenChanges } from '../gateway/edit'
import { isSame } from '../gateway/stored'
import type { Schema } from '../use-case/schema'

type Values = Record<string, unknown>

/** A step of `v.pipe`. `v.partialCheck` says which fields it reads. */
type Rule = v.GenericPipeAction<Values> & { readonly paths?: readonly (readonly PropertyKey[])[] }

/** An object's schema, with or without a `v.pipe` around it. */
type RecordSchema = v.GenericSchema<object> & { readonly entries: v.ObjectEntries }

function rulesOf(schema: object): readonly Rule[] {
  const [inner, ...rules] = 'pipe' in schema ? (schema.pipe as [object, ...Rule[]]) : []
  return inner ? [...rulesOf(inner), ...rules] : []
}

/**
 * The input of a command that edits a record of this schema: an `Edit`. What a `v.pipe` around the schema checks
 * or transforms applies to the record as the edit would leave it.
 */
/* @__NO_SIDE_EFFECTS__ */
export function editOf<S extends RecordSchema>(
  schema: S,
): Schema<Edit<v.InferInput<S>>, Edit<v.InferOutput<S>>> {
  const names = Object.keys(schema.entries)

  function judge(
    record: Values,
    unless: Values = {},
  ): { output: unknown; issues?: readonly v.BaseIssue<unknown>[] } {
    // With no `opened`, only the rules that read nothing but the changes can be judged.
    const rules = rulesOf(schema).filter(({ paths }) => {
      const read = paths?.map(([name]) => String(name))
      return (read ?? names).every((name) => name in record) && !read?.some((name) => name in unless)
    })
    return v.safeParse(
      v.pipe(
        v.custom<Values>(() => true),
        ...rules,
      ),
      record,
    )
  }

  return v.pipe(
    v.object({
      id: v.string(),
      changes: v.partial(v.object(schema.entries)),
      opened: v.optional(v.record(v.string(), v.unknown())),
    }),
    v.rawTransform(({ dataset: { value: edit }, addIssue }) => {
      const changes = givenChanges(edit)
      const record = { ...edit.opened, ...changes }
      const { output, issues = [] } = judge(record)
      const { issues: before = [] } = judge(edit.opened ?? {}, changes)

      for (const { message, path = [] } of issues) {
        // A record that broke a rule already can still have the fields edited that the rule does not read.
        const isOld = before.some((old) => old.message === message) && !(String(path[0]?.key) in changes)
        const inChanges = {
          type: 'unknown',
          origin: 'value',
          input: edit,
          key: 'changes',
          value: changes,
        } as const
        if (!isOld) addIssue({ message, path: [inChanges, ...path] })
      }
      const transformed = Object.entries(output as Values).filter(
        ([name, value]) => !isSame(value, record[name]),
      )
      return { ...edit, changes: { ...edit.changes, ...Object.fromEntries(transformed) } }
    }),
  ) as never
}
