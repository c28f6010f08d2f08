/**
 * Records from a list of values for each field, so that a new field is one more line. There are as many
 * as the longest list has values, and a shorter list repeats.
 */
/* @__NO_SIDE_EFFECTS__ */
export function sampleOf<Fields>(columns: {
  readonly [Name in keyof Fields]-?: readonly Fields[Name][]
}): readonly Fields[] {
  const entries = Object.entries<readonly unknown[]>(columns)
  return Array.from(
    { length: Math.max(...entries.map(([, values]) => values.length)) },
    (_, at) =>
      Object.fromEntries(entries.map(([name, values]) => [name, values[at % values.length]])) as Fields,
  )
}
