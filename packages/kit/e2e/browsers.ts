import { existsSync } from 'node:fs'
import { firefox, type Project, webkit } from '@playwright/test'

const others = [
  ['firefox', firefox],
  ['webkit', webkit],
] as const

/** Each project as it is, in Chromium, and again in Playwright's own Firefox and WebKit where they are installed. */
export function forEachBrowser<Options>(
  projects: readonly Project<object, Options>[],
): Project<object, Options>[] {
  const installed = others.filter(([, browser]) => existsSync(browser.executablePath()))
  return [
    ...projects,
    ...installed.flatMap(([browserName]) =>
      projects.map((project) => ({
        ...project,
        name: `${project.name} in ${browserName}`,
        // The config's own launchOptions hold Chromium's path and flags.
        use: Object.assign({}, project.use, { browserName, launchOptions: {} }),
      })),
    ),
  ]
}
