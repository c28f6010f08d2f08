import { expect, test } from '../support/fixtures.ts'
import { openPasswordForm, signIn, signOut, submitSignIn, wayIn } from '../support/sign-in.ts'

// These hold for each sign-in method, and run on the one that VITE_SIGN_IN names.

test.use({ user: null })

test('a sign-in survives a reload, with no secret in a cookie that a script can read, or in localStorage', async ({
  page,
}) => {
  await signIn(page, 'member')
  await page.reload()

  await expect(page.getByRole('banner').getByText('Member')).toBeVisible()
  expect(await page.evaluate(() => document.cookie)).toBe('')
  // Only the time of the change, a stamp, and in memory the demo account's number.
  expect(await page.evaluate(() => Object.values(localStorage).join(''))).toMatch(/^\d+$/)
})

test('another tab follows a sign-in and a sign-out, and a new one starts signed in', async ({
  page,
  context,
}) => {
  const other = await context.newPage()
  await other.goto('.')
  await expect(wayIn(other)).toBeVisible()

  await signIn(page, 'admin')
  const late = await context.newPage()
  await late.goto('.')
  await expect(late.getByRole('banner').getByText('Admin')).toBeVisible()
  await signOut(other)

  await expect(wayIn(page)).toBeVisible()
  await late.reload()
  await expect(wayIn(late)).toBeVisible()
})

test('a wrong password says so, and a redirect to another origin lands on the home page @remote', async ({
  page,
  baseURL,
  allowErrors,
}) => {
  allowErrors(/401/)
  await page.goto(`sign-in?redirect=${encodeURIComponent('/\\other.example')}`)
  await openPasswordForm(page)
  await page.getByLabel('Email').fill('admin@example.com')
  await page.getByLabel('Password').fill('wrong')
  await page.getByRole('button', { name: 'Sign in' }).click()
  await expect(page.getByRole('alert')).toHaveText('The email or the password is wrong.')

  await submitSignIn(page, 'admin')

  await expect(page).toHaveURL(baseURL!)
})

test('after a sign-out, the next person is asked who they are @remote', async ({ page }) => {
  await signIn(page, 'admin')
  await signIn(page, 'member')
  await expect(page.getByRole('banner').getByText('Member')).toBeVisible()
})

test('signing in comes back to the same URL @remote', async ({ page, baseURL, setup }) => {
  await page.goto('no/such/page?q=a%26b#part')
  if (setup.access === 'public') await page.getByRole('link', { name: 'Sign in' }).click()
  await submitSignIn(page, 'member')

  await expect(page).toHaveURL(`${baseURL}no/such/page?q=a%26b#part`)
})

test('only the demo build shows the demo accounts', async ({ page, build }) => {
  await page.goto('sign-in')
  await expect(page.getByRole('button', { name: 'Sign in' })).toBeVisible()
  await expect(page.getByText('demo-password')).toBeVisible({ visible: build === 'demo' })
})
