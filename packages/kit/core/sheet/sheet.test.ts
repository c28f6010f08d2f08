import fc from 'fast-check'
import * as v from 'valibot'
import { afterEach, expect, test } from 'vitest'
import {
  cacheKey,
  command,
  dayField,
  decimalField,
  editOf,
  inMemoryResource,
  instantField,
  integerField,
  listInput,
  optionalField,
  query,
  refsField,
  setLanguage,
  type SheetColumns,
  tagsField,
  anyTextField,
} from '#core'
import { createTestContainer } from '#testing'
import { paceOf } from '../browser/pace'
import { type Reading, reading } from '../table/reader'
import { referenceReader } from './choices'
import { exportOf } from './export'
import { fieldNamed, fieldsOf, mappingFor } from './fields'
import { planImport } from './plan'
import { readSheet } from './read'
import { serverOf } from './server'

afterEach(() => setLanguage({ code: 'en' }))

function listOf<Fields extends object>(name: string, records: Fields[]) {
  const resource = inMemoryResource(records)
  // As a gateway of a team's own would, it knows nothing of `all`.
  return query({
    name: `${name}.get`,
    input: listInput,
    key: cacheKey<never>(name).of as never,
    handle: (_deps, input) => resource.list({ ...input, all: false }),
  })
}

const schema = v.pipe(
  v.object({
    name: anyTextField,
    count: optionalField(integerField),
    price: optionalField(decimalField),
    dueOn: optionalField(dayField),
    seenAt: optionalField(instantField),
    paid: v.boolean(),
    status: v.picklist(['open', 'in-review']),
    tags: tagsField,
    ownerIds: refsField,
  }),
  v.forward(
    v.partialCheck([['paid'], ['price']], ({ paid, price }) => !paid || price !== null, 'It is paid.'),
    ['price'],
  ),
)
const blank = {
  name: '',
  count: null,
  price: null,
  dueOn: null,
  seenAt: null,
  paid: false,
  status: 'open',
  tags: [],
  ownerIds: [],
}
const people = [
  'Müller',
  'Smith, Jo',
  'Ada',
  'Ada',
  ...Array.from({ length: 1500 }, (_, at) => `Person ${at}`),
]
const owners = {
  list: listOf(
    'owners',
    people.map((name) => ({ name })),
  ),
  nameOf: ({ name }: { name: string }) => name,
}
const cell = () => null
const columns: SheetColumns = {
  name: { label: 'Name', cell },
  count: { label: 'Count', holds: 'integer', cell },
  price: { label: 'Price', holds: 'decimal', cell },
  dueOn: { label: 'Due on', holds: 'day', cell },
  seenAt: { label: 'Seen at', holds: 'instant', cell },
  paid: { label: 'Paid', holds: 'boolean', cell },
  status: { label: 'Status', holds: { labels: { open: 'Open', 'in-review': 'In review' } }, cell },
  tags: { label: 'Tags', holds: 'tags', cell },
  ownerIds: { label: 'Owners', holds: owners, cell },
}
const create = command({ name: 'bills.create', input: schema, handle() {} })
const update = command({ name: 'bills.update', input: editOf(schema), handle() {} })
const read: Reading = (show, task) => createTestContainer().get(reading)(show, task)

async function planOf(content: BlobPart, { stored = [] as object[], answers = {}, more = {} } = {}) {
  const fields = fieldsOf(columns, blank)
  const sheet = await readSheet(new Blob([content]), (text) => !!fieldNamed(fields, text), paceOf())
  const server = serverOf(
    listOf(
      'bills',
      stored.map((each) => ({ ...blank, name: 'Old', ...each })),
    ),
    undefined,
  )
  const draft = { sheet, fields, server, mapping: mappingFor(fields, sheet.header.cells), answers }
  const { steps, problems, questions } = await read(cell, (reader) =>
    planImport({ columns, blank, create, update, user: null, ...more }, draft, reader),
  )
  return {
    values: steps.map(({ values }) => values),
    problems: problems.map(({ row, problem }) => `${row.line}: ${problem}`),
    answers: Object.fromEntries(questions.map(({ key, answer }) => [key, answer])),
  }
}

const clean = 'Name,Price,Due on\n"Tür €\nzwei",1299.5,2027-02-01\n007,2,2027-02-13\n'
const german = 'NAME;price;DUE_ON\r\n"Tür €\r\nzwei";1.299,5;01.02.2027\r\n007;2;13.2.2027'
const utf16 = (text: string) => Buffer.from(text, 'utf16le')

test.each<[string, BlobPart]>([
  ['as it is', clean],
  ['with a mark', `\uFEFF${clean}`],
  ['with semicolons, decimal commas and days with points', german],
  ['in Windows-1252', Buffer.from(german.replace('€', '\x80'), 'latin1')],
  ['in UTF-16, with tabs', utf16(`\uFEFF${clean.replaceAll(',', '\t')}`)],
  ['in UTF-16 with no mark', utf16(clean)],
  ['in big-endian UTF-16', utf16(`\uFEFF${clean}`).swap16()],
  ['with a title and empty rows', `Bills, as of today;;\n\n;;\n${german}\r\n;;\r\n\r\n`],
  ["with Excel's sep line", `sep=;\n${german}`],
  ['with old Mac line ends', clean.replaceAll('\n', '\r')],
  ['with the month first', clean.replace('2027-02-01', '2/1/27').replace('2027-02-13', '2/13/27')],
  [
    'with the day first, and midnights',
    clean.replace('2027-02-01', '01/02/2027 00:00').replace('2027-02-13', '13/02/2027 00:00'),
  ],
  [
    'with names of months',
    clean.replace('2027-02-01', '1-Feb-27').replace('2027-02-13', '"February 13, 2027"'),
  ],
  ['with an exponent', clean.replace('1299.5', '1.2995E+03')],
  ['with its header twice, and spaces', clean.replace('007,2', 'Name,Price,Due on\n 007 , 2 ')],
])('a file %s gives the same records', async (_how, content) => {
  expect(await planOf(content)).toMatchObject({
    problems: [],
    values: [
      { name: 'Tür €\nzwei', price: '1299.5', dueOn: '2027-02-01' },
      { name: '007', price: '2', dueOn: '2027-02-13' },
    ],
  })
})

test.each(
  [
    ['PK\x03\x04', /save it as “CSV UTF-8”/],
    ['%PDF-1.7', /not a CSV file/],
    ['', /no rows/],
    ['Name,Price\n', /no rows/],
    ['Name,Price\n"a\nb",1\n"c,2\nd,3', /^Line 4 has a quotation mark/],
    [`Name\n${'a\n'.repeat(200_001)}`, /over 200,000 rows/],
    ['a'.repeat(64_000_001), /the limit is 64 MB/],
  ].map(([content, reason]) => ({ content: String(content), reason })),
)('a file is refused with $reason', async ({ content, reason }) => {
  await expect(planOf(content)).rejects.toThrow(reason)
})

test.each([
  ['Due on', ['01/02/2027'], 'dueOn order', 'mdy', { dueOn: '2027-01-02' }],
  ['Due on', ['01/02/2027', '13/01/2027', '01/13/2027'], 'dueOn order', 'dmy', { dueOn: '2027-02-01' }],
  ['Price', ['1.234'], 'price mark', ',', { price: '1234' }],
  ['Price', ['-1,234', '0.5', '0,5'], 'price mark', ',', { price: '-1.234' }],
  ['Status', ['Pending'], 'status is pending', 'in-review', { status: 'in-review' }],
  ['Owners', ['Ada'], 'ownerIds is ada', '4', { ownerIds: ['4'] }],
  ['Owners', ['Muller'], 'ownerIds is muller', '1', { ownerIds: ['1'] }],
])('under %s, %j waits for an answer', async (header, cells, key, answer, values) => {
  const file = `Name;${header}\n${cells.map((each) => `a;${each}`).join('\n')}`
  expect(await planOf(file)).toMatchObject({
    answers: { [key]: '' },
    problems: expect.arrayContaining([expect.stringMatching(/^2: .*question above/)]),
  })
  expect((await planOf(file, { answers: { [key]: answer } })).values[0]).toEqual({ name: 'a', ...values })
})

test('what other cells show is given as the answer, where the user sees it', async () => {
  expect(await planOf('Name;Price;Count;Due on\na;1.234;1.000;1/2/68\nb;2,5;;13/2/27')).toMatchObject({
    answers: { 'price mark': ',', 'count mark': ',', 'dueOn order': 'dmy', 'dueOn century': 'near' },
    values: [{ price: '1234', count: 1000, dueOn: '2068-02-01' }, { price: '2.5' }],
  })
})

test("each problem has its line, and an edit is judged by the record's other fields", async () => {
  const file = [
    'Id,Name,Price,Owners',
    '1,Old,,',
    '2,"a',
    'b",five,',
    '9,a,,',
    '3,a,,',
    '3,b,,',
    ',,,Nobody',
    ',a,1,5,Ada',
    '4,New',
  ]
  const { problems, values } = await planOf(file.join('\n'), {
    stored: [{ paid: true, price: '1' }, {}, {}, { price: '7' }],
  })
  expect(problems).toEqual([
    '2: Price: It is paid.',
    '3: Price: “five” is not a number.',
    expect.stringMatching(/^5: No record has the id “9”/),
    '6: Line 7 has the same id.',
    '7: Line 6 has the same id.',
    '8: Name: Fill this in. Owners: None is named “Nobody”.',
    expect.stringMatching(/^9: It has more cells/),
  ])
  expect(values).toEqual([{ name: 'New' }])
})

test.each([
  ['Name,Paid,Price\na,yes,x', '2: Price: “x” is not a number.'],
  ['Name,Count\na,1.23457E+12', '2: Count: “1.23457E+12” is not a number.'],
  ['Name\n1.23457E+12', expect.stringContaining('A spreadsheet has rounded this')],
  ['Name,Problem,\nBolt,Too many cells, large', expect.stringContaining('more cells than the header')],
])('%j has just its own problem', async (file, problem) => {
  expect((await planOf(file)).problems).toEqual([problem])
})

test('a mistyped name gets the likeliest ones to choose from', () => {
  const asked: string[] = []
  const names = new Map(['Harbour Cafe', 'Old Mill', 'Harbour Books'].map((name, at) => [String(at), name]))
  referenceReader(
    names,
    false,
    (_about, question) => (asked.push(...question().options.map(({ label }) => label)), ''),
  )('harbor books', undefined)
  expect(asked).toEqual(['Harbour Books (#2)'])
})

test('a user who may not add still changes', async () => {
  const more = { create: { ...create, permission: 'bills.create' } }
  expect(await planOf('Id,Name\n,a\n1,b', { stored: [{}], more })).toMatchObject({
    problems: ['2: You may not add records here.'],
    values: [{ name: 'b' }],
  })
})

test('what a spreadsheet makes of a value is no change', async () => {
  const seenAt = new Date(2027, 2, 25, 14, 30, 45).toISOString()
  const stored = [
    { price: '19.90', dueOn: '1950-03-25', seenAt, status: 'archived', ownerIds: ['4', '2', '9999'] },
  ]
  const file =
    'Id,Price,Due on,Seen at,Paid,Status,Owners\n1,19.9,3/25/50,3/25/2027 2:30 PM,FALSE,archived,"#9999, ""smith, jo"", Ada"'
  expect(await planOf(file, { stored })).toEqual({ values: [], problems: [], answers: {} })
})

test('an export has computed text, and neither markup nor what is kept out', async () => {
  const more = {
    name: columns.name!,
    twice: { label: 'Twice', cell: ({ count }: { count: number }) => count * 2 },
    icon: { label: 'Icon', cell: () => ({}) },
    count: { ...columns.count!, inFile: false as const },
  }
  const list = listOf(
    'bills',
    Array.from({ length: 45 }, (_, count) => ({ name: 'a', count })),
  )
  const lines = (
    await (await read(cell, (reader) => exportOf(reader, list, { sort: '-count', page: 2 }, more))).text()
  ).split('\r\n')
  expect([lines.length, ...lines.slice(0, 2)]).toEqual([47, 'Id,Name,Twice', '45,a,88'])
})

const text = fc
  .oneof(
    fc.string({ unit: fc.constantFrom(...Array.from('=+-@\'",;\n 019.e/:aü')) }),
    fc.constantFrom('TRUE', 'May 1'),
  )
  .map((each) => each.trim())
  .filter(Boolean)
const record = fc.record({
  name: text,
  count: fc.integer(),
  price: fc.tuple(fc.integer({ min: -2000, max: 2000 }), fc.nat(9999)).map((parts) => parts.join('.')),
  dueOn: fc
    .date({ min: new Date(0), max: new Date(4e12), noInvalidDate: true })
    .map((day) => day.toISOString().slice(0, 10)),
  seenAt: fc.nat(2e9).map((seconds) => new Date(1e12 + seconds * 1000).toISOString()),
  paid: fc.boolean(),
  status: fc.constantFrom('open', 'in-review'),
  tags: fc.uniqueArray(text, { maxLength: 3 }),
  ownerIds: fc.subarray(['1', '2', '5']),
})

test.each(['en', 'de', 'ar-EG'])(
  'in %s, an export holds no formula, and reads back as it was',
  async (locale) => {
    setLanguage({ code: locale.slice(0, 2), locale })
    const stored = fc.sample(record, { seed: 1, numRuns: 300 })
    const file = await (
      await read(cell, (reader) => exportOf(reader, listOf('bills', stored), {}, columns))
    ).text()

    const { rows } = await readSheet(new Blob([file]), Boolean, paceOf())
    expect(
      rows.flatMap(({ cells }) => cells).filter((each) => /^[-=+@]/.test(each) && !/^-[\d.,]+$/.test(each)),
    ).toEqual([])
    expect(await planOf(file, { stored })).toEqual({ values: [], problems: [], answers: {} })

    const { values, problems } = await planOf(file.replace('Id', 'Old id'))
    const exact = (each: Record<string, unknown>) => ({ ...blank, ...each, price: Number(each.price) })
    expect({ problems, values: values.map(exact) }).toEqual({ problems: [], values: stored.map(exact) })
  },
)
