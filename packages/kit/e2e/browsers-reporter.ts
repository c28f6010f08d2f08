import type { FullConfig, Reporter, Suite } from '@playwright/test/reporter'

/** Names the browsers of a run. Only a reporter knows what `--project` and other filters have left. */
export default class BrowsersReporter implements Reporter {
  onBegin(_config: FullConfig, suite: Suite): void {
    const names = suite.allTests().map((test) => test.parent.project()?.use.browserName ?? 'chromium')
    if (names.length > 0) console.error(`The specs run in: ${[...new Set(names)].join(', ')}`)
  }

  printsToStdio(): boolean {
    return false
  }
}
