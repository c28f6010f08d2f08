import { spawnSync } from 'node:child_process'
import { expect, test } from 'vitest'

function runAs(version: string) {
  const pretend = `data:text/javascript,Object.defineProperty(process.versions,'node',{value:'${version}'})`
  return spawnSync(process.execPath, ['--import', pretend, 'tools/run.js', 'oxfmt', '--version'], {
    encoding: 'utf8',
  })
}

test.each(['18.20.4', '20.9.0', '21.7.0'])(
  'Node %s is told its version and the one needed, in one line',
  (version) => {
    const { status, stderr } = runAs(version)
    expect(status).toBe(1)
    expect(stderr.trim()).toMatch(new RegExp(`^This is Node ${version}, and the project needs \\^20\\.19.*$`))
  },
)

test.each(['20.19.0', '24.0.0', '26.1.0'])('Node %s runs the command', (version) => {
  expect(runAs(version).status).toBe(0)
})
