import { storybookConfig } from '@clean-react-starter/kit/storybook'
import type { StorybookConfig } from '@storybook/react-vite'

export default {
  ...storybookConfig,
  stories: [...storybookConfig.stories, '../src/**/*.stories.tsx'],
} satisfies StorybookConfig
