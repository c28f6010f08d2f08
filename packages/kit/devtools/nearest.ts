/** The three names that share the most pairs of letters with `wanted`. */
export function nearest(wanted: string, names: readonly string[]): string[] {
  const pairs = pairsOf(wanted)
  const likeness = (name: string): number => {
    const own = pairsOf(name)
    return own.filter((pair) => pairs.includes(pair)).length / (own.length + pairs.length)
  }
  return names.toSorted((a, b) => likeness(b) - likeness(a)).slice(0, 3)
}

function pairsOf(text: string): string[] {
  const padded = ` ${text.toLowerCase()} `
  return Array.from({ length: padded.length - 1 }, (_, at) => padded.slice(at, at + 2))
}
