import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { extras, parseExtras } from './extras.ts'
import { namesOf } from './features.ts'
import { parseName } from './names.ts'
import { planExtra, planUnit } from './plan-unit.ts'
import { planFeature } from './plan.ts'
import { fieldsIn } from './schema.ts'
import { stateNamedBy } from './state.ts'
import { parse } from './syntax.ts'

const root = mkdtempSync(join(tmpdir(), 'generate-'))
mkdirSync(join(root, 'src/features/shop/use-cases'), { recursive: true })
writeFileSync(join(root, 'src/features/shop/use-cases/buy-one.ts'), "command({ name: 'shop.buy', })")
afterAll(() => rmSync(root, { recursive: true }))

function write(files: ReadonlyMap<string, string>, into = root, restyled = (code: string) => code) {
  for (const [file, code] of files) {
    mkdirSync(dirname(join(into, file)), { recursive: true })
    writeFileSync(join(into, file), restyled(code))
  }
}

test.each([
  ['order-items', 'order-items/entities/order-item.ts', 'OrderItem'],
  ['OrderItems', 'order-items/entities/order-item.ts', 'OrderItem'],
  ['people', 'people/entities/person.ts', 'Person'],
  ['news', 'news/entities/news-item.ts', 'NewsItem'],
  ['classes', 'classes/entities/class.ts', 'Class'],
  ['records', 'records/entities/record-entry.ts', 'RecordEntry'],
  ['inventory', 'inventory/entities/inventory-entry.ts', 'InventoryEntry'],
  ['Customer', 'customer/entities/customer-entry.ts', 'CustomerEntry'],
])('%s gets %s, with the type %s', (name, file, type) => {
  expect(planFeature(root, name, 'name:string').get(`src/features/${file}`)).toContain(
    `export interface ${type} `,
  )
})

test.each(['inventory', 'invoice', 'Customer', 'staff', 'data', 'series', 'status', 'order-item'])(
  'no file of %s takes the place of another',
  (name) => {
    expect(planFeature(root, name, 'name:string').size).toBe(planFeature(root, 'bills', 'name:string').size)
  },
)

test.each([
  ['2fa', 'a:string', /Start with a letter/],
  ['../x', 'a:string', /Start with a letter/],
  ['class', 'a:string', /reserved word/],
  ['Shop', 'a:string', /exists already: see src\/features\/shop/],
  ['api', 'a:string', /uses that name itself/],
  ['bills', 'a:money', /"a:money".*string, text, email, url, integer, number, decimal, boolean, date/],
  ['bills', 'a', /name:type/],
  ['bills', 'a:string,A:date', /twice/],
  ['bills', 'id:string', /id already/],
  ['bills', 'paid:boolean', /first field/],
])('the feature %s with %s is refused, with the reason', (name, fields, reason) => {
  expect(() => planFeature(root, name, fields)).toThrow(reason)
})

test.each([
  ['shops', 'pay', /no feature "shops". The features are: shop/],
  ['shop', 'buy-one', /buy-one.ts exists already/],
  ['shop', 'buy', /"shop.buy" exists already/],
  ['shop', 'command', /two things the name "command"/],
])('in %s, the use case %s is refused, with the reason', (feature, name, reason) => {
  expect(() => planUnit(root, 'use-case', feature, name)).toThrow(reason)
})

test.each([
  ['close-invoice', "status 'closed'"],
  ['reopen', "status 'open'"],
  ['mark-as-in-review', "status 'in-review'"],
  ['mark-paid', 'paid true'],
  ['unpaid-invoices', 'paid false'],
  ['close-open-invoice', undefined],
  ['cancel-paid', undefined],
  ['unmark-paid', undefined],
  ['release', undefined],
])('the name %s speaks of %s', (name, said) => {
  const source = `const allStatuses = ['open', 'in-review', 'closed']
    const invoiceSchema = v.object({ status: v.picklist(allStatuses), paid: v.boolean(), isLeased: v.boolean() })`
  const names = namesOf(parseName('invoices', 'feature'), parseName('invoice', 'type'))
  const state = stateNamedBy(
    parseName(name, 'use case'),
    names,
    fieldsIn([parse('invoice.ts', source)], names),
  )
  expect(state && `${state.field} ${state.value}`).toBe(said)
})

test('--set holds each value to its field, and a button that is named after the command follows it', () => {
  const fields = 'title:string,status:enum:open/closed,paid:boolean,rank:integer,dueOn:date:optional'
  write(planFeature(root, 'tickets', fields))
  const plan = (set: string) => planUnit(root, 'use-case', 'tickets', 'archive', set)

  expect(
    plan("status=closed,paid=true,rank=2,dueOn=,title=It's, done").get(
      'src/features/tickets/use-cases/archive.ts',
    ),
  ).toContain("changes: { status: 'closed', paid: true, rank: 2, dueOn: null, title: 'It\\'s, done' }")
  expect(() => plan('status=shut')).toThrow("must be one of: 'open', 'closed'")
  expect(() => plan('state=closed')).toThrow('Its fields are: title, status, paid, rank, dueOn.')
  expect(() => plan('rank=1.5')).toThrow('a whole number')
  expect(() => plan('dueOn=2027-02-30')).toThrow('a day')
  expect(() => plan('rank=1,rank=2')).toThrow('rank twice')
  expect(() => plan('closed')).toThrow('like status=closed')
  expect(() => planUnit(root, 'use-case', 'shop', 'sell', 'a=b')).toThrow('whose records can be edited')

  write(plan('status=closed'))
  expect([...planUnit(root, 'view', 'tickets', 'archive-button').values()].join()).toContain(
    "record.status !== 'closed'",
  )
})

test.each([
  ['a b', /--id needs a key/],
  ['slug', /Leave it out of --fields/],
])('--id %s is refused, with the reason', (key, reason) => {
  expect(() => planFeature(root, 'bills', 'slug:string', undefined, key)).toThrow(reason)
})

test('a feature that is laid out in another way, and has comments that look like code, gives the same units', () => {
  const restyled = (code: string) =>
    `\uFEFF// recordKeys<Wrong>('x'), name: 'bills.open', Omit<Resource<BillFields>, 'update'>\r\n${code}`
      .replaceAll(/'([\w. -]*)'/g, '"$1"')
      .replaceAll(/(: |, |\()(?=v\.|"open"|"closed"|\w+Field)/g, '$1/* paid: v.boolean(), */\r\n\t')
      .replace('recordKeys<Bill>', 'recordKeys<\nBill\n>')

  const [plain, other] = [undefined, restyled].map((style, at) => {
    const project = join(root, `styled-${at}`)
    write(planFeature(project, 'bills', 'title:string,status:enum:open/closed,rank:integer'), project, style)
    write(planUnit(project, 'use-case', 'bills', 'archive', 'status=closed,rank=-1'), project, style)
    return [
      planUnit(project, 'view', 'bills', 'archive-button'),
      planUnit(project, 'query', 'bills', 'open'),
      planUnit(project, 'use-case', 'bills', 'mark-paid'),
      planFeature(project, 'notes', 'text:string', 'bills'),
    ]
  })

  expect(other).toEqual(plain)
  expect([...plain![0]!.values()].join()).toContain("record.status !== 'closed'")
})

test('a file that cannot be read is named, with the line', () => {
  const project = join(root, 'unreadable')
  write(new Map([['src/features/broken/entities/thing.ts', 'const a = 1\nconst = 2']]), project)
  expect(() => planUnit(project, 'query', 'broken', 'open')).toThrow(/thing.ts cannot be read, at line 2/)
})

test.each([
  ['labels', 'labelIds', "refsDto('labels')"],
  ['sub_categories', 'subCategoryIds', "keyedDto('sub_category_ids', refsDto('subCategories'))"],
  ['peopleIds', 'peopleIds', "refsDto('people')"],
])('%s:refs is held as %s', (given, name, dto) => {
  const remote = planFeature(root, 'memos', `title:string,${given}:refs:memos`).get(
    'src/features/memos/gateways/memos.remote.ts',
  )
  expect(remote).toContain(`${name}: ${dto},`)
})

test('an import and a bulk edit are the same, whether they come with the feature or later', () => {
  const project = join(root, 'extras')
  write(planFeature(project, 'bills', 'title:string'), project)
  const whole = planFeature(project, 'notes', 'text:string', 'bills', undefined, extras)
  const plain = planFeature(project, 'notes', 'text:string', 'bills')
  write(plain, project)

  const later = new Map(extras.flatMap((extra) => [...planExtra(project, extra, 'notes')]))
  expect(later).toEqual(new Map([...whole].filter(([file]) => !plain.has(file))))
  expect(() => planExtra(root, 'import', 'shop')).toThrow('has no list of records')
  expect(() => parseExtras('import,export')).toThrow('--with has "export". It takes: import, bulk-edit.')
})
