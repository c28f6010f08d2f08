// The build's config loads this too, so its imports have their extensions.
import { currentLanguage, type Part, perLanguage } from './language.ts'
import { formatNumber } from './numbers.ts'

type Values = Readonly<Record<string, string | number>>

type NamesIn<Text extends string> = Text extends `${string}{${infer Name}}${infer Rest}`
  ? Name | NamesIn<Rest>
  : never

/** A value for each `{name}` in the text, and then what tells it from another that reads alike in English. */
type Rest<Text extends string> = [NamesIn<Text>] extends [never]
  ? [values?: Readonly<Record<string, never>>, context?: string]
  : [values: Readonly<Record<NamesIn<Text>, string | number>>, context?: string]

/** A text in the page's language: `t('Delete {name}?', { name })`. */
export function t<Text extends string>(text: Text, ...[values = {}, context]: Rest<Text>): string {
  return translated(keyOf(text, context), values) ?? filled(text, values)
}

/** A text with a count, which stands at the `#`: `plural(3, '# order', '# orders')`. */
export function plural<One extends string, Other extends string>(
  count: number,
  one: One,
  other: Other,
  ...[values = {}, context]: Rest<One | Other>
): string {
  return (
    translated(keyOf(pluralText(one, other), context), { ...values, count }) ??
    filled((count === 1 ? one : other).replaceAll('#', formatNumber(count)), values)
  )
}

/** Marks a text that is written before it is shown, as in a schema or a route. It gives the English. */
/* @__NO_SIDE_EFFECTS__ */
export function msg<Text extends string>(
  text: Text & ([NamesIn<Text>] extends [never] ? Text : never),
): Text {
  return text
}

/** What `msg` has marked, in the page's language. Any other text stays as it is. */
export function translate(marked: string): string {
  return translated(marked, {}) ?? marked
}

/** How a catalogue writes the two English forms of a count, in ICU's notation. */
export const pluralText = (one: string, other: string): string =>
  `{count, plural, one {${one}} other {${other}}}`

/** What `Messages` holds a text under. The mark between the two is gettext's. */
export const keyOf = (text: string, context?: string): string => (context ? `${context}\u0004${text}` : text)

function translated(key: string, values: Values): string | undefined {
  const { messages } = currentLanguage()
  return Object.hasOwn(messages, key) ? joined(messages[key], values) : undefined
}

const pluralRules = perLanguage((locale) => new Intl.PluralRules(locale))

function joined(parts: readonly Part[] = [], values: Values): string {
  const texts = parts.map((part) => {
    if (typeof part === 'string') return part
    const [name, forms] = part
    const value = values[name]
    if (!forms) return shown(value)
    return joined(forms[`=${value}`] ?? forms[pluralRules().select(Number(value))] ?? forms.other, values)
  })
  return texts.join('')
}

function filled(english: string, values: Values): string {
  return english.replaceAll(/\{(\w+)\}/g, (all, name: string) => (name in values ? shown(values[name]) : all))
}

function shown(value: string | number = ''): string {
  if (typeof value === 'number') return formatNumber(value)
  // Between these marks, a name that runs the other way cannot reorder the sentence around it.
  return value && currentLanguage().direction === 'rtl' ? `\u2068${value}\u2069` : value
}
