import { readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import type { Browser, Page } from '@playwright/test'
import tailwindcss from '@tailwindcss/vite'
import react from '@vitejs/plugin-react'
import { build } from 'vite'
import { kitAsSource } from '../build/kit-as-source.ts'
import { kitFolder } from '../cli/home.js'
import { definesFor } from '../settings/defines.ts'
import { parseSettings } from '../settings/parse.ts'

/** A new tab with an empty cache, and the probes of probes.js. */
export async function openPage(
  browser: Browser,
  { slowdown = 1, width = 1280, baseURL = '', isMobileNetwork = false } = {},
): Promise<Page> {
  const page = await browser.newPage({ baseURL, viewport: { width, height: 800 } })
  await page.addInitScript(readFileSync(join(kitFolder, 'tools/bench/probes.js'), 'utf8'))
  const session = await page.context().newCDPSession(page)
  await session.send('Emulation.setCPUThrottlingRate', { rate: slowdown })
  if (isMobileNetwork) {
    await session.send('Network.enable')
    await session.send('Network.emulateNetworkConditions', {
      offline: false,
      latency: 150,
      downloadThroughput: 1_600_000 / 8,
      uploadThroughput: 750_000 / 8,
    })
  }
  return page
}

/** The script heap in MB, once collected. */
export async function heapOf(page: Page): Promise<number> {
  const session = await page.context().newCDPSession(page)
  for (let pass = 0; pass < 3; pass++) await session.send('HeapProfiler.collectGarbage')
  return (await session.send('Runtime.getHeapUsage')).usedSize / 1_000_000
}

/** How many MB of the heap are compiled code, which grows as the engine optimises and is no leak. */
export async function compiledCodeOf(page: Page): Promise<number> {
  const session = await page.context().newCDPSession(page)
  let json = ''
  session.on('HeapProfiler.addHeapSnapshotChunk', ({ chunk }) => (json += chunk))
  await session.send('HeapProfiler.takeHeapSnapshot')

  const { snapshot, nodes } = JSON.parse(json)
  const { node_fields: fields, node_types: types } = snapshot.meta
  const [code, size] = [types[0].indexOf('code'), fields.indexOf('self_size')]
  let bytes = 0
  for (let at = 0; at < nodes.length; at += fields.length) if (nodes[at] === code) bytes += nodes[at + size]
  return bytes / 1_000_000
}

/** Builds a folder's index.html as the remote app is built. */
export async function buildPage(root: string, outDir: string): Promise<void> {
  // Vite leaves NODE_ENV as it finds it, and React would be slow in development.
  process.env.NODE_ENV = 'production'
  await build({
    configFile: false,
    logLevel: 'error',
    root,
    publicDir: resolve('public'),
    define: definesFor(parseSettings({}, { mode: 'production', isDev: false, gatewayNames: [] }), {
      isDev: false,
    }),
    plugins: [kitAsSource(), react(), tailwindcss()],
    // The app's own compile hint, which would otherwise be all that a first paint measures.
    build: { outDir, rolldownOptions: { output: { postBanner: '//# allFunctionsCalledOnLoad' } } },
  })
}
