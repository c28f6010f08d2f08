import { expect, test } from '../support/fixtures.ts'
import { submitSignIn } from '../support/sign-in.ts'

const notInSafari16 = `
  AbortSignal.any URL.canParse URL.parse Object.groupBy Map.groupBy Promise.withResolvers Promise.try
  JSON.rawJSON JSON.isRawJSON Response.json RegExp.escape Set.prototype.union Set.prototype.difference
  Set.prototype.intersection Element.prototype.checkVisibility HTMLElement.prototype.showPopover
  Document.prototype.startViewTransition Iterator.prototype.map Iterator.prototype.filter
  Iterator.prototype.toArray window.Iterator window.requestIdleCallback window.navigation window.scheduler`

test.use({ user: null })

test('the app works without what Safari 16.4 lacks', async ({ page }) => {
  await page.addInitScript(notInSafari16.replaceAll(/\S+/g, 'delete $&;'))

  await page.goto('sign-in?redirect=/elsewhere')
  await submitSignIn(page, 'member')

  await expect(page).toHaveURL(/elsewhere$/)
})

test('an older browser gets a plain message, and the app does not start @remote', async ({ page }) => {
  await page.addInitScript('delete CSS.registerProperty')

  await page.goto('.', { waitUntil: 'networkidle' })

  await expect(page.getByRole('heading', { name: 'This browser is too old' })).toBeVisible()
  await expect(page.getByRole('alert')).toContainText('Safari 16.4')
})

test('when starting throws, the page says so @remote', async ({ page, allowErrors }) => {
  allowErrors(/Refused/)
  await page.addInitScript(`MutationObserver.prototype.observe = () => { throw new Error('Refused') }`)
  await page.goto('.')

  await expect(page.getByRole('heading', { name: 'The app cannot start' })).toBeVisible()
})
