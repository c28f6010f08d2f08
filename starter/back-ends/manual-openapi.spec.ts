import { expect } from '@playwright/test'
import { linesOf, test } from './manual-project.ts'
import { button, field } from './story.ts'

// reference/openapi.md, on the features of starter/api/workshop.yaml.

test("a form keeps to the document's rules, and has a control only for what a request takes", async ({
  page,
  play,
}) => {
  const user = { id: 1, name: 'Ada', email: 'ada@example.com' }
  const { site, log } = await play('django', ({ method, url }) => {
    if (method === 'POST') return new Response(null, { status: 401 })
    if (url.pathname.includes('/session')) return { user }
    if (url.pathname.includes('/v1/makers')) return { content: [] }
    return url.pathname.includes('/v1/keys') ? [{ code: 'front-door', copies: 2 }] : undefined
  })
  await page.goto(`${site}makers`)
  await button(page, 'New maker').click()
  await expect(field(page, 'Class')).toHaveValue("it's")
  await expect(field(page, 'Joined')).toHaveCount(0)
  await expect(page.getByRole('group', { name: 'Address' }).getByLabel('City')).toBeVisible()
  await field(page, 'Name').fill('A')
  await field(page, 'Registry no').fill('12')
  await field(page, 'Größe').fill('6')
  await button(page, 'Save').click()
  await expect(page.getByRole('alert')).toHaveText([
    'This needs at least 2 characters.',
    /An example: [A-Z]{2}-\d{4}$/,
    'This can be at most 5.',
  ])
  expect(linesOf(log, 'POST')).toEqual([])

  page.on('dialog', (question) => void question.accept())
  await page.goto(`${site}keys`)
  await expect(page.getByRole('columnheader')).toContainText(['Code', 'Copies'])
  await expect(page.getByRole('columnheader', { name: 'Secret' })).toHaveCount(0)
  await expect(page.getByRole('row').last().getByRole('button')).toHaveAccessibleName('Delete front-door')
  await button(page, 'New key').click()
  await expect(field(page, 'Copies')).toHaveValue('1')

  // When the sign-in ends under the form, a password is not kept with the rest.
  await field(page, 'Code').fill('back-door')
  await field(page, 'Secret').fill('open sesame, please')
  await button(page, 'Save').click()
  await expect(page.getByText('Your sign-in has expired')).toBeVisible()
  const stored = await page.evaluate(() => JSON.stringify([localStorage, sessionStorage]))
  expect(stored).toContain('back-door')
  expect(stored).not.toContain('sesame')
})

test("an old record opens, and a PUT sends the server's own record back", async ({ page, play }) => {
  const kept = '"name":"Acme","class":"antique","turnover":9007199254740993,"address":{"city":"Ghent"}'
  const maker = `{"id":9007199254740995,${kept},"rating":0.5,"größe":null,"joined":"2027-03-01T12:00:00"}`
  const others = Array.from({ length: 20 }, (_, at) => `{"id":${at + 3},"name":"B","address":{}}`).join()
  const old = '{"id":2,"name":"A","registry no.":"old","address":{}}'
  const { site, log } = await play('django', ({ url }) => {
    if (url.pathname.includes('/makers/9007199254740995')) return new Response(maker)
    if (!url.pathname.includes('/makers')) return undefined
    const isAsked = url.search.includes('page=1') && url.search.includes('desc')
    return new Response(
      `{"content":[${isAsked ? `${maker},${old}` : others}],"page":{"totalElements":22,"totalPages":2}}`,
    )
  })
  await page.goto(`${site}makers?page=2&sort=-turnover`)
  await expect(page.getByRole('row', { name: /Acme.* antique/ })).toBeVisible()
  await expect(page.getByRole('link', { name: 'A', exact: true })).toBeVisible()
  expect(linesOf(log, 'GET /api/v1/makers')).toEqual([
    // The page that is wanted, the first, and the other order, which shows that the server sorts.
    expect.stringMatching(/\?page=1&size=20&sort=turnover,desc&sort=id$/),
    expect.stringMatching(/\?page=0&size=20&sort=turnover,desc&sort=id$/),
    expect.stringMatching(/\?page=1&size=20&sort=turnover,asc&sort=id$/),
  ])

  await page.getByRole('link', { name: 'Acme' }).click()
  for (const shown of ['9007199254740993', '0.5', /^Mar 1, 2027/, 'Ghent']) {
    await expect(page.getByRole('definition').getByText(shown, { exact: true })).toBeVisible()
  }
  await button(page, 'Edit Acme').click()
  await field(page, 'Rating').clear()
  await button(page, 'Save').click()

  await expect(page.getByText('Maker saved')).toBeVisible()
  const [first, second, ...more] = log.filter(({ method }) => method === 'PUT').map(({ body }) => body)
  for (const part of kept.split(',')) expect(first).toContain(part)
  expect(first).not.toMatch(/"(rating|joined)"/)
  // This server has kept the rating.
  expect(second).toContain('"rating":null')
  expect(more).toEqual([])
})

test('a cursor, a search and a filter go to the server, and a PATCH holds only the change', async ({
  page,
  play,
}) => {
  const maker = { id: 7, name: 'Acme', address: {} }
  const tool = (title: string) => ({ id: title, title, in_use: true, serial: 'S', labels: ['old'], maker })
  const { site, log } = await play('django', ({ url }) => {
    if (url.pathname.includes('/makers')) return url.pathname.includes('/7') ? maker : { content: [maker] }
    if (url.pathname.includes('/tools/Saw')) return { data: { ...tool('Saw'), bought_on: '2027-03-01' } }
    if (!url.pathname.includes('/tools')) return undefined
    if (!url.search.includes('q=x&in_use=true')) return { data: [tool('Awl')], meta: { next_cursor: null } }
    return url.searchParams.has('cursor')
      ? { data: [{ ...tool('Saw'), bought_on: '2027-03-01' }], meta: { next_cursor: null } }
      : { data: [tool('Axe')], meta: { next_cursor: 'more' } }
  })
  await page.goto(`${site}tools?q=x&inUse=true&sort=-title`)
  await expect(page.getByRole('row')).toHaveText([/Title/, /Saw.*Acme/, /Axe.*Acme/])
  expect(linesOf(log, 'GET /api/v1/tools').map((line) => line.split('?')[1])).toEqual([
    'q=x&in_use=true',
    // Without each, to see that the server heeds it.
    'q=x',
    'in_use=true',
    'cursor=more&q=x&in_use=true',
  ])
  await expect(page.getByRole('button', { name: /^Delete/ })).toHaveCount(0)

  await button(page, 'Edit Saw').click()
  await expect(field(page, 'Maker')).toHaveValue('Acme')
  await field(page, 'In use').uncheck()
  await button(page, 'Save').click()

  await expect(page.getByText('Tool saved')).toBeVisible()
  expect(log.filter(({ method }) => method === 'PATCH').map(({ body }) => body)).toEqual([
    '{"tool":{"in_use":false}}',
  ])
})
