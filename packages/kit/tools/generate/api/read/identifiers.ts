import { isReserved } from '../../names.ts'

// A document may call things anything. These give names that can only ever be identifiers.

/** The words of a name, in ASCII: "Größe_2" gives "Grosse" and "2". */
export function wordsIn(text: string): string[] {
  const plain = text.slice(0, 200).replaceAll('ß', 'ss').normalize('NFKD').replaceAll(/\p{M}/gu, '')
  return plain.match(/[A-Za-z\d]+/g) ?? []
}

export function pascal(text: string, fallback: string): string {
  const name = wordsIn(text)
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join('')
  return /^[A-Z]/.test(name) ? name : fallback + name
}

/** "HTTPError" gives "httpError". */
export function camel(text: string, fallback: string): string {
  const name = pascal(text, fallback).replace(/^[A-Z]+(?![a-z])|^[A-Z]/, (start) => start.toLowerCase())
  return isReserved(name) ? name + fallback : name
}

/** Hands out each name once, whatever its case, with a number after it if need be. */
export function uniqueNames(taken: readonly string[] = []): (wanted: string) => string {
  const counts = new Map(taken.map((name) => [name.toLowerCase(), 1]))
  return (wanted) => {
    let count = counts.get(wanted.toLowerCase()) ?? 0
    let name = wanted
    while (counts.has(name.toLowerCase())) name = wanted + ++count
    counts.set(name.toLowerCase(), 1).set(wanted.toLowerCase(), Math.max(count, 1))
    return name
  }
}
