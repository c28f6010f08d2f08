import { defineStorybookViteConfig } from '@clean-react-starter/kit/vite'

export default defineStorybookViteConfig()
