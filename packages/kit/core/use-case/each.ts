import { AppError, toAppError, UnknownOutcome } from './errors'

/** Does the work for each item, four at a time, and goes on past a failure. It then throws one that names them all. */
export async function forEachOf<T extends { readonly name: string }>(
  items: readonly T[],
  work: (item: T) => Promise<unknown>,
): Promise<void> {
  const waiting = items.entries()
  const failures: { readonly name: string; readonly error: AppError }[] = []
  async function takeTurns(): Promise<void> {
    for (const [at, item] of waiting) {
      await work(item).catch(
        (error: unknown) => (failures[at] = { name: item.name, error: toAppError(error) }),
      )
    }
  }
  await Promise.all(Array.from({ length: 4 }, takeTurns))

  const failed = failures.filter(Boolean)
  const { error } = failed.find((failure) => failure.error.kind === 'unauthenticated') ?? failed[0] ?? {}
  if (!error) return

  const namesByCause = new Map<string, string[]>()
  for (const {
    name,
    error: { message },
  } of failed) {
    namesByCause.set(message, [...(namesByCause.get(message) ?? []), name])
  }
  const message = [...namesByCause]
    // Many names would push their cause out of sight.
    .map(([cause, names]) =>
      names.length > 3 ? `${cause} (${names.join(', ')})` : `${names.join(', ')}: ${cause}`,
    )
    .join(' ')
  const all = new AppError(error.kind, { message, cause: failed })
  throw failed.some((failure) => failure.error instanceof UnknownOutcome)
    ? new UnknownOutcome(all, () => message)
    : all
}
