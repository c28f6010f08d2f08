// One translation, in ICU's notation: {name}, and {count, plural, one {# order} other {# orders}}.
import { type MessageFormatElement, parse, TYPE } from '@formatjs/icu-messageformat-parser'
import type { Part } from '../../core/text/language.ts'

/** Throws if the translation cannot be read, or does not fit its English. */
export function compileMessage(translation: string, english: string, code: string): Part[] {
  const parts = partsOf(translation)
  const known = namesIn(englishParts(english))
  const used = namesIn(parts)

  const stray = used.find((name) => !known.includes(name))
  if (stray) {
    const has = known.length > 0 ? known.map((name) => `{${name}}`).join(', ') : 'none'
    throw new Error(`{${stray}} is no parameter of this text, which has ${has}.`)
  }
  const lost = known.find((name) => !used.includes(name))
  if (lost) {
    const advice = translation.includes("'{") ? " Before a brace, write the apostrophe as ’ or as ''." : ''
    throw new Error(`The translation lacks {${lost}}.${advice}`)
  }
  const allowed = formsOf(code)
  const odd = pluralsIn(parts)
    .flat()
    .find((form) => !form.startsWith('=') && !allowed.includes(form))
  if (odd) throw new Error(`"${odd}" is no plural form of this language, which has ${allowed.join(', ')}.`)
  return parts
}

/** The plural forms that everyday counts need, and that a translation does not have. */
export function missingForms(parts: readonly Part[], code: string): string[] {
  const rules = new Intl.PluralRules(code)
  const counts = Array.from({ length: 200 }, (_, count) => count)
  const missing = pluralsIn(parts).flatMap((forms) =>
    counts
      .filter((count) => !forms.includes(`=${count}`))
      .map((count) => rules.select(count))
      .filter((form) => !forms.includes(form)),
  )
  return [...new Set(missing)]
}

export function formsOf(code: string): string[] {
  const own: string[] = new Intl.PluralRules(code).resolvedOptions().pluralCategories
  return ['zero', 'one', 'two', 'few', 'many', 'other'].filter((form) => own.includes(form))
}

/** The English as `t` and `plural` read it. They know no quoting. */
export function englishParts(english: string): Part[] {
  const simple = (text: string): Part[] =>
    text.split(/\{(\w+)\}/).map((part, at): Part => (at % 2 ? [part] : part))
  const [, one, other] = /^\{count, plural, one \{(.*)\} other \{(.*)\}\}$/s.exec(english) ?? []
  const counted = (text = ''): Part[] => simple(text.replaceAll('#', '{count}'))
  return one === undefined ? simple(english) : [['count', { '=1': counted(one), other: counted(other) }]]
}

function partsOf(translation: string): Part[] {
  return elementsOf(translation).map((element) => partOf(element))
}

function elementsOf(translation: string): MessageFormatElement[] {
  try {
    return parse(translation, { ignoreTag: true })
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message.toLowerCase().replaceAll('_', ' ') : ''
    throw new Error(`Its braces cannot be read (${reason}). Compare them with the English.`, { cause })
  }
}

function partOf(element: MessageFormatElement, counted = ''): Part {
  if (element.type === TYPE.literal) return element.value
  if (element.type === TYPE.pound) return [counted]
  if (element.type === TYPE.argument || (element.type === TYPE.number && !element.style)) {
    return [element.value]
  }
  if (element.type !== TYPE.plural || element.pluralType !== 'cardinal' || element.offset !== 0) {
    throw new Error(`Only {${element.value}} and {${element.value}, plural, …} can be written here.`)
  }
  const forms = Object.entries(element.options).map(([form, { value }]) => [
    form,
    value.map((inner) => partOf(inner, element.value)),
  ])
  return [element.value, Object.fromEntries(forms)]
}

function namesIn(parts: readonly Part[]): string[] {
  return [...new Set(parametersIn(parts).map(([name]) => name))]
}

function pluralsIn(parts: readonly Part[]): string[][] {
  return parametersIn(parts).flatMap(([, forms]) => (forms ? [Object.keys(forms)] : []))
}

function parametersIn(parts: readonly Part[]): Exclude<Part, string>[] {
  return parts.flatMap((part) =>
    typeof part === 'string' ? [] : [part, ...parametersIn(Object.values(part[1] ?? {}).flat())],
  )
}
