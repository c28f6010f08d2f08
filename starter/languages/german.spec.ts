import { textsOn, unmarkedOn, watchData } from '@clean-react-starter/kit/e2e/languages.ts'
import { visit } from '@clean-react-starter/kit/e2e/routes.ts'
import type { Page } from '@playwright/test'
import { expect, test } from '../../e2e/support/fixtures.ts'

// Runs in the project that main.ts makes.

test.use({ locale: 'de-AT' })

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true })

test('an invoice is refused, added, edited and deleted in German', async ({ page }) => {
  await visit(page, '/invoices')
  await expect(page.getByText('30 Rechnungen')).toBeVisible()
  await button(page, 'Neue Rechnung').click()
  await page.getByLabel('Betrag').fill('1.299')
  await button(page, 'Speichern').click()
  await expect(page.getByRole('alert')).toHaveText([
    'Füllen Sie dieses Feld aus.',
    'Geben Sie eine Zahl wie 1299 oder 1299,50 ein.',
    'Geben Sie ein Datum ein.',
  ])
  expect(await textsOn(page)).toEqual(expect.arrayContaining(['Keine Angabe', 'Waren', 'Nach Art filtern']))

  await page.getByLabel('Nummer').fill('R-1')
  await page.getByLabel('Betrag').fill('1.299,50')
  await page.getByLabel('Fällig am').fill('2028-01-02')
  await button(page, 'Speichern').click()
  await expect(page.getByText('Rechnung angelegt')).toBeVisible()
  await expect(page.getByRole('definition')).toHaveText(['R-1', '1299,50', 'Nein', '—', '2. Jänner 2028'])

  await button(page, 'R-1 bearbeiten').click()
  await expect(page.getByLabel('Betrag')).toHaveValue('1299,50')
  await button(page, 'Abbrechen').click()
  await button(page, 'R-1 löschen').click()
  await button(page, 'Löschen').click()
  await expect(page.getByText('Rechnung gelöscht')).toBeVisible()

  await button(page, 'INV-1001 löschen').click()
  await expect(page.getByRole('alertdialog')).toHaveAccessibleName('„INV-1001“ löschen?')
})

test('its dialogs, empty states and failures hold no text that cannot be translated', async ({
  page,
  allowErrors,
}) => {
  allowErrors(/status of (404|503)/)
  const data = await watchData(page)
  const expectAllMarked = async () => expect(await unmarkedOn(page, data)).toEqual([])
  const dialog = page.locator('dialog')
  await page.addInitScript("localStorage.setItem('app:language:v1', 'en-XA')")

  await visit(page, '/invoices')
  await page.getByRole('checkbox').first().check()
  await page.locator('[data-slot="selection-bar"] button:nth-last-child(2)').click()
  await expect(dialog).toBeVisible()
  await expectAllMarked()
  await page.keyboard.press('Escape')

  await page.getByRole('main').getByRole('button').first().click()
  await dialog.getByRole('textbox').first().fill('1')
  await page.keyboard.press('Enter')
  await expect(dialog.getByRole('alert')).toHaveCount(2)
  await page.keyboard.press('Escape')
  await expect(dialog).toHaveCount(2)
  await expectAllMarked()

  page.on('dialog', (question) => void question.accept())
  for (const url of ['invoices?q=0000000', 'invoices/9999']) {
    await page.goto(url)
    await expect(page.locator('[data-slot="empty-state"]')).toBeVisible()
    await expectAllMarked()
  }

  await page.route('**/api/invoices*', (route) => route.fulfill({ status: 503 }))
  await page.goto('invoices')
  await expect(page.getByRole('alert')).toContainText('503')
  await expectAllMarked()
})

test('a day and an amount are stored as German writes them, and a short year is not guessed', async ({
  page,
}) => {
  await visit(page, '/invoices')
  await button(page, 'INV-1001 bearbeiten').click()
  await page.getByLabel('Betrag').fill('€ 1.299,50')
  await page.getByLabel('Fällig am').fill('1.3.27')
  await button(page, 'Speichern').click()
  await expect(page.getByLabel('Fällig am')).toHaveAccessibleDescription(/vier/)

  for (const [typed, dueOn] of Object.entries({ '1.3.2027': '2027-03-01', '٢.٤.٢٠٢٧': '2027-04-02' })) {
    await page.getByLabel('Fällig am').clear()
    await page.getByLabel('Fällig am').pressSequentially(typed)
    await page.keyboard.press('Enter')
    await expect(page.getByRole('dialog')).toBeHidden()
    expect(await (await page.request.get('api/invoices/1')).json()).toMatchObject({
      amount: '1299.50',
      dueOn,
    })
    await button(page, 'INV-1001 bearbeiten').click()
  }
})

test('the sixth wrong password is answered in German', async ({ page, allowErrors }) => {
  allowErrors(/status of 429/)
  const data = { email: 'member@example.com', password: 'wrong' }
  await Promise.all([1, 2, 3, 4, 5].map(() => page.request.post('api/session', { data })))
  await visit(page, '/sign-in')
  await page.getByLabel('E-Mail').fill(data.email)
  await page.getByLabel('Passwort').fill(data.password)

  await page.keyboard.press('Enter')

  await expect(page.getByRole('alert')).toContainText('Zu viele')
})
