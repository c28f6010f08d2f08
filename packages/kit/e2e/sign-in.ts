import { readFileSync } from 'node:fs'
import { type BrowserContextOptions, expect, type Locator, type Page } from '@playwright/test'
import { findAccounts } from '../server/accounts.ts'
import type { Setup } from './setup.ts'

/** The role of one of the demo accounts. */
export type Role = 'admin' | 'member' | (string & {})

// A team may reword these, so each is found by its `data-account` as well as by its name.

/** The header's link to sign in or, on a provider's sign-in page, the button. */
export const wayIn = (page: Page): Locator =>
  page
    .locator('[data-account="sign-in"]')
    .or(page.getByRole('link', { name: 'Sign in' }))
    .or(page.getByRole('button', { name: 'Sign in' }))
    .first()

/** The button that signs out. */
export const wayOut = (page: Page): Locator =>
  page.locator('[data-account="sign-out"]').or(page.getByRole('button', { name: 'Sign out' }))

const fieldOf = (page: Page, name: string): Locator => page.locator(`input[name="${name}"]`)

async function accountOf(role: Role): Promise<{ id: string; email: string; password: string }> {
  const { users, password } = await findAccounts()
  const user = users.find((each) => each.role === role)
  if (!user) throw new Error(`No demo account has the role "${role}".`)
  return { id: user.id, email: user.email, password }
}

/** Goes on from the app's sign-in page to the form for the password, which under `oidc` is the provider's. */
export async function openPasswordForm(page: Page): Promise<void> {
  const email = fieldOf(page, 'email')
  const button = wayIn(page).and(page.getByRole('button'))
  await expect(email.or(button).first()).toBeVisible()
  if (!(await email.isVisible())) await button.click()
}

/** Fills in the sign-in page that is open, by keyboard. */
export async function submitSignIn(page: Page, role: Role): Promise<void> {
  await openPasswordForm(page)
  const { email, password } = await accountOf(role)
  await fieldOf(page, 'email').fill(email)
  await fieldOf(page, 'password').fill(password)
  await page.keyboard.press('Enter')
  await expect(wayOut(page)).toBeVisible()
  await expect(page).not.toHaveURL(/\/sign-in/)
}

/** Signs a demo account in, in place of any other, and ends on the home page. */
export async function signIn(page: Page, role: Role): Promise<void> {
  // The sign-in page itself offers to sign in before it knows whether anyone is signed in.
  await page.goto('.')
  await expect(wayIn(page).or(wayOut(page)).first()).toBeVisible()
  if (await wayOut(page).isVisible()) await signOut(page)
  await page.goto('sign-in')
  await submitSignIn(page, role)
}

/** Signs in to the example API, with no page unless a provider needs one. */
export async function signInOnServer(page: Page, role: Role, setup: Setup): Promise<void> {
  if (setup.signIn === 'oidc') return signIn(page, role)
  const { email, password } = await accountOf(role)
  const data = { email, password }
  await expect(
    await page.request.post(setup.signIn === 'token' ? 'api/token' : 'api/session', { data }),
  ).toBeOK()
}

/** What the browser has stored once an account has signed in to the demo build. */
export async function signedInMemory(
  role: Role,
  site: string,
): Promise<BrowserContextOptions['storageState']> {
  const name = `${JSON.parse(readFileSync('package.json', 'utf8')).name}:demo-user:v1`
  const localStorage = [{ name, value: (await accountOf(role)).id }]
  return { cookies: [], origins: [{ origin: new URL(site).origin, localStorage }] }
}

/** Signs out, at the provider too if there is one. */
export async function signOut(page: Page): Promise<void> {
  const hasProvider = await page.evaluate(() =>
    Object.keys(sessionStorage).some((key) => key.includes('oidc-grant')),
  )
  await wayOut(page).click()
  if (hasProvider) await page.getByRole('button', { name: 'Yes, sign out' }).click()
  await expect(wayIn(page)).toBeVisible()
}
