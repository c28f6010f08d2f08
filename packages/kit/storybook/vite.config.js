import { storybookViteConfig } from '@clean-react-starter/kit/vite'

export default storybookViteConfig()
