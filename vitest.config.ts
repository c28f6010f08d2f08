import { defineConfig } from 'vitest/config'
import { generateRouteTree } from './tools/build/routes.ts'
import { definesFor } from './tools/settings/defines.ts'
import { parseSettings } from './tools/settings/parse.ts'

// Tests never read .env, so that they give the same result on every machine.
const settings = parseSettings(
  { VITE_MEMORY_LATENCY_MS: '0' },
  { mode: 'test', isDev: true, gatewayNames: [] },
)

await generateRouteTree()

export default defineConfig({
  define: definesFor(settings, { isDev: true }),
  resolve: { tsconfigPaths: true },
  test: {
    // Each test makes its own container, so files can share a worker's modules.
    isolate: false,
    restoreMocks: true,
    unstubEnvs: true,
    unstubGlobals: true,
    testTimeout: 30_000,
    projects: [
      { extends: true, test: { name: 'node', include: ['{src,server,tools,starter,docs}/**/*.test.ts'] } },
      {
        extends: true,
        test: {
          name: 'dom',
          include: ['src/**/*.test.tsx'],
          environment: 'jsdom',
          setupFiles: 'src/testing/setup-dom.ts',
        },
      },
    ],
  },
})
