import { readdirSync, rmSync, writeFileSync } from 'node:fs'
import { extname } from 'node:path'
import { startNginx } from '@clean-react-starter/kit/e2e/nginx.ts'
import { temporaryFolder } from '@clean-react-starter/kit/tools/test/built-app.ts'
import { build } from 'vite'
import { buildFolder, expect, test } from '../../../support/fixtures.ts'

test('a small font or sound is built as a file, which the policy allows', async () => {
  const folder = temporaryFolder('small-files')
  writeFileSync(`${folder}/font.woff2`, Buffer.alloc(3000, 'font'))
  writeFileSync(`${folder}/sound.mp3`, Buffer.alloc(3000, 'sound'))
  writeFileSync(`${folder}/font.css`, '@font-face { font-family: Small; src: url(./font.woff2) }')
  writeFileSync(`${folder}/main.js`, "import './font.css'; import url from './sound.mp3'; new Audio(url)")

  await build({
    logLevel: 'silent',
    build: { outDir: `${folder}/dist`, rolldownOptions: { input: `${folder}/main.js` } },
  })

  expect(readdirSync(`${folder}/dist/assets`).map(extname)).toEqual(
    expect.arrayContaining(['.woff2', '.mp3']),
  )
  rmSync(folder, { recursive: true })
})

test("the policy allows a font that a library's stylesheet embeds", async ({ page, allowErrors }) => {
  allowErrors(/Content Security Policy/)
  await page.goto('.')

  const firstBlocked = await page.evaluate(async () => {
    const blocked = new Promise((resolve) => {
      document.addEventListener('securitypolicyviolation', (event) => resolve(event.effectiveDirective))
    })
    await new FontFace('Icons', 'url(data:font/woff2;base64,AAAA)').load().catch(() => undefined)
    // Reports come in order, so one that is sure to come ends the wait.
    await fetch('data:,').catch(() => undefined)
    return blocked
  })

  expect(firstBlocked).toBe('connect-src')
})

test('modules and their relatives have their types', async ({ request }) => {
  const nginx = await startNginx(buildFolder('remote'), {})

  for (const [file, type] of [
    ['assets/worker.mjs', 'text/javascript'],
    ['assets/codec.wasm', 'application/wasm'],
    ['assets/font.ttf', 'font/ttf'],
    ['app.webmanifest', 'application/manifest+json'],
  ] as const) {
    writeFileSync(`${nginx.root}/${file}`, '')
    expect((await request.get(`${nginx.url}/${file}`)).headers()['content-type']).toBe(type)
  }
  await nginx.close()
})
