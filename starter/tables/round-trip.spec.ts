import { writeFileSync } from 'node:fs'
import { expect } from '@playwright/test'
import { button } from '../back-ends/story.ts'
import { editInLibreOffice } from './libre-office.ts'
import { dialog, differences, downloaded, test, writesOf } from './story.ts'

/** What a spreadsheet would run, or save in another form. */
const awkward = [
  { title: '=1+1', body: '@SUM(A1)\nand a "second" line; with\ta tab', cost: '1.234' },
  { title: '007', body: '- one\n- two', cost: '-19.900', tags: ['a, b', '=c', '01'] },
  { title: '+44 20 7946 0100', body: "'quoted", cost: '1234567.500' },
  { title: '1/2', body: 'Größe für 5 €', tags: ['3-4'] },
  { title: '12345678901234567890', body: 'TRUE' },
  { title: '1e5', body: 'March 1' },
  { title: '10:30', body: "'=2+2" },
]
// The second is in the hour that comes twice in Madrid.
const instants = ['2027-03-01T13:30:45.123Z', '2027-10-31T00:30:00.000Z']

const typedIn = {
  'de-DE': {
    D10: 'geschlossen',
    H11: '1.2.2028',
    H12: '25.3.2028',
    I13: '1234,5',
    J14: 'WAHR',
    K15: '2.4.2028 09:15',
  },
  'en-US': {
    D10: 'closed',
    H11: '2/1/2028',
    H12: '3/25/2028',
    I13: '1234.5',
    J14: 'TRUE',
    K15: '4/2/2028 9:15 AM',
  },
}

for (const [name, app, office] of [
  ['rest', 'en-US', 'en-US'],
  ['rest', 'de-DE', 'de-DE'],
  ['rest', 'en-US', 'de-DE'],
  ['django', 'en-US', 'en-US'],
  ['django', 'de-DE', 'de-DE'],
] as const) {
  test.describe(() => {
    test.use({ locale: app })

    test(`${name}: 5,000 tickets go from the app in ${app} through LibreOffice in ${office}, and only what was typed differs`, async ({
      page,
      open,
    }, info) => {
      const server = await open(name, 5000)
      const isDjango = name === 'django'
      const keys = isDjango
        ? { customer: 'customer', labels: 'labels', dueOn: 'due_on', seenAt: 'seen_at' }
        : { customer: 'customerId', labels: 'labelIds', dueOn: 'dueOn', seenAt: 'seenAt' }
      const [customers, labels] = [await server.all('customers'), await server.all('labels')]
      await server.change('customers/2', { name: customers[0]!.name })
      await server.change('labels/1', { name: 'Late, again' })
      for (const [at, changes] of awkward.entries()) {
        const more = {
          [keys.seenAt]: instants[at] ?? null,
          [keys.customer]: customers[at]!.id,
          [keys.labels]: [labels[0]!.id, labels[1]!.id],
        }
        await server.change(`tickets/${at + 1}`, { ...changes, ...more })
      }
      await server.change('tickets/13', { urgent: false })
      await server.change('tickets/9', { status: 'open' })
      const before = await server.all('tickets')

      const [from, to] = [info.outputPath('exported.csv'), info.outputPath('saved.csv')]
      writeFileSync(from, await downloaded(page, app === 'de-DE' ? 'Exportieren' : 'Export'))
      const typed = {
        ...typedIn[office],
        ...(app === 'en-US' && { D10: 'closed' }),
        B9: 'Tür klemmt',
        E16: String(customers[20]!.name).toUpperCase(),
        F17: `${String(labels[3]!.name)}, ${String(labels[4]!.name)}`,
        H18: '',
        B5001: 'The last',
      }
      const { formulas, cells } = editInLibreOffice({
        locale: office,
        from,
        to,
        typed,
        looked: ['B1', 'B2', 'B3', 'C5', 'H2', 'I3'],
      })
      expect(formulas).toBe(0)
      expect(cells).toMatchObject({
        B1: ['TEXT', app === 'de-DE' ? 'Titel' : 'Title'],
        B2: ['TEXT', expect.stringMatching(/^'?=1\+1$/)],
        B3: ['TEXT', expect.stringMatching(/^'?007$/)],
        C5: ['TEXT', 'Größe für 5 €'],
        H2: ['VALUE', expect.anything()],
        ...(app === office && { I3: ['VALUE', expect.stringMatching(/^-19[.,]9$/)] }),
      })

      const writes = writesOf(page)
      await button(page, app === 'de-DE' ? 'Importieren' : 'Import').click()
      await dialog(page).locator('input[type=file]').setInputFiles(to)
      await expect(dialog(page).getByRole('status')).toHaveText(/^[^·]+: 11 · [^·]+: 4.?989$/, {
        timeout: 30_000,
      })
      expect(writes).toEqual([])
      await button(page, 'Import 11 tickets').click()
      await expect(page.getByRole('dialog')).toBeHidden({ timeout: 30_000 })

      expect(differences(before, await server.all('tickets'))).toEqual({
        7: { title: 'Tür klemmt' },
        8: { status: 'closed' },
        9: { [keys.dueOn]: '2028-02-01' },
        10: { [keys.dueOn]: '2028-03-25' },
        11: { cost: isDjango ? '1234.500' : '1234.5' },
        12: { urgent: true },
        13: { [keys.seenAt]: expect.stringMatching(/^2028-04-02T07:15:00/) },
        14: { [keys.customer]: customers[20]!.id },
        15: { [keys.labels]: [labels[3]!.id, labels[4]!.id] },
        16: { [keys.dueOn]: null },
        4999: { title: 'The last' },
      })
      expect(writes).toHaveLength(11)
    })
  })
}
