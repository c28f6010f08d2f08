import type { Names } from './features.ts'
import type { Name } from './names.ts'
import type { KnownFields } from './schema.ts'

/** A field, the value that a name speaks of, and another value. Both are code. */
export interface State {
  readonly field: string
  readonly value: string
  readonly other: string
}

/** Words that leave a name's meaning as it is. */
const fillers = ['mark', 'set', 'make', 'as', 'to', 'get', 'find', 'list', 'only', 'all']

const lettersOf = (text: string): string => text.toLowerCase().replaceAll(/[^a-z\d]/g, '')

/**
 * "mark-paid" speaks of `paid: true`, "unpaid" of `paid: false`, and "close-ticket" of `status: 'closed'`.
 * A name that says anything more, as "close-open-invoice" and "cancel-paid" do, could mean the opposite, and gives none.
 */
export function stateNamedBy(
  { words }: Name,
  { feature, entity }: Names,
  fields: KnownFields,
): State | undefined {
  const nouns = new RegExp(`\\b(${[feature, entity, ...fillers].join('|').replaceAll('-', ' ')})\\b`, 'g')
  const said = lettersOf(words.replaceAll(nouns, '')).replace(/^reopen$/, 'open')
  const stem = (text: string): string => lettersOf(text).replace(/e?d?$/, '')
  const says = (text: string): boolean => !!said && stem(said) === stem(text)

  const states = [...fields].flatMap(([field, { uses, values = [] }]) => {
    const word = field.replace(/^is(?=[A-Z])/, '')
    const isDenied = says(`un${word}`) || says(`not${word}`) || said === lettersOf(`in${word}`)
    return uses.includes('boolean')
      ? [
          { field, value: 'false', other: 'true', isSaid: isDenied },
          { field, value: 'true', other: 'false', isSaid: says(word) || says(field) },
        ]
      : values.map((value) => ({
          field,
          value,
          other: values.find((other) => other !== value) ?? value,
          isSaid: says(value) || says(field + value),
        }))
  })
  const [state, ...more] = states.filter(({ isSaid }) => isSaid)
  return more.length === 0 ? state : undefined
}
