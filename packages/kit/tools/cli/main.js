#!/usr/bin/env node
// Starts every npm script. On an old Node the tools fail with a stack trace, so this file, in plain JavaScript, looks first.
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { commands } from './commands.js'
import { installOnFirstUse } from './first-use.js'
import { meantArguments } from './flags.js'
import { codeFile } from './home.js'
import { requireSupportedNode } from './node-version.js'
import { binOf } from './packages.js'

requireSupportedNode()
process.setSourceMapsEnabled(true)

const [name = '', ...given] = process.argv.slice(2)
const isRun = name === 'run'
const [target, ...args] = isRun
  ? given
  : Object.hasOwn(commands, name)
    ? [...(commands[name] ?? []), ...given]
    : []

if (!target) {
  console.error(
    `Usage: kit <command>, or kit run <package or .ts file>\nThe commands are: ${Object.keys(commands).join(', ')}`,
  )
  process.exit(1)
}

const meant = meantArguments(args)
if (target === 'storybook' || target === 'json-server') installOnFirstUse(target)

const isScript = target.endsWith('.ts')
const entry = isScript ? (isRun ? resolve : codeFile)(target) : binOf(target)

// Even the packed kit loads TypeScript: the project's routes of the example API.
if (isScript) (await import('tsx/esm/api')).register()
process.argv = [process.execPath, entry, ...meant]
await import(pathToFileURL(entry).href)
