// npm runs this before it packs or publishes the kit, and postpack.js afterwards.
import { execFileSync } from 'node:child_process'
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { binOf } from '../cli/packages.js'
import { filesIn } from '../generate/remove/feature-files.js'
import { isCopied, packedManifest, sourceManifest, unpack } from './manifest.js'

// The last run may have been interrupted.
unpack('.')

const copied = filesIn('.').filter((file) => isCopied(file) && !file.startsWith('node_modules/'))
execFileSync(process.execPath, [binOf('typescript'), '--project', 'tsconfig.build.json'], {
  stdio: 'inherit',
})
for (const file of copied) cpSync(file, join('dist', file))

// Node, unlike a bundler, takes a relative import only with its extension.
for (const file of filesIn('.', 'dist').filter((name) => /\.(js|d\.ts)$/.test(name))) {
  const code = readFileSync(file, 'utf8').replaceAll(
    /(?<=(?:^(?:import|export) .*from |\bimport\()['"])\.{1,2}\/[\w./-]+(?=['"])/gm,
    (path) => {
      const stem = path.replace(/\.tsx?$/, '')
      return [`${stem}.js`, `${stem}/index.js`].find((full) => existsSync(join(dirname(file), full))) ?? path
    },
  )
  writeFileSync(file, code)
}

cpSync('package.json', sourceManifest)
const manifest = packedManifest(JSON.parse(readFileSync('package.json', 'utf8')))
writeFileSync('package.json', `${JSON.stringify(manifest, null, 2)}\n`)
