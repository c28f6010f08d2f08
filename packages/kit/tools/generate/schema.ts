import { allOf, callsOf, constantIn, literalIn, membersOf, nameOf, type Node } from './syntax.ts'

/** A field, as the schema in a feature's entity has it. */
export interface KnownField {
  /** The names that its schema is made of, such as `optionalField` and `boolean`. */
  readonly uses: readonly string[]
  /** An enum's, as code. */
  readonly values: readonly string[] | undefined
}

export type KnownFields = ReadonlyMap<string, KnownField>

export function fieldsIn(source: readonly Node[], { one }: { readonly one: string }): KnownFields {
  const members = [...membersOf(constantIn(source, `${one}Schema`))]
  return new Map(
    members.map(([name, schema]) => {
      const uses = allOf(schema, 'Identifier').map((each) => each.name)
      const [given] = callsOf(schema, 'picklist', 'choiceField')[0]?.arguments ?? []
      const [list] = allOf(constantIn(source, nameOf(given)) ?? given, 'ArrayExpression')
      // An object or a list may hold a boolean or a choice, and is neither.
      const hasParts = uses.some((used) => used === 'object' || used === 'array')
      return [
        name,
        hasParts
          ? { uses: ['parts'], values: undefined }
          : { uses, values: list?.elements.flatMap((each) => literalIn(each) ?? []) },
      ]
    }),
  )
}
