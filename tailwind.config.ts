import { preset } from '@clean-react-starter/kit/tailwind'
import type { Config } from 'tailwindcss'

// The preset has a class for each token of src/ui/theme.css. Add those of your own tokens under `extend`.
export default { presets: [preset], theme: { extend: {} } } satisfies Config
