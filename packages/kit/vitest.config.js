import { defineVitestConfig } from '@clean-react-starter/kit/vite'

export default defineVitestConfig()
