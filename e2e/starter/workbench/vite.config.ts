import { resolve } from 'node:path'
import { defineConfig, mergeConfig } from 'vite'
import appConfig from '../../../vite.config.ts'

// The real app, with the routes of this folder in place of its own.
export default defineConfig((env) =>
  mergeConfig(appConfig(env), {
    resolve: { alias: { './route-tree.gen': resolve('e2e/starter/workbench/routes.tsx') } },
  }),
)
