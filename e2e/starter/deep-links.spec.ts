import { deferred } from '@clean-react-starter/kit/testing/deferred.ts'
import type { Page } from '@playwright/test'
import { expect, test } from '../support/fixtures.ts'

const preloadsOf = (page: Page) =>
  page
    .locator('link[rel=modulepreload]')
    .evaluateAll((links: HTMLLinkElement[]) => links.map(({ href }) => href))

test("a deep link asks for all of its page's code before the shell has come @remote @public", async ({
  page,
}) => {
  const asked: string[] = []
  page.on('request', (request) => asked.push(request.url()))
  const shell = deferred<void>()
  await page.route('**/assets/index-*.js', (route) => shell.promise.then(() => route.continue()))

  await page.goto('sign-in', { waitUntil: 'commit' })
  await expect.poll(() => asked.join()).toMatch(/assets\/sign-in-.*\.js/)
  const early = await preloadsOf(page)
  shell.resolve()

  await expect(page.getByRole('heading', { name: 'Sign in' })).toBeVisible()
  expect(asked.filter((url) => /assets\/(?!index-|preload-|language-).*\.js$/.test(url)).toSorted()).toEqual(
    early.toSorted(),
  )
})

test("pointing at a link asks for its page's code at once @remote @public", async ({ page }) => {
  await page.goto('.')
  await page.getByRole('link', { name: 'Sign in' }).hover()

  await expect.poll(() => preloadsOf(page)).toContainEqual(expect.stringContaining('assets/sign-in-'))
})

test('Back while a deep link is loading shows the page before it @remote @public', async ({ page }) => {
  await page.goto('.')
  const home = await page.getByRole('heading', { level: 1 }).innerText()
  await page.getByRole('link', { name: 'Sign in' }).click()
  await expect(page.getByLabel('Email')).toBeVisible()
  const code = deferred<void>()
  await page.route('**/assets/sign-in-*.js', (route) => code.promise.then(() => route.continue()))
  await Promise.all([page.waitForRequest('**/api/session'), page.reload({ waitUntil: 'commit' })])

  await page.goBack({ waitUntil: 'commit' })
  code.resolve()

  await expect(page.getByRole('heading', { level: 1 })).toHaveText(home)
})
