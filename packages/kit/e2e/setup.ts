import type { Project } from '@playwright/test'
import { installOnFirstUse } from '../tools/cli/first-use.js'
import { loadSettings, type Settings } from '../tools/settings/load.ts'
import { buildApp, type Build } from '../tools/test/built-app.ts'
import { testLanguages } from './languages.ts'

// Specs run on builds with the project's own VITE_ACCESS and VITE_SIGN_IN. Those that are about a
// visitor who is signed out of a public app, or about the cookie, are tagged `@public`, and get such a build.

export type Setup = Pick<Settings, 'access' | 'signIn'>

const { access, signIn } = loadSettings()

export const plainSetup: Setup = { access: 'public', signIn: 'cookie' }
const ownSetup: Setup = { access, signIn }

export const isPlain = (setup: Setup): boolean => setup.access === 'public' && setup.signIn === 'cookie'

/** Builds into `folder`, and also with the project's own setup into `folder-own`, if that is another. */
export function buildEach(build: Build, folder: string, given: NodeJS.ProcessEnv = {}): void {
  if (signIn === 'oidc') installOnFirstUse('oidc-provider')
  const settings = { VITE_LANGUAGES: testLanguages.join(), ...given }
  buildApp(build, folder, settings)
  if (!isPlain(ownSetup)) {
    buildApp(build, `${folder}-own`, { ...settings, VITE_ACCESS: access, VITE_SIGN_IN: signIn })
  }
}

const forPlain = /@public|\b(deploy|workbench)[\\/]/

/** Each project as it is or, if the project has a setup of its own, once for that and once for `@public`. */
export function forEachSetup<Options extends { setup: Setup }>(
  projects: readonly Project<object, Options>[],
): Project<object, Options>[] {
  if (isPlain(ownSetup)) return [...projects]
  return projects.flatMap((project) => [
    {
      ...project,
      use: Object.assign({ setup: ownSetup }, project.use),
      grepInvert: [forPlain, project.grepInvert ?? []].flat(),
    },
    { ...project, name: `${project.name} (public)`, grep: forPlain },
  ])
}
