import { definePlaywrightConfig } from '@clean-react-starter/kit/playwright'

// What you give here is merged into the kit's config.
export default definePlaywrightConfig({ use: {} })
