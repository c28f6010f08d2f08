import { command, type Container, useCaseService } from '#core'

const empty = command({ name: 'empty', handle() {} })

/** Microseconds for one call, from each of several batches. The first batch only warms up. */
async function time(call: () => Promise<unknown>): Promise<number[]> {
  const calls = 10_000
  const batches: number[] = []
  while (batches.length < 12) {
    const start = performance.now()
    for (let count = 0; count < calls; count++) await call()
    batches.push(((performance.now() - start) * 1000) / calls)
  }
  return batches.slice(1)
}

/** Runs in the page, on the app's own container. */
export async function timeChain(container: Container): Promise<{ useCase: number[]; bare: number[] }> {
  const useCases = container.get(useCaseService)
  return {
    useCase: await time(() => useCases.execute(empty, undefined)),
    bare: await time(() => Promise.resolve()),
  }
}
