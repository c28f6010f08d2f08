import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium, type LaunchOptions } from '@playwright/test'
import { run, stop } from '../cli/process.ts'
import { loadSettings } from '../settings/load.ts'

const needsWindow = !!process.env.PWDEBUG || process.argv.some((flag) => /^--(headed|debug|ui)\b/.test(flag))

/** How to launch a browser on this computer. It finds or installs one, and says which. */
export function launchOptions(): LaunchOptions {
  // Playwright's workers inherit the answer, so the search runs once.
  if (!process.env.FOUND_BROWSER) {
    process.env.FOUND_BROWSER = chosenBrowser() ?? installedBrowser() ?? installBrowser()
    console.error(`Browser: ${process.env.FOUND_BROWSER}`)
  }
  return {
    executablePath: process.env.FOUND_BROWSER,
    args: ['--disable-background-networking', '--disable-component-update'],
  }
}

/** The first file of one of these names in a folder on the PATH. */
export function findOnPath(
  names: readonly string[],
  otherFolders: readonly string[] = [],
): string | undefined {
  const folders = [...(process.env.PATH ?? '').split(delimiter), ...otherFolders]
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find((file) => existsSync(file))
}

function chosenBrowser(): string | undefined {
  const { browserPath } = loadSettings()
  if (browserPath && !existsSync(browserPath)) {
    stop(`BROWSER_PATH is "${browserPath}", but there is no such file.`)
  }
  return browserPath
}

function installedBrowser(): string | undefined {
  const windowsFolders = ['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].flatMap(
    (name) => process.env[name] ?? [],
  )
  const usualPlaces = [
    chromium.executablePath(),
    ...['Google Chrome', 'Chromium', 'Microsoft Edge'].map(
      (app) => `/Applications/${app}.app/Contents/MacOS/${app}`,
    ),
    ...windowsFolders.flatMap((folder) => [
      join(folder, 'Google/Chrome/Application/chrome.exe'),
      join(folder, 'Microsoft/Edge/Application/msedge.exe'),
    ]),
  ]
  // The same engine with no window around it, which runs the specs in two thirds of the time.
  const shells = needsWindow ? [] : ['chromium-headless-shell', 'chrome-headless-shell']
  return (
    findOnPath(shells) ??
    usualPlaces.find((file) => existsSync(file)) ??
    findOnPath(['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser', 'microsoft-edge'])
  )
}

function installBrowser(): string {
  if (process.getuid?.() === 0 && existsSync('/etc/debian_version')) {
    console.error("No browser found. Installing Debian's Chromium.")
    const options = { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } } as const
    spawnSync('apt-get', ['update', '-qq'], options)
    spawnSync(
      'apt-get',
      ['install', '-y', '-qq', needsWindow ? 'chromium' : 'chromium-headless-shell'],
      options,
    )
  }
  if (!installedBrowser()) run('@playwright/test', ['install', '--no-shell', 'chromium'])
  return (
    installedBrowser() ?? stop('The tests need a browser. Run: npx playwright install --with-deps chromium')
  )
}
