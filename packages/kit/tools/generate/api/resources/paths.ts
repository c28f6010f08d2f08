import pluralize from 'pluralize'
import { wordsIn } from '../read/identifiers.ts'

const parameter = /\{([^}]*)\}/g

/** Each path of a document is compared with all the others. */
function remembered(work: (text: string) => string): (text: string) => string {
  const known = new Map<string, string>()
  return (text) => known.get(text) ?? known.set(text, work(text)).get(text) ?? ''
}

export const withoutFinalSlash = (path: string): string => path.replace(/\/$/, '')

/** A path without the names of its parameters, which differ between operations: /projects/{}/tasks. */
export const patternOf = remembered((path) => withoutFinalSlash(path).replaceAll(parameter, '{}'))

/** By name, the slot of each of a path's parameters: the pattern up to it. Two in one slot mean the same thing. */
export function slotsIn(path: string): Map<string, string> {
  return new Map(
    [...path.matchAll(parameter)].map(({ 0: whole, 1: key = '', index }) => [
      key,
      patternOf(path.slice(0, index + whole.length)),
    ]),
  )
}

/** The words of each of a path's segments, without its parameters. */
export function nounsIn(path: string): string[] {
  return patternOf(path)
    .split('/')
    .map((segment) => wordsIn(segment).join('-'))
    .filter(Boolean)
}

/** A word or a name as one of its kind, and without its spelling: "timeentry" for time_entries. */
export const stemOf = remembered((name) =>
  pluralize.singular(wordsIn(name).join(' ').toLowerCase()).replaceAll(' ', ''),
)

/** What a path's records are called. */
export const nounOf = remembered((path) => stemOf(nounsIn(path).at(-1) ?? ''))
