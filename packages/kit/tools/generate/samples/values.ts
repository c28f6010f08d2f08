import type { Field } from '../fields.ts'
import type { Name } from '../names.ts'
import {
  cities,
  closings,
  countries,
  firms,
  people,
  products,
  projects,
  sentences,
  streets,
  tags,
  titles,
} from './words.ts'

type Sampled = Pick<Field, 'type' | 'label' | 'values' | 'isOptional'>

export const sampleSize = 30

/** A field's values for the sample: plausible for its name, and the same on every run. A short list repeats. */
export function valuesOf(field: Sampled, feature: Name, isFirst: boolean): readonly unknown[] {
  const values = plainValues(field, feature, isFirst ? sampleSize : 11)
  if (!field.isOptional) return values
  // The contract suite writes the first two records, and a real server would refuse a made-up file.
  const isBlank = (at: number): boolean => (field.type === 'file' ? at !== 2 : at % 4 === 2)
  return times(Math.max(values.length, 7), (at) => (isBlank(at) ? null : pick(values, at)))
}

function plainValues({ type, label, values }: Sampled, feature: Name, count: number): readonly unknown[] {
  const about = label.toLowerCase()
  // Steps of a prime scatter the numbers, and repeat none.
  const scattered = (at: number, range: number): number => (at * 37 + about.length * 11) % range
  // An end comes a few days after the start of the same record.
  const isEnd = /^(ends?|until|to|check out)\b/.test(about)
  const daysIn = (at: number): number =>
    isEnd || /^(starts?|from|check in)\b/.test(about)
      ? ((at * 37 + 99) % 181) + (isEnd ? 2 + (at % 7) : 0)
      : scattered(at, 181)
  const day = (at: number): Date =>
    new Date(Date.UTC(/birth|born/.test(about) ? 1970 + at : 2027, 0, 4 + daysIn(at)))
  const domain = (at: number): string => `${slug(pick(firms, at))}.example`
  const isSmall = /quantity|count|stock|minutes|hours|days|age|rating|priority|size/.test(about)
  const amount = (at: number): number =>
    /year/.test(about)
      ? 1990 + scattered(at, 31)
      : isSmall
        ? 1 + scattered(at, 31)
        : 15 * (1 + scattered(at, 97))

  switch (type) {
    case 'string':
      return textsFor(about, feature)
    case 'text':
      return count > sentences.length
        ? times(count, (at) => `${pick(sentences, at)} ${pick(closings, at)}`)
        : sentences
    case 'email':
      return times(sampleSize, (at) =>
        isAboutPeople(feature) ? `${slug(pick(people, at))}@example.com` : `hello@${domain(at)}`,
      )
    case 'url':
      return times(sampleSize, (at) => `https://${domain(at)}`)
    case 'integer':
      return times(count, amount)
    case 'number':
      return times(
        count,
        (at) => amount(at) + (at % 3 === 1 && /amount|price|total|cost|hours/.test(about) ? 0.5 : 0),
      )
    case 'decimal':
      return times(count, (at) => `${amount(at)}.${pick([95, 25, 99, 75], at)}`)
    case 'boolean':
      return [true, false, false]
    case 'date':
      return times(count + 2, (at) => day(at).toISOString().slice(0, 10)).slice(0, sampleSize)
    case 'datetime':
      return times(count, (at) =>
        new Date(day(at).getTime() + (32 + scattered(at, 36)) * 900_000).toISOString(),
      )
    case 'enum':
      return count === sampleSize ? times(count, (at) => pick(values, at)) : [...values, values[0]]
    case 'ref':
      // They crowd on the first few, so that a filter or a parent's page has something to show.
      return times(sampleSize, (at) => String(1 + ((at * at) % 7) + (at % 2) * (at % 5)))
    case 'refs':
      return times(11, (at) => times([2, 1, 0][at % 3] ?? 0, (next) => String(1 + ((at + next * 2) % 5))))
    case 'tags':
      return times(tags.length, (at) => times([2, 1, 0][at % 3] ?? 0, (next) => pick(tags, at + next * 3)))
    case 'file':
      return ['notes', 'summary', 'checklist'].map((name) => ({
        name: `${name}.txt`,
        url: `data:text/plain,Sample%20${name}`,
      }))
  }
}

function textsFor(about: string, feature: Name): readonly string[] {
  const numbered = (text: (at: number) => string): readonly string[] => times(sampleSize, text)
  const prefix = feature.kebab.replaceAll('-', '').slice(0, 3).toUpperCase()
  const guesses: readonly (readonly [RegExp, readonly string[]])[] = [
    // London numbers that are set aside for fiction.
    [/phone|mobile|fax/, numbered((at) => `+44 20 7946 0${100 + at * 29}`)],
    [/colou?r$/, numbered((at) => `#${(0x3366cc + at * 0x05371d).toString(16).slice(-6)}`)],
    [/\burl$|website$|link$/, firms.map((firm) => `https://${slug(firm)}.example`)],
    [/^(login|username|user name)$/, people.map(slug)],
    [/number|code|reference|sku|serial|key|\bid\b/, numbered((at) => `${prefix}-${1001 + at}`)],
    [/first name|given name/, people.map((name) => name.split(' ')[0] ?? name)],
    [/last name|surname/, people.map((name) => name.split(' ')[1] ?? name)],
    [/author|owner|assignee|contact|manager|person|user/, people],
    [/company|customer|client|vendor|supplier|brand/, firms],
    [/city|town|location|place/, cities],
    [/country/, countries],
    [/address|street/, numbered((at) => `${3 + at * 4} ${pick(streets, at)}`)],
    [/title|subject|summary|task/, titles],
    [
      /note|description|comment|body|message|reason/,
      numbered((at) => (at < sentences.length ? pick(sentences, at) : pick(titles, at))),
    ],
    [/product|item/, products],
  ]
  // A plain "name" is whatever the feature is about.
  const subject = isAboutPeople(feature) ? 'person' : feature.words.replace(/ies$/, 'y')
  const guess = (text: string): readonly string[] | undefined =>
    guesses.find(([pattern]) => pattern.test(text))?.[1]
  return guess(about) ?? (about === 'name' ? guess(subject) : undefined) ?? projects
}

function isAboutPeople({ words }: Name): boolean {
  return /people|users|members|employees|contacts|authors|owners|students|agents|staff|patients/.test(words)
}

const times = <T>(count: number, make: (at: number) => T): T[] =>
  Array.from({ length: count }, (_, at) => make(at))
const slug = (text: string): string => text.toLowerCase().replaceAll(' ', '-')

function pick<T>(values: readonly T[], at: number): T {
  const value = values[at % values.length]
  if (value === undefined) throw new Error('A list of sample values is empty.')
  return value
}
