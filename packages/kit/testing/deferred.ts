/** A promise that a test settles by hand, to choose the order in which answers arrive. */
export interface Deferred<T> {
  readonly promise: Promise<T>
  readonly resolve: (value: T) => void
  readonly reject: (error: unknown) => void
}

export function deferred<T = void>(): Deferred<T> {
  let settlers!: Omit<Deferred<T>, 'promise'>
  const promise = new Promise<T>((resolve, reject) => (settlers = { resolve, reject }))
  return { promise, ...settlers }
}
