// Prints how long `generate -- api` takes, from start to end, on documents of two sizes.
import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { median } from '@clean-react-starter/kit/tools/bench/table.ts'
import { kitCommand } from '@clean-react-starter/kit/tools/cli/process.ts'
import { stringify } from 'yaml'
import { largeDocument } from './documents.ts'

const command = [kitCommand, 'generate', 'api', 'document']

for (const format of ['JSON', 'YAML']) {
  for (const resources of [100, 1000]) {
    const cwd = mkdtempSync(join(tmpdir(), 'api-'))
    const document = largeDocument(resources)
    const text =
      format === 'JSON' ? JSON.stringify(document) : stringify(document, { aliasDuplicateObjects: false })
    writeFileSync(join(cwd, 'document'), text)

    const seconds = [1, 2, 3].map(() => {
      rmSync(join(cwd, 'src'), { recursive: true, force: true })
      const start = performance.now()
      execFileSync(process.execPath, command, { cwd, stdio: 'ignore' })
      return (performance.now() - start) / 1000
    })
    console.log(
      `${resources * 5} operations in ${(text.length / 1e6).toFixed(1)} MB of ${format}: ${median(seconds).toFixed(1)} s`,
    )
    rmSync(cwd, { recursive: true })
  }
}
