import type { Choice } from '../text/holds'
import { searchable } from '../text/text'
import { msg, t, translate } from '../text/translate'
import { type Ask, type CellReader, type Question, type Read } from './asking'
import type { Names } from './spelling'

// Cells that name one of a few values, or one of another feature's records.

type Options = Question['options']

/** A column with more words in doubt than this is better mended in the file. */
const mostQuestions = 20
const mostLookedFor = 200
const mostOptions = 50
const alike = 0.6

/** Accents stay: Müller may well be another than Muller. */
export const folded = (text: string): string =>
  text.normalize('NFKC').replaceAll(/\s+/g, ' ').trim().toLowerCase()

/** Asks about each word for which there are options. `unknown` is the problem with any other. */
function doubtsOf(ask: Ask): (text: string, optionsFor: () => Options, unknown: string) => Read {
  const seen = new Map<string, Options>()
  let asked = 0
  return (text, optionsFor, unknown) => {
    const key = folded(text)
    if (!seen.has(key) && asked < mostQuestions && seen.size < mostLookedFor) {
      seen.set(key, optionsFor().slice(0, mostOptions))
      if (seen.get(key)?.length) asked++
    }
    const options = seen.get(key) ?? []
    if (options.length === 0) return { problem: unknown }
    const answer = ask(`is ${key}`, () => ({
      text: t('Which is meant by “{text}”?', { text }),
      options,
      answer: '',
    }))
    return answer
      ? { value: answer }
      : { problem: `${unknown} ${t('Answer the question above, or mend the file.')}` }
  }
}

/** Knows a value by itself, and by its label in the page's language or in English. */
export function choiceReader(
  { labels }: Choice,
  ask: Ask,
  more: Readonly<Record<string, string>> = {},
): CellReader {
  const options = Object.entries(labels).map(([value, label]) => ({ value, label: translate(label) }))
  const values = new Map(
    [
      ...Object.entries(more),
      ...Object.entries(labels).flatMap(
        ([value, label]) =>
          [
            [value, value],
            [label, value],
          ] as const,
      ),
      ...options.map(({ value, label }) => [label, value] as const),
    ].map(([word, value]) => [folded(word), value]),
  )
  const doubt = doubtsOf(ask)
  return (text) => {
    const value = values.get(folded(text))
    return value === undefined
      ? doubt(text, () => options, t('“{text}” is not one of the choices.', { text }))
      : { value }
  }
}

/** Also as spreadsheets write the two. */
export function booleanReader(ask: Ask): CellReader {
  const more = { 1: 'true', y: 'true', x: 'true', wahr: 'true', 0: 'false', n: 'false', falsch: 'false' }
  const read = choiceReader({ labels: { true: msg('Yes'), false: msg('No') } }, ask, more)
  return (text, held) => {
    const { value, problem } = read(text, held)
    return problem === undefined ? { value: value === 'true' } : { problem }
  }
}

/** From 0 to 1: how many pairs of letters a name shares with the text. One that holds the other is alike in any case. */
function likenessTo(text: string): (name: string) => number {
  const pairs = Array.from({ length: text.length - 1 }, (_, at) => text.slice(at, at + 2))
  return (name) => {
    const shared =
      (2 * pairs.filter((pair) => name.includes(pair)).length) / (text.length + name.length - 2) || 0
    return name.length > 1 && (name.includes(text) || text.includes(name)) ? Math.max(shared, alike) : shared
  }
}

/** Knows a record by its name, or by its id written as #7. With `takesIds`, a bare 7 is an id too. */
export function referenceReader(names: Names, takesIds: boolean, ask: Ask): CellReader {
  const byName = new Map<string, string[]>([...names.values()].map((name) => [folded(name), []]))
  for (const [id, name] of names) byName.get(folded(name))?.push(id)
  const optionFor = (id: string): Options[number] => ({ value: id, label: `${names.get(id)} (#${id})` })
  const doubt = doubtsOf(ask)

  let plainNames: (readonly [id: string, name: string])[] | undefined
  function likeliest(text: string): Options {
    plainNames ??= [...names].map(([id, name]) => [id, searchable(name)])
    const likenessOf = likenessTo(searchable(text))
    return plainNames
      .map(([id, name]) => ({ id, likeness: id === text ? 1 : likenessOf(name) }))
      .filter(({ likeness }) => likeness >= alike)
      .toSorted((a, b) => b.likeness - a.likeness)
      .map(({ id }) => optionFor(id))
  }

  return (text, held) => {
    const [id, named] = [text.replace(/^#/, ''), byName.get(folded(text)) ?? []]
    const holds = (other: string): boolean => [held].flat().includes(other)
    const isId = (takesIds || (id !== text && named.length === 0)) && (names.has(id) || holds(id))
    if (isId) return { value: id }

    // Of two with one name, the one that the record has already is meant.
    const exact = named.filter((other) => names.get(other) === text)
    const fitting = exact.length > 0 ? exact : named
    const value = fitting.length === 1 ? fitting[0] : fitting.find(holds)
    if (value !== undefined) return { value }
    return fitting.length > 1
      ? doubt(text, () => fitting.map(optionFor), t('Several are named “{text}”.', { text }))
      : doubt(text, () => likeliest(text), t('None is named “{text}”.', { text }))
  }
}
