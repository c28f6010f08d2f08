import { existsSync } from 'node:fs'
import { type Config, Generator, getConfig } from '@tanstack/router-generator'

export const routeOptions = {
  target: 'react',
  routesDirectory: 'src/app/routes',
  generatedRouteTree: 'src/app/route-tree.gen.ts',
  autoCodeSplitting: true,
} satisfies Partial<Config>

/** Brings the route tree up to date with the route files, as Vite does by itself while it runs. */
export async function generateRouteTree(): Promise<void> {
  if (!existsSync(routeOptions.routesDirectory)) return
  await new Generator({ config: getConfig(routeOptions), root: process.cwd() }).run()
}
