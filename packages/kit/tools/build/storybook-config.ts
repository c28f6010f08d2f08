import tailwindcss from '@tailwindcss/vite'
import react from '@vitejs/plugin-react'
import type { UserConfig } from 'vite'
import { pseudoCode } from '../languages/codes.ts'
import { languages } from '../languages/plugin.ts'
import { definesFor } from '../settings/defines.ts'
import { loadSettings } from '../settings/load.ts'
import { kitAsSource } from './kit-as-source.ts'

/** The Vite config of Storybook. Stories always run on in-memory gateways. */
export function storybookViteConfig(): UserConfig {
  const settings = loadSettings({ mode: 'demo' })
  const codes = [...new Set([...settings.languages, pseudoCode])]
  const translations = languages({ languages: codes, requiresTranslations: false, basePath: './' })

  return {
    define: definesFor(settings, { isDev: true }),
    plugins: [kitAsSource(), react(), tailwindcss(), translations],
  }
}
