import { defineViteConfig } from '@clean-react-starter/kit/vite'

// What you give here is merged into the kit's config.
export default defineViteConfig({ plugins: [] })
