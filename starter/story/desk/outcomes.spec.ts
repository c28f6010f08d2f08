import { expect } from '../../../e2e/support/fixtures.ts'
import { submitSignIn } from '../../../e2e/support/sign-in.ts'
import {
  button,
  type Colleague,
  field,
  held,
  loseAnswer,
  notices,
  openFirstTicket,
  openNewTicket,
  question,
  test,
  title,
} from './desk.ts'

const unknown = 'It is not known whether the change was made.'
const smokes = async ({ all }: Colleague) =>
  (await all('tickets')).filter((ticket) => ticket.title === 'Smoke in the lift')

test.describe('a write whose answer does not come', { tag: '@remote' }, () => {
  test.beforeEach(({ allowErrors }) => allowErrors(/Failed to load resource/))

  test('a create that was stored is found, also after a timeout', async ({ page, colleague }) => {
    await page.clock.install()
    await openNewTicket(page)
    await (await held(page, 'POST')).fetch()
    await page.clock.fastForward(10_000)

    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Smoke in the lift')
    expect(await smokes(colleague)).toHaveLength(1)
  })

  test('a create that arrives late is asked about, and not made twice', async ({ page, colleague }) => {
    await openNewTicket(page)
    const route = await held(page, 'POST')
    const request = route.request()
    await route.fulfill({ status: 504 })
    await expect(page.getByRole('alert')).toContainText(unknown)
    await page.request.fetch(request)

    await button(page, 'Cancel').click()
    await expect(question(page)).toHaveAccessibleName('Leave without knowing whether this was saved?')
    await page.keyboard.press('Escape')
    await button(page, 'Save').click()
    await button(page, 'Send again').click()

    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Smoke in the lift')
    expect(await smokes(colleague)).toHaveLength(1)
  })

  for (const [answer, response] of Object.entries({
    'a redirect to the list': { status: 303, headers: { Location: '/api/tickets' } },
    'a web page': { contentType: 'text/html', body: '<p>Thank you.</p>' },
  })) {
    test(`a create that is stored, and answered with ${answer}, is found`, async ({ page, colleague }) => {
      await openNewTicket(page)
      const route = await held(page, 'POST')
      await route.fetch()
      await route.fulfill(response)

      await expect(notices(page)).toHaveText('Ticket created')
      expect(await smokes(colleague)).toHaveLength(1)
    })
  }

  test('the doubt outlives a sign-in, as the text does', async ({ page, api }) => {
    await openNewTicket(page)
    await (await held(page, 'POST')).fulfill({ status: 504 })
    await expect(page.getByRole('alert')).toContainText(unknown)
    await api.reset()
    await page.evaluate(() => dispatchEvent(new Event('focus')))
    await submitSignIn(page, 'admin')

    await expect(page.getByRole('dialog').getByRole('alert')).toContainText(unknown)
    await button(page, 'Save').click()
    await expect(question(page)).toHaveAccessibleName('Send this again?')
  })

  test('signing out during a save does not say that the text will be lost', async ({ page }) => {
    await page.goto('tickets/1')
    await page.getByLabel('Task 1').fill('Phoned')
    await page.getByLabel('Minutes 1').fill('5')
    await held(page, 'POST', 'Log time')
    await button(page, 'Sign out').click()

    await expect(question(page)).toHaveAccessibleName('Sign out without knowing whether this was saved?')
  })

  test('a create that the browser repeats by itself is stored once', async ({ page, colleague }) => {
    await openNewTicket(page)
    const route = await held(page, 'POST')
    await route.fetch()
    await route.continue()

    await expect(notices(page)).toHaveText('Ticket created')
    expect(await smokes(colleague)).toHaveLength(1)
  })

  test('an older record with the same values is not taken for a create that was lost', async ({
    page,
    colleague,
  }) => {
    await openNewTicket(page)
    await button(page, 'Save').click()
    await expect(page.getByText('Ticket created')).toBeVisible()

    await openNewTicket(page)
    await (await held(page, 'POST')).abort()
    await expect(page.getByRole('alert')).toContainText(unknown)
    await button(page, 'Save').click()
    await button(page, 'Send again').click()

    await expect(page.getByText('Ticket created')).toBeVisible()
    expect(await smokes(colleague)).toHaveLength(2)
  })

  test('"Cancel upload", once all has been sent, makes no second record', async ({
    page,
    colleague,
    api,
  }) => {
    await openNewTicket(page)
    await field(page, 'Attachment').setInputFiles({
      name: 'a.txt',
      mimeType: 'text/plain',
      buffer: Buffer.from('a'),
    })
    api.setLatency(30_000)
    await button(page, 'Save').click()
    await expect(page.getByRole('progressbar', { name: 'Upload progress' })).toHaveJSProperty('position', 1)
    await expect.poll(async () => (api.setLatency(0), smokes(colleague))).toHaveLength(1)

    await button(page, 'Cancel upload').click()

    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Smoke in the lift')
    expect(await smokes(colleague)).toHaveLength(1)
  })

  test('leaving a create that is under way says that it goes on, and then how it ended', async ({ page }) => {
    await openNewTicket(page)
    const route = await held(page, 'POST')
    await button(page, 'Cancel').click()
    await expect(question(page)).toHaveAccessibleDescription(/^Leaving does not stop that/)
    await button(page, 'Leave').click()
    await route.continue()

    await expect(notices(page)).toHaveText('Ticket created')
    await expect(page.getByText('31 tickets')).toBeVisible()
  })

  test('that question goes if the save fails meanwhile', async ({ page }) => {
    await openNewTicket(page)
    const route = await held(page, 'POST')
    await page.keyboard.press('Escape')
    await expect(question(page)).toBeVisible()
    await route.fulfill({ status: 500 })

    await expect(question(page)).toBeHidden()
    await expect(page.getByRole('alert')).toHaveText('The server had a problem (error 500).')
  })

  test('an edit and a delete that were carried out are reported so', async ({ page }) => {
    await openFirstTicket(page)
    await field(page, 'Title').fill('Renamed')
    await loseAnswer(await held(page, 'PUT'))
    await expect(notices(page)).toHaveText('Ticket saved')

    await button(page, 'Delete Renamed').click()
    await loseAnswer(await held(page, 'DELETE', 'Delete'))
    await expect(notices(page)).toContainText('Ticket deleted')
  })

  test('a create, an edit and a delete that fail with 500 after they were stored are reported as done', async ({
    page,
  }) => {
    await page.route(/\/api\/tickets/, async (route) => {
      if (route.request().method() === 'GET') return route.fallback()
      await route.fetch()
      return route.fulfill({ status: 500 })
    })
    await openNewTicket(page)
    await button(page, 'Save').click()
    await button(page, 'Edit Smoke in the lift').click()
    await field(page, 'Title').fill('Renamed')
    await button(page, 'Save').click()
    await expect(notices(page)).toContainText('Ticket saved')

    await button(page, 'Delete Renamed').click()
    await button(page, 'Delete').click()
    await expect(notices(page)).toContainText('Ticket deleted')
  })

  test('an edit that lands late is not blamed on someone else, and can be taken back', async ({
    page,
    colleague,
  }) => {
    await openFirstTicket(page)
    await field(page, 'Title').fill('Renamed')
    await (await held(page, 'PUT')).abort()
    await expect(page.getByRole('alert')).toContainText(unknown)
    await colleague.change('tickets/1', { title: 'Renamed' })

    await field(page, 'Title').fill(title)
    await button(page, 'Save').click()
    await expect(field(page, 'Title')).toHaveAccessibleDescription(
      'This is now “Renamed”, perhaps from your last try.',
    )
    await button(page, 'Save').click()

    await expect(notices(page)).toHaveText('Ticket saved')
    expect(await colleague.get('tickets/1')).toMatchObject({ title })
  })

  test('no notice says "not deleted" of a delete that may yet arrive, but one does offline', async ({
    page,
    context,
  }) => {
    await page.goto('tickets')
    await page.getByRole('checkbox', { name: `Select ${title}` }).check()
    await button(page, 'Delete selected').click()
    await (await held(page, 'DELETE', 'Delete')).fulfill({ status: 502 })
    await expect(notices(page)).toHaveText(new RegExp(`^${title}: ${unknown}`))
    await button(page, 'Dismiss').click()

    await context.setOffline(true)
    await button(page, `Delete ${title}`).click()
    await button(page, 'Delete').click()
    await expect(notices(page)).toContainText('The ticket was not deleted')
  })

  test('a hand-written form asks too, and the page reads again what it shows', async ({ page }) => {
    await page.goto('tickets/1')
    await page.getByLabel('Task 1').fill('Phoned')
    await page.getByLabel('Minutes 1').fill('15')
    await loseAnswer(await held(page, 'POST', 'Log time'))
    await expect(page.getByRole('alert')).toContainText(unknown)
    await expect(page.getByRole('row', { name: /^Select Phoned Phoned 15/ })).toBeVisible()

    await button(page, 'Log time').click()
    await expect(question(page)).toHaveAccessibleName('Send this again?')
  })
})
