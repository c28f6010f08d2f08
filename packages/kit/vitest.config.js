import { defineVitestConfig } from './vite.js'

export default defineVitestConfig()
