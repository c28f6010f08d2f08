import { join } from 'node:path'
import { codeFile, kitFolder } from '../tools/cli/home.js'

/** For a project's .storybook/main.ts. Its `stories` are the guide to the tokens and the themes. */
export const storybookConfig = {
  framework: {
    name: '@storybook/react-vite',
    options: { builder: { viteConfigPath: codeFile('storybook/vite.config.js') } },
  },
  stories: [join(kitFolder, 'storybook/*.mdx').replaceAll('\\', '/')],
  addons: ['@storybook/addon-docs'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { backgrounds: false, sidebarOnboardingChecklist: false },
}
