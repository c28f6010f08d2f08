import { expect } from '../../../e2e/support/fixtures.ts'
import { submitSignIn } from '../../../e2e/support/sign-in.ts'
import {
  button,
  field,
  held,
  nextRequest,
  notices,
  openFirstTicket,
  openNewTicket,
  question,
  test,
  title,
} from './desk.ts'

const scan = { name: 'scan.txt', mimeType: 'text/plain', buffer: Buffer.from('Scanned') }

test.describe('a form saves what it shows', { tag: '@remote' }, () => {
  test.use({ timezoneId: 'Europe/Madrid' })
  test.beforeEach(({ allowErrors }) => allowErrors(/Failed to load resource/))

  for (const choice of ['Save', 'Use their values']) {
    test(`a conflict shows their values as the page would, and "${choice}" settles it`, async ({
      page,
      colleague,
    }) => {
      await openFirstTicket(page)
      const theirs = { title: 'Theirs', status: 'closed', customerId: '3', dueOn: '2027-03-01' }
      await colleague.change('tickets/1', theirs)
      await field(page, 'Title').fill('Mine')
      await field(page, 'Body').fill('Only mine')
      await field(page, 'Status').selectOption('pending')
      await field(page, 'Customer').fill('Upland Roasters')
      await field(page, 'Due on').fill('4/1/2027')
      await button(page, 'Save').click()

      const shown = {
        Title: 'Theirs',
        Status: 'Closed',
        Customer: (await colleague.get('customers/3')).name,
        'Due on': 'March 1, 2027',
      }
      for (const [label, value] of Object.entries(shown)) {
        await expect(field(page, label)).toHaveAccessibleDescription(
          new RegExp(`^Someone else changed this to “${String(value)}”`),
        )
      }
      if (choice !== 'Save') await button(page, choice).click()
      await button(page, 'Save').click()

      await expect(notices(page)).toHaveText('Ticket saved')
      const mine = { title: 'Mine', status: 'pending', dueOn: '2027-04-01' }
      expect(await colleague.get('tickets/1')).toMatchObject({
        body: 'Only mine',
        ...(choice === 'Save' ? mine : theirs),
      })
    })
  }

  test("a conflict's choice is in sight on a phone, and their text stays while the user merges it", async ({
    page,
    colleague,
  }) => {
    await page.setViewportSize({ width: 320, height: 640 })
    await openFirstTicket(page)
    await colleague.change('tickets/1', { body: 'Theirs' })
    await field(page, 'Body').fill('Mine')
    await button(page, 'Save').click()
    await expect(button(page, 'Use their values')).toBeInViewport({ ratio: 1 })
    await expect(field(page, 'Body')).toBeInViewport({ ratio: 1 })

    await field(page, 'Body').fill('Mine and theirs')
    await expect(field(page, 'Body')).toHaveAccessibleDescription('Someone else changed this to “Theirs”.')
    await button(page, 'Save').click()

    await expect(notices(page)).toHaveText('Ticket saved')
    expect(await colleague.get('tickets/1')).toMatchObject({ body: 'Mine and theirs' })
  })

  test('a conflict shows a time in the local zone, and a skipped time is never saved', async ({
    page,
    colleague,
  }) => {
    await page.goto('visits/1')
    await page.getByRole('button', { name: /^Edit / }).click()
    await colleague.change('visits/1', { startsAt: '2027-07-01T10:00:00.000Z' })
    await field(page, 'Starts at').fill('3/28/2027 2:20 AM')
    await button(page, 'Save').click()
    await expect(field(page, 'Starts at')).toHaveAccessibleDescription(/^This time does not exist/)

    await field(page, 'Starts at').fill('3/28/2027 3:20 AM')
    await expect(page.getByRole('alert')).toBeHidden()
    await button(page, 'Save').click()
    await expect(field(page, 'Starts at')).toHaveAccessibleDescription(/“Jul 1, 2027, 12:00\sPM”/)
  })

  test('a failure is seen at once from the first field of a tall form', async ({ page }) => {
    await page.setViewportSize({ width: 800, height: 400 })
    await openNewTicket(page)
    const { route } = await nextRequest(page, 'POST')
    await field(page, 'Title').press('Enter')
    await (await route).fulfill({ status: 500 })

    await expect(page.getByRole('alert')).toBeInViewport({ ratio: 1 })
    await expect(page.locator(':focus')).toBeInViewport()
  })

  test('nothing can be changed during a slow save, and all can after it has failed', async ({ page }) => {
    await openFirstTicket(page)
    await field(page, 'Title').fill('Renamed')
    const route = await held(page, 'PUT')
    await field(page, 'Title').pressSequentially(' and more')
    await field(page, 'Status').selectOption('closed')
    await expect(field(page, 'Title')).toHaveValue('Renamed')
    await expect(field(page, 'Status')).toHaveValue('open')

    await route.fulfill({ status: 500 })
    await expect(field(page, 'Title')).toBeEditable()
  })

  test("a customer's whole name is that customer, however slow the search, and a part of it gets a message", async ({
    page,
    api,
  }) => {
    await openFirstTicket(page)
    await field(page, 'Customer').fill('Upla')
    await button(page, 'Save').click()
    await expect(field(page, 'Customer')).toHaveAccessibleDescription('Choose one from the list.')
    await expect(field(page, 'Customer')).toHaveValue('Upla')

    api.setLatency(300)
    await field(page, 'Customer').fill('upland roasters')
    await button(page, 'Save').click()
    await expect(page.getByRole('link', { name: 'Upland Roasters' })).toBeVisible()
  })

  test('text that is no value yet makes leaving ask', async ({ page }) => {
    for (const [label, text] of [
      ['Tags', 'half'],
      ['Customer', 'Upla'],
      ['Due on', '12/24'],
    ] as const) {
      await openFirstTicket(page)
      await field(page, label).fill(text)
      await (label === 'Customer' ? button(page, 'Cancel').click() : page.keyboard.press('Escape'))
      await expect(question(page)).toHaveAccessibleName('Leave without saving?')
      await button(page, 'Leave').click()
    }
  })

  test('an editor that opened on an optimistic change saves it, if that was refused', async ({
    page,
    colleague,
  }) => {
    await page.goto('tickets/1')
    const closing = await held(page, 'PUT', 'Close ticket')
    await button(page, `Edit ${title}`).click()
    await closing.fulfill({ status: 403 })
    await expect(field(page, 'Status')).toHaveValue('closed')
    await button(page, 'Save').click()

    await expect(page.getByText('Ticket saved')).toBeVisible()
    expect(await colleague.get('tickets/1')).toMatchObject({ status: 'closed' })
  })

  for (const { steps, answer, url, heading } of [
    { steps: [-1, -1], answer: 'Leave', url: /visits$/, heading: 'Visits' },
    { steps: [-1, -1], answer: 'Cancel', url: /tickets$/, heading: 'Tickets' },
    { steps: [-1, 1], answer: undefined, url: /tickets$/, heading: 'Tickets' },
  ]) {
    test(`steps of ${steps.join(' and ')} in the history, and ${answer ?? 'no answer'}, keep the URL with the page`, async ({
      page,
    }) => {
      await page.goto('visits')
      for (const name of ['Customers', 'Tickets']) await page.getByRole('link', { name, exact: true }).click()
      await button(page, 'New ticket').click()
      await field(page, 'Title').fill('Half typed')
      for (const step of steps) {
        await expect(question(page)).toHaveCount(page.url().endsWith('tickets') ? 0 : 1)
        const from = page.url()
        await page.evaluate((by) => history.go(by), step)
        await expect(page).not.toHaveURL(from)
      }
      if (answer) await question(page).getByRole('button', { name: answer }).click()

      await expect(question(page)).toHaveCount(0)
      await expect(page).toHaveURL(url)
      await expect(page.locator('h1')).toHaveText(heading)
      if (answer !== 'Leave') await expect(field(page, 'Title')).toHaveValue('Half typed')
    })
  }

  test('a year of two digits gets a message', async ({ page }) => {
    await openFirstTicket(page)
    await field(page, 'Due on').fill('12/24/27')
    await page.keyboard.press('Enter')
    await expect(field(page, 'Due on')).toHaveAccessibleDescription(/^Write the year with all four digits/)
  })

  test('a save with a file stores what one without would', async ({ page, colleague }) => {
    await colleague.change('tickets/1', { body: 'One\nTwo', tags: ['last'] })
    await openFirstTicket(page)
    await button(page, 'Remove last').click()
    await field(page, 'Due on').clear()
    await field(page, 'Attachment').setInputFiles(scan)
    await button(page, 'Save').click()

    await expect(notices(page)).toHaveText('Ticket saved')
    expect(await colleague.get('tickets/1')).toMatchObject({
      body: 'One\nTwo',
      tags: [],
      dueOn: null,
      attachment: { name: 'scan.txt' },
    })
  })

  test('a comment on a ticket that has been deleted is refused, and keeps its text', async ({
    page,
    colleague,
  }) => {
    await page.goto('tickets/1')
    await button(page, 'New comment').click()
    await field(page, 'Body').fill('A long thought')
    await colleague.remove('tickets/1')
    await button(page, 'Save').click()

    await expect(page.getByRole('dialog').getByRole('alert')).toContainText(
      'Someone has deleted what this belongs to',
    )
    await expect(field(page, 'Body')).toHaveValue('A long thought')
    expect(await colleague.all('comments')).toHaveLength(30)

    await button(page, 'Cancel').click()
    await button(page, 'Leave').click()
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Ticket not found')
  })

  test('fields that sound secret, or have the name of a member of <form>, outlive a sign-in and are saved', async ({
    page,
    api,
  }) => {
    const typed = { 'Node name': 'alpha', Secretary: 'Desk 4', 'Authorization number': 'A-17' }
    await page.goto('visits/1')
    await page.getByRole('button', { name: /^Edit / }).click()
    for (const [label, text] of Object.entries(typed)) await field(page, label).fill(text)
    await api.reset()
    await button(page, 'Save').click()
    await submitSignIn(page, 'admin')

    await button(page, 'Save').click()
    await expect(page.getByRole('definition')).toContainText(Object.values(typed))
  })

  test('signing out asks before it drops what is typed on the page', async ({ page }) => {
    await page.goto('tickets/1')
    await page.getByLabel('Task 1').fill('Phoned')
    await button(page, 'Sign out').click()
    await question(page).getByRole('button', { name: 'Cancel' }).click()

    await expect(page.getByLabel('Task 1')).toHaveValue('Phoned')
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(title)
  })
})
