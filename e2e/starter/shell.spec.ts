import { deferred } from '@clean-react-starter/kit/testing/deferred.ts'
import { expect, test } from '../support/fixtures.ts'

test('the home page has its heading as its title @demo', async ({ page }) => {
  await page.goto('.')
  await expect(page).toHaveTitle(await page.getByRole('heading', { level: 1 }).innerText())
})

test('the skip link comes first, and moves the focus to the heading @demo', async ({ page }) => {
  await page.goto('.')
  await expect(page.getByRole('heading', { level: 1 })).toBeVisible()

  await page.keyboard.press('Tab')
  await expect(page.getByRole('link', { name: 'Skip to content' })).toBeInViewport()
  await page.keyboard.press('Enter')

  await expect(page.getByRole('heading', { level: 1 })).toBeFocused()
})

test('nothing in the header moves when the session answers @remote @public', async ({ page }) => {
  const answer = deferred<void>()
  await page.route('**/api/**', (route) => answer.promise.then(() => route.continue()))
  await page.goto('.')
  const corner = page.getByRole('radiogroup', { name: 'Theme' }).locator('..')
  const before = await corner.boundingBox()

  answer.resolve()

  await expect(corner.getByRole('link', { name: 'Sign in' })).toBeVisible()
  expect(await corner.boundingBox()).toEqual(before)
})

test('the theme is chosen by keyboard, and is remembered @remote', async ({ page }) => {
  await page.goto('.')
  await page
    .getByRole('radiogroup', { name: 'Theme' })
    .getByRole('radio', { name: 'System' })
    .press('ArrowLeft')
  await expect(page.locator('html')).toContainClass('dark')

  await page.reload()

  await expect(page.getByRole('radio', { name: 'Dark' })).toBeChecked()
})

test('the frame of the shell shows, and is dark, before the app has run @remote', async ({ page }) => {
  await page.goto('.')
  await page.getByRole('radio', { name: 'Dark' }).check()
  await page.route('**/assets/*.js', (route) => route.fulfill({ contentType: 'text/javascript', body: '' }))

  await page.reload()

  await expect(page.getByRole('heading')).toHaveCount(0)
  await expect(page.getByRole('banner')).toBeVisible()
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark')
})

test('"System" follows the system at once, and "Light" does not @demo', async ({ page }) => {
  await page.goto('.')
  await expect(page.getByRole('radio', { name: 'System' })).toBeChecked()

  await page.emulateMedia({ colorScheme: 'dark' })
  await expect(page.locator('html')).toContainClass('dark')

  await page.getByRole('radio', { name: 'Light' }).check()
  await expect(page.locator('html')).not.toContainClass('dark')
})

test('the side bar collapses, and that is remembered @demo', async ({ page }) => {
  await page.goto('.')
  await page.getByRole('button', { name: 'Side bar', expanded: true }).click()
  await page.reload()
  await expect(page.getByRole('heading', { level: 1 })).toBeVisible()
  await expect(page.getByRole('navigation', { name: 'Main' })).toHaveCount(0)

  await page.getByRole('button', { name: 'Side bar', expanded: false }).click()
  await expect(page.getByRole('navigation', { name: 'Main' })).toHaveCount(1)
})

// Only on a narrow screen does the build change the frame: in memory, it has a strip more.
for (const [screen, width, isCollapsed, tag] of [
  ['a wide screen', 1280, false, ['@demo']],
  ['a wide screen with the side bar collapsed', 1280, true, ['@demo']],
  ['a narrow screen', 320, false, []],
] as const) {
  test(
    `on ${screen}, the frame in index.html is where the shell will be`,
    { tag: [...tag] },
    async ({ page }) => {
      const banner = page.getByRole('banner')
      const places = async () => [
        await banner.boundingBox(),
        await banner.locator('.size-7.bg-primary:visible').boundingBox(),
      ]
      await page.setViewportSize({ width, height: 720 })
      await page.goto('.')
      await expect(page.getByRole('heading', { level: 1 })).toBeVisible()
      if (isCollapsed) await page.getByRole('button', { name: 'Side bar' }).click()
      const inShell = await places()

      await page.route('**/assets/*.js', (route) =>
        route.fulfill({ contentType: 'text/javascript', body: '' }),
      )
      await page.reload()

      expect(await places()).toEqual(inShell)
    },
  )
}
