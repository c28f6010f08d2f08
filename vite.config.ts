import tailwindcss from '@tailwindcss/vite'
import { tanstackRouter } from '@tanstack/router-plugin/vite'
import react from '@vitejs/plugin-react'
import { defineConfig } from 'vite'
import { apiProxy } from './tools/build/api-proxy.ts'
import { routeOptions } from './tools/build/routes.ts'
import { unservedSourceMaps } from './tools/build/source-maps.ts'
import { forStaticHost } from './tools/build/static-host.ts'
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
      mode === 'demo' && forStaticHost(),
    ],
    build: {
      // A small file would become a data: URL, which the policy refuses for media, workers and fetch.
      assetsInlineLimit: 0,
      // Every browser that runs the app can preload modules.
      modulePreload: { polyfill: false },
    },
    resolve: { tsconfigPaths: true, alias: { '#api-style': styleFile(settings.apiStyle) } },
    // `preview` takes its proxy from here too.
    server: { proxy: apiProxy(settings) },
  }
})
