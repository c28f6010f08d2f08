import { spawnSync } from 'node:child_process'
import { binOf, isInstalled } from '../cli/packages.js'
import { run } from '../cli/process.ts'

const project = ['--project', 'tsconfig.source.json']
const inStory = /^(\.storybook\/|[^\n(]*\.stories\.tsx?\()/

/** Prints the type errors of the source, and says whether there are none. Stories count once Storybook is installed. */
export function checkTypes(): boolean {
  if (isInstalled('storybook')) return run('typescript', project)

  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [binOf('typescript'), ...project, '--pretty', 'false'],
    {
      encoding: 'utf8',
      maxBuffer: Infinity,
    },
  )
  // An error's further lines are indented.
  const errors = stdout.split(/^(?=\S)/m).filter(Boolean)
  const others = errors.filter((error) => !inStory.test(error))
  process.stderr.write(others.join('') + stderr)
  return status === 0 || (errors.length > 0 && others.length === 0)
}
