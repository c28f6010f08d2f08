import { readFileSync } from 'node:fs'
import { type BrowserContextOptions, expect, type Locator, type Page } from '@playwright/test'
import { demoPassword, demoUsers } from '../../src/features/auth/entities/demo-accounts.ts'
import type { Setup } from './setup.ts'

export type Role = 'admin' | 'member'

/** The header's link to sign in or, on a provider's sign-in page, the button. */
export const wayIn = (page: Page): Locator =>
  page
    .getByRole('link', { name: 'Sign in' })
    .or(page.getByRole('button', { name: 'Sign in' }))
    .first()

/** Goes on from the app's sign-in page to the form for the password, which under `oidc` is the provider's. */
export async function openPasswordForm(page: Page): Promise<void> {
  await expect(page.getByRole('button', { name: 'Sign in' })).toBeVisible()
  if (!(await page.getByLabel('Email').isVisible())) {
    await page.getByRole('button', { name: 'Sign in' }).click()
  }
}

/** Fills in the sign-in page that is open, by keyboard. */
export async function submitSignIn(page: Page, role: Role): Promise<void> {
  await openPasswordForm(page)
  await page.getByLabel('Email').fill(`${role}@example.com`)
  await page.getByLabel('Password').fill(demoPassword)
  await page.keyboard.press('Enter')
  await expect(page.getByRole('button', { name: 'Sign out' })).toBeVisible()
  await expect(page).not.toHaveURL(/\/sign-in/)
}

/** Signs a demo account in, in place of any other, and ends on the home page. */
export async function signIn(page: Page, role: Role): Promise<void> {
  // The sign-in page itself offers a way in before it knows whether anyone is signed in.
  await page.goto('.')
  const wayOut = page.getByRole('button', { name: 'Sign out' })
  await expect(wayIn(page).or(wayOut).first()).toBeVisible()
  if (await wayOut.isVisible()) await signOut(page)
  await page.goto('sign-in')
  await submitSignIn(page, role)
}

/** Signs in to the example API, with no page unless a provider needs one. */
export async function signInOnServer(page: Page, role: Role, setup: Setup): Promise<void> {
  if (setup.signIn === 'oidc') return signIn(page, role)
  const data = { email: `${role}@example.com`, password: demoPassword }
  await expect(
    await page.request.post(setup.signIn === 'token' ? 'api/token' : 'api/session', { data }),
  ).toBeOK()
}

/** What the browser has stored once an account has signed in to the demo build. */
export function signedInMemory(role: Role, site: string): BrowserContextOptions['storageState'] {
  const name = `${JSON.parse(readFileSync('package.json', 'utf8')).name}:demo-user:v1`
  const localStorage = demoUsers.filter((user) => user.role === role).map(({ id }) => ({ name, value: id }))
  return { cookies: [], origins: [{ origin: new URL(site).origin, localStorage }] }
}

/** Signs out, at the provider too if there is one. */
export async function signOut(page: Page): Promise<void> {
  const hasProvider = await page.evaluate(() =>
    Object.keys(sessionStorage).some((key) => key.includes('oidc-grant')),
  )
  await page.getByRole('button', { name: 'Sign out' }).click()
  if (hasProvider) await page.getByRole('button', { name: 'Yes, sign out' }).click()
  await expect(wayIn(page)).toBeVisible()
}
