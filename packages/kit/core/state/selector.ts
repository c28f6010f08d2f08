/**
 * Makes a pure function remember its last result for each first argument. All readers then share
 * one derivation, and get the same array or object for as long as the arguments stay the same.
 */
/* @__NO_SIDE_EFFECTS__ */
export function selector<Source extends object, Rest extends unknown[], Result>(
  select: (source: Source, ...rest: Rest) => Result,
): (source: Source, ...rest: Rest) => Result {
  // Weak, so that a user's data is not kept after their scope has gone.
  const results = new WeakMap<Source, { rest: Rest; result: Result }>()

  return (source, ...rest) => {
    const last = results.get(source)
    const isSame =
      last?.rest.length === rest.length && last.rest.every((value, at) => Object.is(value, rest[at]))
    if (isSame) return last.result
    const result = select(source, ...rest)
    results.set(source, { rest, result })
    return result
  }
}
