import { AppError } from '../use-case/errors'

// A record that takes several values to address, as /repos/{owner}/{repo}/issues/{number} does, still has one id:
// "ada~notes~7". The first part stands as it is, so a parent's id is the start of each child's.

const escapes: Readonly<Record<string, string>> = { '!': '!!', '~': '!-', '!!': '!', '!-': '~' }
const swapped = (found: string): string => escapes[found] ?? found

/** One id of several parts, or undefined if any is missing. The first may be a parent's id. */
export function joinId(...parts: readonly (string | number | null | undefined)[]): string | undefined {
  const texts = parts.map((part) => String(part ?? ''))
  return texts.includes('')
    ? undefined
    : texts.map((part, at) => (at === 0 ? part : part.replaceAll(/[!~]/g, swapped))).join('~')
}

/** An id as so many parts, of which the first takes all that the others leave. One that has fewer names no record. */
export function splitId(id: string, count: number): string[] {
  const parts = id.split('~')
  if (parts.length < count) throw new AppError('not-found')
  const last = parts.splice(parts.length - count + 1)
  return [parts.join('~'), ...last.map((part) => part.replaceAll(/![!-]/g, swapped))]
}

/** An id's parts under these names, for an operation's `path`. A null skips one. */
export function idParts<Name extends string>(
  id: string,
  ...names: readonly (Name | null)[]
): Record<Name, string> {
  const parts = splitId(id, names.length)
  const entries = names.flatMap((name, at) => (name === null ? [] : [[name, parts[at]]]))
  return Object.fromEntries(entries) as Record<Name, string>
}

/** The last part of an id: what the server knows a nested record by. */
export function ownId(id: string): string {
  return id.includes('~') ? idParts(id, null, 'own').own : id
}
