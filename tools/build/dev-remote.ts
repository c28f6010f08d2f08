import { pathToFileURL } from 'node:url'

// Both servers run in this one process, so neither can outlive the other.
await import('../../server/main.ts')

process.argv.push('--mode', 'remote')
await import(pathToFileURL('node_modules/vite/bin/vite.js').href)
