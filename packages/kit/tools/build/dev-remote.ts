import { pathToFileURL } from 'node:url'
import { parseApiUrl } from '../../core/settings/settings-text.ts'
import { binOf } from '../cli/packages.js'
import { stop } from '../cli/process.ts'

const at = process.argv.findIndex((word) => /^--api(=|$)/.test(word))
if (at === -1) {
  // Both servers run in this one process, so neither can outlive the other.
  await import('../../server/main.ts')
} else {
  const [flag = ''] = process.argv.splice(at, 1)
  const given = flag.slice('--api='.length) || (process.argv.splice(at, 1)[0] ?? '')
  if (given.startsWith('/') || !parseApiUrl(given)) {
    stop(`--api is "${given}", but must be a full URL, such as http://127.0.0.1:8000/api.`)
  }
  const { origin, pathname } = new URL(given)
  Object.assign(process.env, { VITE_API_URL: '/api', API_PROXY_TARGET: origin, API_PROXY_PATH: pathname })
}

process.argv.push('--mode', 'remote')
await import(pathToFileURL(binOf('vite')).href)
