// Vite has Node load what a config imports, and Node 20 cannot load TypeScript by itself.
import { isPacked } from './tools/cli/home.js'

if (!isPacked) (await import('tsx/esm/api')).register()

export const { defineViteConfig } = await import('./tools/build/vite-config.ts')
export const { storybookViteConfig } = await import('./tools/build/storybook-config.ts')
export const { defineVitestConfig } = await import('./tools/test/vitest-config.ts')
