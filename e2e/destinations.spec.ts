import { expect, test } from './support/fixtures.ts'
import { signIn, submitSignIn, wayOut } from './support/sign-in.ts'

test('search, sort and page live in the URL, and Back restores them', async ({ page }) => {
  const names = page.getByRole('article').getByRole('heading')
  const box = page.getByRole('searchbox', { name: 'Search destinations' })
  await page.goto('destinations')
  await page.getByRole('button', { name: 'Next page' }).press('Enter')
  await expect(page).toHaveURL(/\?page=2$/)

  // The pace is close to the pause after which the URL is written.
  await box.pressSequentially('portugal', { delay: 190 })
  await expect(page).toHaveURL(/\?q=portugal$/)
  await expect(names).toHaveText(['Évora', 'Lisbon'])
  await page.getByLabel('Sort by').selectOption('price')
  await expect(names).toHaveText(['Lisbon', 'Évora'])

  await page.goBack()
  await page.goBack()
  await expect(box).toHaveValue('')
  await expect(page.getByText('Page 2 of 4')).toBeVisible()
  await expect(names).toHaveCount(12)
})

for (const timezoneId of ['America/Los_Angeles', 'Pacific/Auckland']) {
  test.describe(`in ${timezoneId}`, () => {
    test.use({ timezoneId })
    test('1 January is 1 January', async ({ page }) => {
      await page.goto('destinations/1')
      await expect(page.locator('time')).toHaveText('January 1, 2028')
    })
  })
}

test('focus on a link fetches its details, once', { tag: '@remote' }, async ({ page }) => {
  const requests: string[] = []
  page.on(
    'request',
    (request) => request.url().endsWith('/api/destinations/1') && requests.push(request.url()),
  )
  await page.goto('destinations?q=lisbon')

  await page.getByRole('link', { name: 'Lisbon' }).focus()
  await expect.poll(() => requests).toHaveLength(1)
  await page.keyboard.press('Enter')

  await expect(page.getByRole('heading', { name: 'Lisbon', level: 1 })).toBeFocused()
  expect(requests).toHaveLength(1)
})

test(
  'a signed-out user who saves is asked to sign in, and comes back to find it saved',
  { tag: '@public' },
  async ({ page }) => {
    await page.goto('destinations?q=lisbon')
    await page.getByRole('button', { name: 'Save Lisbon' }).press('Space')
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Sign in')
    await expect(page.getByRole('alert')).toHaveCount(0)
    await submitSignIn(page, 'member')

    await expect(page).toHaveURL(/destinations\?q=lisbon$/)
    await expect(page.getByRole('button', { name: 'Save Lisbon', pressed: true })).toBeVisible()
  },
)

test(
  'an expired sign-in gives one notice, and leads back to the guarded page',
  { tag: '@remote' },
  async ({ page, api, allowErrors }) => {
    allowErrors(/401/)
    await signIn(page, 'admin')
    await page.goto('destinations/new')
    for (const [label, value] of Object.entries({
      Name: 'A',
      Country: 'B',
      'Departure date': '2028-05-01',
      Price: '1',
    })) {
      await page.getByLabel(label).fill(value)
    }
    await api.reset()

    await page.keyboard.press('Enter')

    await expect(page.getByRole('alert')).toContainText('expired')
    await submitSignIn(page, 'admin')
    await expect(page).toHaveURL(/destinations\/new$/)
    await expect(page.getByLabel('Departure date')).toHaveValue('05/01/2028')
  },
)

test(
  "an admin and then a member, on a slow server, each do their part and never see the other's data",
  { tag: '@public' },
  async ({ page, api, allowErrors }) => {
    test.slow()
    allowErrors(/422/)
    api.setLatency(300)
    const link = (name: string) => page.getByRole('link', { name, exact: true })

    await page.goto('destinations/new')
    await submitSignIn(page, 'admin')
    const values = { Name: 'Lisbon', Country: 'Belgium', 'Departure date': '2028-05-01', Price: '1 299.50' }
    for (const [label, value] of Object.entries(values)) await page.getByLabel(label).fill(value)
    await page.keyboard.press('Enter')
    await expect(page.getByLabel('Name')).toHaveAccessibleDescription(/already exists/)
    await expect(page.getByLabel('Name')).toBeFocused()
    await page.getByLabel('Name').fill('Ghent')
    await page.getByRole('button', { name: 'Create destination' }).dblclick()
    await expect(page.getByRole('article', { name: 'Ghent' })).toContainText('€1,299.50')
    await page.getByRole('button', { name: 'Save Ghent' }).click()
    await link('Saved').click()
    await expect(page.getByRole('heading', { name: 'Saved destinations' })).toBeVisible()
    await expect(page.getByRole('article')).toHaveAccessibleName('Ghent')

    await wayOut(page).click()
    await expect(page.getByRole('heading', { name: 'Sign in' })).toBeVisible()
    const leaks = await page.evaluateHandle(() => {
      const found: string[] = []
      new MutationObserver(() => {
        found.push(...(document.body.innerHTML.match(/>Admin<|aria-pressed="true"|New destination/g) ?? []))
      }).observe(document.body, { childList: true, attributes: true, subtree: true })
      return found
    })

    await submitSignIn(page, 'member')
    await expect(page.getByText('Nothing saved yet')).toBeVisible()
    await page.goBack()
    await expect(page.getByRole('button', { name: 'Save Ghent', pressed: false })).toBeVisible()
    await page.goBack()
    await expect(page.getByRole('heading', { name: 'Not allowed' })).toBeVisible()
    expect(await leaks.jsonValue()).toEqual([])

    await link('Destinations').click()
    await page.getByRole('button', { name: 'Save Annecy' }).click()
    await link('Saved').click()
    await expect(page.getByRole('heading', { name: 'Saved destinations' })).toBeVisible()
    await expect(page.getByRole('article')).toHaveAccessibleName('Annecy')
  },
)

test('the console cannot get round a permission', { tag: '@demo' }, async ({ page, app: driver }) => {
  await driver.run('auth.sign-in', { email: 'member@example.com', password: 'demo-password' })
  const result = await page.evaluate(() => app.run('destinations.create', {}, { permission: '' } as never))
  expect(result).toMatchObject({ status: 'failed', error: { kind: 'forbidden' } })
})
