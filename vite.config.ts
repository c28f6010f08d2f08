import tailwindcss from '@tailwindcss/vite'
import { tanstackRouter } from '@tanstack/router-plugin/vite'
import react from '@vitejs/plugin-react'
import { defineConfig } from 'vite'
import { routeOptions } from './tools/build/routes.ts'
import { unservedSourceMaps } from './tools/build/source-maps.ts'
import { appAsNotFoundPage } from './tools/build/static-host.ts'
import { definesFor } from './tools/settings/defines.ts'
import { loadSettings, styleFile } from './tools/settings/load.ts'

export default defineConfig(({ command, mode, isPreview }) => {
  const isDev = command === 'serve' && !isPreview
  const settings = loadSettings({ mode, isDev })

  return {
    base: settings.basePath,
    define: definesFor(settings, { isDev }),
    plugins: [
      tanstackRouter(routeOptions),
      react(),
      tailwindcss(),
      unservedSourceMaps(),
      mode === 'demo' && appAsNotFoundPage(),
    ],
    // Every browser that runs the app can preload modules.
    build: { modulePreload: { polyfill: false } },
    resolve: { tsconfigPaths: true, alias: { '#api-style': styleFile(settings.apiStyle) } },
    // `preview` takes its proxy from here too.
    server: { proxy: { '/api/': { target: settings.apiProxyTarget, changeOrigin: true, xfwd: true } } },
  }
})
