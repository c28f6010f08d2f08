import { readFileSync } from 'node:fs'
import { expect, type Page } from '@playwright/test'

const routeTree = readFileSync('src/app/route-tree.gen.ts', 'utf8')
const byTarget = /interface FileRoutesByTo \{([^}]*)\}/.exec(routeTree)?.[1] ?? ''

/** Every route of the app, from the generated route tree, so that a new page is covered at once. */
export const routes: readonly string[] = [...byTarget.matchAll(/'([^']+)':/g)].map(([, path = '']) => path)

/** Opens a route, and waits for its data. One with parameters is reached by a link from the page above it. */
export async function visit(page: Page, route: string): Promise<void> {
  const [parent = ''] = route.split('/$')
  await open(page, `.${parent || '/'}`)
  if (parent === route) return

  const pattern = new RegExp(`${route.replaceAll(/\$\w*/g, '[^/]+')}$`)
  const links = await page
    .locator('main a[href]')
    .evaluateAll((all) => all.map((link) => link.getAttribute('href') ?? ''))
  const link = links.find(
    (href) => pattern.test(href) && !routes.some((other) => other !== '/' && href.endsWith(other)),
  )
  await open(page, link ?? `.${route.replaceAll(/\$\w*/g, '1')}`)
}

async function open(page: Page, url: string): Promise<void> {
  await page.goto(url)
  await expect(page.getByRole('heading', { level: 1 })).toBeVisible()
  await expect(page.locator('[data-slot="loading"], [aria-busy="true"]')).toHaveCount(0)
}
