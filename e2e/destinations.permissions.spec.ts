import { expect, test } from './support/fixtures.ts'
import { signOut, submitSignIn } from './support/sign-in.ts'

test(
  'permissions come from a role, from roles and from the server, and an unknown one counts for nothing',
  { tag: ['@remote', '@public'] },
  async ({ page }) => {
    const newLink = page.getByRole('link', { name: 'New destination' })
    const asked: string[] = []
    let user = {}
    await page.route('**/api/session', (route) =>
      route.fulfill({ json: { user: { id: 1, name: 'Ada', email: 'ada@example.com', ...user } } }),
    )
    await page.route('**/api/saved-destinations', (route) => {
      asked.push(route.request().url())
      return route.fulfill({ json: [] })
    })

    user = { role: 'owner', roles: ['root'], permissions: ['everything'] }
    await page.goto('destinations/saved')
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Not allowed')
    await page.getByRole('navigation').getByRole('link', { name: 'Destinations' }).click()
    await expect(page.getByRole('article').first()).toBeVisible()
    await expect(newLink).toBeHidden()
    expect(asked).toEqual([])

    for (user of [{ role: 'admin' }, { roles: ['member', 'admin'] }, { permissions: ['content.create'] }]) {
      await page.goto('destinations')
      await newLink.click()
      await expect(page.getByRole('button', { name: 'Create destination' })).toBeVisible()
    }
  },
)

test('the example API holds to the same rules by itself @remote @public', async ({ request }) => {
  const create = async () => (await request.post('api/destinations', { data: {} })).status()
  expect(await create()).toBe(401)
  expect((await request.get('api/saved-destinations')).status()).toBe(401)

  await request.post('api/session', { data: { email: 'member@example.com', password: 'demo-password' } })

  expect(await create()).toBe(403)
  expect((await request.put('api/saved-destinations/9999')).status()).toBe(404)
})

test('a member who signs in where an admin signed out starts at home @public', async ({ page, baseURL }) => {
  await page.goto('destinations/new')
  await submitSignIn(page, 'admin')
  await expect(page.getByRole('button', { name: 'Create destination' })).toBeVisible()
  await signOut(page)

  await submitSignIn(page, 'member')

  await expect(page).toHaveURL(baseURL!)
})
