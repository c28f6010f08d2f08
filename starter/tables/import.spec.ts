import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expectAccessible } from '@clean-react-starter/kit/e2e/axe.ts'
import { expect } from '@playwright/test'
import { project, startSite } from '../back-ends/running.ts'
import { button, field } from '../back-ends/story.ts'
import { choose, dialog, downloaded, test, writesOf } from './story.ts'

test('a file is matched, asked about and previewed, and its refused rows come back with no duplicate', async ({
  page,
  open,
}) => {
  const server = await open()
  const [customer] = await server.all('customers')
  const name = String(customer!.name)
  const twin = await server.add('customers', { name, email: 'twin@example.com' })
  const scripts = await page.evaluate(() => {
    const loaded = performance.getEntriesByType('resource').filter(({ name: url }) => url.endsWith('.js'))
    return Promise.all(loaded.map(async ({ name: url }) => (await fetch(url)).text()))
  })
  expect(scripts.join()).toContain('Add filter')
  expect(scripts.join()).not.toMatch(/MissingQuotes|menuitemcheckbox/)

  const writes = writesOf(page)
  await button(page, 'Import').click()
  await choose(page, Buffer.from('PK\x03\x04'), 'tickets.xlsx')
  await expect(page.getByRole('alert')).toContainText('save it as “CSV UTF-8”')
  await field(page, 'CSV file').setInputFiles({
    name: 'week.csv',
    mimeType: 'text/csv',
    buffer: Buffer.from(
      [
        'Week 4',
        '',
        'SUBJECT;body;Customer;due on;Cost',
        `Fine;"Two\nlines";${name};01/02/2027;12,50`,
        `;No title;${name};;`,
        `Taken;x;${name};03/04/2027;`,
        `Lost;x;${name};;`,
        'Stranger;x;Zyx;;',
      ].join('\r\n'),
    ),
  })
  await field(page, 'SUBJECT').selectOption('Title')
  await dialog(page).getByLabel(`Which is meant by “${name}”?`).selectOption(String(twin.id))
  const lines = dialog(page).getByRole('listitem')
  await expect(lines.first()).toContainText('“01/02/2027” needs an answer')
  await dialog(page)
    .getByLabel('Which day is “01/02/2027”?')
    .selectOption({ label: 'Day first: February 1, 2027' })
  await expect(lines).toContainText([
    /Line 6 \(row 5\).*Title: Fill this in/,
    /Line 9.*None is named “Zyx”/,
    /Line 4.*2027-02-01/s,
    'Taken',
    'Lost',
  ])
  await expectAccessible(page)
  expect(writes).toEqual([])

  await page.route('**/api/tickets', async (route) => {
    const { title } = route.request().postDataJSON() ?? {}
    if (title === 'Taken') {
      return route.fulfill({ status: 422, json: { errors: { title: 'That is taken.' } } })
    }
    return title === 'Lost' ? route.fulfill({ status: 504 }) : route.fallback()
  })
  await button(page, 'Import 3 tickets').dblclick()
  await expect(dialog(page).getByRole('status')).toHaveText('Added: 1 · Not imported: 3 · Outcome unknown: 1')
  await expect(lines).toContainText([
    /Line 8.*It is not known/,
    'Line 6',
    /Line 7.*Title: That is taken/,
    'Line 9',
  ])
  const refused = await downloaded(page, 'Download refused rows')
  expect(refused).toContain(`Taken;x;${name};2027-04-03;;Title: That is taken.`)
  await page.unrouteAll()

  await choose(
    page,
    refused

      .replace('\n;', '\nTitled;')
      .replaceAll(new RegExp(`;(Zyx|${name});`, 'g'), ';#1;'),
  )
  await button(page, 'Import 3 tickets').click()
  await expect(page.getByText('34 tickets')).toBeVisible()
  const added = (await server.all('tickets')).slice(30)
  expect(added.map(({ title }) => String(title)).toSorted()).toEqual(['Fine', 'Stranger', 'Taken', 'Titled'])
  expect(added[0]).toMatchObject({
    body: 'Two\nlines',
    customerId: twin.id,
    dueOn: '2027-02-01',
    cost: '12.50',
    status: 'open',
  })
})

test('leaving an import asks first, stops it, and says how far it came', async ({ page, open }) => {
  const server = await open()
  await page.getByRole('link', { name: 'Customers' }).click()
  await button(page, 'Import').click()
  await choose(
    page,
    `Name,Email,Phone\n${Array.from({ length: 20_000 }, (_, at) => `C${at},c${at}@example.com,0${at}`).join('\n')}`,
  )
  await button(page, 'Import 20,000 customers').click()
  await expect(dialog(page)).toContainText(/\d\d of 20,000/)
  await page.goBack()
  await button(page, 'Leave').click()

  const notice = await page.getByText(/^Added: /).innerText()
  const added = (await server.all('customers')).slice(30)
  expect(notice).toBe(
    `Added: ${added.length.toLocaleString('en')} · Not imported: ${(20_000 - added.length).toLocaleString('en')}`,
  )
  expect(added).toContainEqual(expect.objectContaining({ name: 'C7', phone: '07' }))
})

test.describe(() => {
  test.use({ locale: 'ar', viewport: { width: 320, height: 640 } })

  test('in memory, in Arabic and at 320 px, a section exports, imports and edits its own records', async ({
    page,
    using,
  }) => {
    writeFileSync(join(project(), '.env'), '')
    const site = await using(startSite('dev', 'rest'))
    await page.goto(`${site.url}/tickets/1`)
    const section = page.getByRole('region', { name: 'Comments' })
    await expect(section.getByRole('row').nth(1)).toBeVisible({ timeout: 60_000 })
    const count = await section.getByRole('row').count()

    const exported = await downloaded(page, 'تصدير')
    await button(page, 'استيراد').click()
    await choose(page, `${exported},جديد,٤٥\r\n2,Another ticket's,5`)
    await expect(dialog(page).getByRole('listitem')).toContainText(['لا يوجد سجل بالمعرّف', 'Minutes: 45'])
    expect(await dialog(page).evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0)
    await page.getByRole('button', { name: /Import 1 comment/ }).click()
    await button(page, 'إغلاق').click()
    await expect(section.getByRole('row')).toHaveCount(count + 1)

    await section.getByRole('checkbox').first().check()
    await button(page, 'تعديل المحدد').click()
    await field(page, 'Minutes').fill('777')
    await button(page, 'حفظ').click()
    await expect(section.getByRole('cell', { name: /777|٧٧٧/ })).toHaveCount(count)
  })
})
