import { execFileSync } from 'node:child_process'
import { mkdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { inPairs, type Pair } from '@clean-react-starter/kit/tools/bench/pairs.ts'
import { borrowPackages, npmRun, scratchProject } from '../story/scratch.ts'

const feature = 'feature invoices --fields number:string,amount:number,paid:boolean,dueOn:date'

/** How long `npm test` takes in a new project with no demos and one feature: today's, beside that of a release. */
export async function timeTests(release: string): Promise<Pair<number>[]> {
  const { scratch, project } = scratchProject()
  const [source, released] = [join(scratch, 'source'), join(scratch, 'released')]
  mkdirSync(source)
  execFileSync('tar', ['-x', '-C', source], {
    input: execFileSync('git', ['archive', release], { maxBuffer: 1e9 }),
  })
  execFileSync('npm', ['run', 'prepare', '--if-present'], { cwd: source })
  execFileSync(process.execPath, ['tools/create/main.js', released, '--no-demos'], { cwd: source })
  borrowPackages(released)

  for (const folder of [project, released]) npmRun(folder, 'generate', feature, 'ignore')

  const pairs = await inPairs(3, [project, released], timeIn)
  rmSync(scratch, { recursive: true })
  return pairs
}

function timeIn(project: string): number {
  const began = performance.now()
  npmRun(project, 'test', [], 'ignore')
  return performance.now() - began
}
