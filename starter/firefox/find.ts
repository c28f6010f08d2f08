import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { stop } from '@clean-react-starter/kit/tools/cli/process.ts'
import { findOnPath } from '@clean-react-starter/kit/tools/test/browser.ts'

/** The Firefox on the PATH. On Debian, it installs one if there is none. */
export function findFirefox(): string {
  if (!onPath() && isDebian()) install()
  return (
    onPath() ?? stop('This check needs Firefox on the PATH. On Debian, run: sudo apt-get install firefox-esr')
  )
}

function onPath(): string | undefined {
  return findOnPath(['firefox-esr', 'firefox'], ['/Applications/Firefox.app/Contents/MacOS'])
}

// Ubuntu has /etc/debian_version too, but no firefox-esr.
function isDebian(): boolean {
  return existsSync('/etc/os-release') && /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'))
}

function install(): void {
  console.error("No Firefox found. Installing Debian's.")
  const aptGet = (...args: string[]): void => {
    const command = ['DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq', ...args]
    if (process.getuid?.() === 0) spawnSync('env', command, { stdio: 'inherit' })
    else spawnSync('sudo', ['--non-interactive', 'env', ...command], { stdio: 'inherit' })
  }
  aptGet('update')
  aptGet('install', '-y', 'firefox-esr')
}
