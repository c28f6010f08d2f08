import { rmSync } from 'node:fs'
import { type Browser, chromium } from '@playwright/test'
import { createApi } from '../../server/api.ts'
import { listen } from '../../server/listen.ts'
import { launchOptions } from './browser.ts'
import { buildApp, serveApp, temporaryFolder } from './built-app.ts'

export interface RemoteApp {
  readonly browser: Browser
  readonly url: string
  /** A temporary folder. The build is in its `app/`. */
  readonly folder: string
}

// With Playwright attached, Chromium parses a script again to write stack traces. No user waits for that.
const noSecondParse = '--js-flags=--no-enable-lazy-source-positions'

/** Builds the remote app, serves it on the example API, and opens a browser, for as long as `work` takes. */
export async function withRemoteApp<Result>(work: (app: RemoteApp) => Promise<Result>): Promise<Result> {
  const folder = temporaryFolder('remote-app')
  buildApp('remote', `${folder}/app`)
  const api = await listen((await createApi()).fetch)
  const site = await serveApp(`${folder}/app`, api.url)
  const options = launchOptions()
  const browser = await chromium.launch({ ...options, args: [...(options.args ?? []), noSecondParse] })
  try {
    return await work({ browser, url: site.url, folder })
  } finally {
    await Promise.all([browser.close(), site.close(), api.close()])
    rmSync(folder, { recursive: true })
  }
}
