import { expect, type Page } from '@playwright/test'
import type { ErrorKind, Fault, UseCase } from '#core'
import type { AppConsole } from '../devtools/console'

declare global {
  /** In a page of the demo build. */
  const app: AppConsole
}

type InputOf<U> = U extends UseCase<infer Input, unknown> ? Input : never
type OutputOf<U> = U extends UseCase<infer _Input, infer Output> ? Output : never

/** Drives the demo build through its console. Name a type, imported with `import type`, to have the rest checked. */
export interface AppDriver {
  /** Runs a use case, with no confirmation and no notice, and gives its data. The test fails if it does. */
  run<U = UseCase<unknown, unknown>>(name: string, input?: InputOf<U>): Promise<OutputOf<U>>
  /** Makes the next call, or every call, of a gateway's method fail. */
  fail<Port = Record<string, unknown>>(
    gateway: string,
    method: keyof Port & string,
    kind?: ErrorKind,
    times?: Fault['times'],
  ): Promise<void>
}

export function driverFor(page: Page): AppDriver {
  // In-memory data lasts until the page loads again, so go on from here by its links.
  async function ready(): Promise<void> {
    if (page.url() === 'about:blank') await page.goto('.')
    await expect(page.getByRole('button', { name: 'Developer tools' }), 'Tag this test @demo.').toBeAttached()
  }

  return {
    async run(name, input) {
      await ready()
      const json = await page.evaluate(
        async (call) =>
          JSON.stringify(await app.run(call.name, call.input, { confirm: false, success: false })),
        { name, input: input satisfies unknown },
      )
      const { data, ...outcome } = JSON.parse(json)
      expect(outcome, name).toEqual({ status: 'done' })
      return data
    },
    async fail(...args) {
      await ready()
      const fault: Parameters<AppConsole['fail']> = args
      await page.evaluate((given) => app.fail(...given), fault)
    },
  }
}
