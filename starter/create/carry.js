// `prepare` runs this before npm packs the starter, from a folder or a git URL. A project needs some files that npm
// leaves out of a package, and the packed kit, which takes a compiler. This puts them into one file that npm does pack.
import { readFileSync, writeFileSync } from 'node:fs'
import { packKit } from './pack-kit.js'
import { carriedFile, unpackable } from './source.js'

// npm also runs `prepare` after an install, which needs none of this.
if (process.env.npm_command !== 'ci') {
  const files = Object.fromEntries(unpackable.map((name) => [name, readFileSync(name, 'utf8')]))
  writeFileSync(carriedFile, JSON.stringify({ files, kit: packKit('.').toString('base64') }))
}
