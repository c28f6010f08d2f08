import tailwindcss from '@tailwindcss/vite'
import react from '@vitejs/plugin-react'
import { mergeConfig, type UserConfig } from 'vite'
import { pseudoCode } from '../languages/codes.ts'
import { languages } from '../languages/plugin.ts'
import { definesFor } from '../settings/defines.ts'
import { loadSettings } from '../settings/load.ts'
import { kitAsSource } from './kit-as-source.ts'

/** The Vite config of Storybook, with yours merged into it. Stories always run on in-memory gateways. */
export function defineStorybookViteConfig(own: UserConfig = {}): UserConfig {
  const settings = loadSettings({ mode: 'demo' })
  const codes = [...new Set([...settings.languages, pseudoCode])]
  const translations = languages({ languages: codes, requiresTranslations: false, basePath: './' })

  return mergeConfig(
    {
      define: definesFor(settings, { isDev: true }),
      plugins: [kitAsSource(), react(), tailwindcss(), translations],
    },
    own,
  )
}
