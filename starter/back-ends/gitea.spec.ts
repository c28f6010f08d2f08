import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { storedApi } from '@clean-react-starter/kit/tools/generate/api/stored.ts'
import { expect } from '@playwright/test'
import { checkAfterFormatting, offeredBy, writeFeature } from '../api/offered.ts'
import { npmRun } from '../story/scratch.ts'
import { startBackEnd, startSite } from './running.ts'
import { button, field, testInProject as test } from './story.ts'

const guide = readFileSync('packages/kit/docs/guides/gitea.md', 'utf8')

test('the guide: sign in, create a repository, open an issue with a label, comment on it and close it', async ({
  project,
  page,
  using,
}) => {
  test.slow()
  const gitea = await using(startBackEnd('gitea', {}, project))
  const here = guide.replaceAll('http://127.0.0.1:3000', gitea.url)
  async function ask(path: string, body?: object) {
    const headers = {
      Authorization: `Basic ${btoa('demo:demo-password')}`,
      'Content-Type': 'application/json',
    }
    const answer = await fetch(
      `${gitea.url}/api/v1${path}`,
      body ? { method: 'POST', headers, body: JSON.stringify(body) } : { headers },
    )
    return answer.json()
  }

  // Gitea lets a public client on this computer come back to any port.
  const client = await ask('/user/applications/oauth2', {
    name: 'Tracker',
    confidential_client: false,
    redirect_uris: ['http://127.0.0.1/sign-in/callback'],
  })
  writeFileSync(
    join(project, '.env'),
    /VITE_GATEWAYS=[^`]*/.exec(here)![0].replace('<the client id>', client.client_id),
  )
  for (const [, args] of here.matchAll(/^npm run generate -- (.*)/gm)) npmRun(project, 'generate', args)
  const site = await using(startSite('preview', 'gitea', gitea, project))
  const section = (name: string) => page.getByRole('region', { name, exact: true })
  const warnings: string[] = []
  page.on('console', (message) => message.type() === 'warning' && warnings.push(message.text()))

  await page.goto(`${site.url}/repos`)
  await button(page, 'Sign in').click()
  await page.getByLabel('Username or Email Address').fill('demo')
  await page.getByLabel('Password').fill('demo-password')
  await button(page, 'Sign In').click()
  await button(page, 'Authorize Application').click()

  await button(page, 'New repo').click()
  await field(page, 'Name').fill('garden')
  await button(page, 'Save').click()
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('garden')

  await button(page, 'New label').click()
  await field(page, 'Name').fill('bug')
  await field(page, 'Color').fill('#d73a4a')
  await button(page, 'Save').click()
  await expect(section('Labels').getByRole('link', { name: 'bug' })).toBeVisible()

  await button(page, 'New issue').click()
  await field(page, 'Title').fill('The gate squeaks')
  await field(page, 'Labels').fill('bu')
  await page.getByRole('option', { name: 'bug' }).click()
  await button(page, 'Save').click()
  await expect(section('Issues').getByRole('row').last()).toContainText(/The gate squeaks.*Open.*bug/)
  await page.getByRole('link', { name: 'The gate squeaks' }).click()

  await button(page, 'New comment').click()
  await field(page, 'Body').fill('It needs oil.')
  await button(page, 'Save').click()
  await expect(section('Comments')).toContainText('It needs oil.')

  await button(page, 'Edit The gate squeaks').click()
  await field(page, 'State').selectOption('Closed')
  await button(page, 'Save').click()
  await expect(page.getByText('Issue saved')).toBeVisible()
  await button(page, 'Pin an issue').click()
  await expect(page.getByText('Pin an issue: done')).toBeVisible()
  expect(await ask('/repos/demo/garden/issues/1')).toMatchObject({
    state: 'closed',
    labels: [{ name: 'bug' }],
    comments: 1,
    pin_order: 1,
  })

  // A link leads straight to it, and Gitea lists a closed issue only when it is asked for all.
  await page.reload()
  await page.getByRole('navigation', { name: 'Breadcrumb' }).getByRole('link', { name: 'garden' }).click()
  await expect(section('Issues').getByRole('row').last()).toContainText(/The gate squeaks.*Closed/)
  await section('Issues').getByLabel('Filter by state').selectOption('Open')
  await expect(section('Issues').getByText('No issues match')).toBeVisible()

  // Gitea empties a milestone's date if an edit leaves that out.
  await ask('/repos/demo/garden/milestones', { title: 'Spring', due_on: '2030-03-01T12:00:00Z' })
  await page.reload()
  await button(page, 'Edit Spring').click()
  await field(page, 'Title').fill('Summer')
  await button(page, 'Save').click()
  await expect(page.getByText('Milestone saved')).toBeVisible()
  expect(await ask('/repos/demo/garden/milestones')).toMatchObject([
    { title: 'Summer', due_on: expect.stringMatching(/^2030-03-0/) },
  ])
  expect(warnings).toEqual([])
})

test("all the features that Gitea's document offers pass check together", async ({ project, using }) => {
  test.slow()
  const gitea = await using(startBackEnd('gitea', {}, project))
  writeFileSync(join(project, '.env'), '')
  npmRun(project, 'generate', `api ${gitea.url}/swagger.v1.json`, 'ignore')
  const api = storedApi(project)
  const offered = offeredBy(project, api)
  for (const wanted of offered) writeFeature(project, api, wanted)

  expect(offered.length).toBeGreaterThanOrEqual(110)
  checkAfterFormatting(project)
})
