/** Runs a task while no other tab runs one under this lock. Browsers have locks only on HTTPS and localhost. */
export async function inOneTab<T>(task: () => Promise<T>, lock = 'tokens'): Promise<T> {
  const locks: LockManager | undefined = globalThis.navigator?.locks
  return locks ? locks.request(`${import.meta.env.APP_NAME}:${lock}`, task) : task()
}
