import { spawnSync } from 'node:child_process'
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { storedApi } from '@clean-react-starter/kit/tools/generate/api/stored.ts'
import { expect } from '@playwright/test'
import fc from 'fast-check'
import { documentOf } from '../api/documents.ts'
import { checkAfterFormatting, offeredBy, writeFeature } from '../api/offered.ts'
import { anyDocument } from '../api/random-documents.ts'
import { kitCommandOf, npmRun } from '../story/scratch.ts'
import { startBackEnd, startOn } from './running.ts'
import { playStory, testInProject as test } from './story.ts'

// Django's document does not have the least amount, so there the server refuses it, and elsewhere the form.
const backEnds = [
  {
    name: 'django',
    at: '/api/schema/',
    refusal: 'Ensure this value is greater than or equal to 0.',
    slash: '/',
  },
  { name: 'fastapi', at: '/openapi.json', refusal: 'This must be at least 0.' },
  { name: 'nest', at: '/docs-json', refusal: 'This must be at least 0.', env: { STRICT: '1' } },
]

for (const { name, at, env, ...setting } of backEnds) {
  test(`${name}, from its own document and with no style: list, create, edit and delete`, async ({
    project,
    page,
    using,
  }) => {
    const api = await using(startBackEnd(name, env))
    npmRun(project, 'generate', `api ${api.url}${at}`)
    npmRun(project, 'generate', 'feature invoices --api /invoices')
    npmRun(project, 'check')
    npmRun(project, 'test:contract', api.url)

    await playStory(page, { ...setting, api, site: await using(startOn(`${api.url}/api`, project)) })
  })
}

test('an awkward API gives features that pass their own tests, and check finds what a change breaks', ({
  project,
}) => {
  test.slow()
  const document = readFileSync(resolve('starter/api/workshop.yaml'), 'utf8')
  const features = ['makers', 'tools', 'keys', 'events']
  writeFileSync(join(project, 'api.yaml'), document)
  npmRun(project, 'generate', 'api api.yaml')
  for (const feature of features) npmRun(project, 'generate', `feature ${feature} --api /${feature}`)
  npmRun(project, 'generate', 'import tools')
  npmRun(project, 'generate', 'bulk-edit tools')
  expect(() => npmRun(project, 'generate', 'bulk-edit events', 'ignore')).toThrow('bulk-edit')
  npmRun(project, 'check')
  npmRun(
    project,
    'test:unit',
    features.map((feature) => `src/features/${feature}/`),
  )
  npmRun(project, 'test:e2e', [...features.map((feature) => `e2e/${feature}.spec`), '--project', 'remote'])

  writeFileSync(
    join(project, 'api.yaml'),
    document
      .replace('turnover:', 'revenue:')
      .replace('handled: { type: boolean }', 'handled: { type: string }'),
  )
  expect(() => npmRun(project, 'generate', 'api --check', 'ignore')).toThrow('--check')
  npmRun(project, 'generate', 'api')
  const { stdout } = spawnSync(process.execPath, [kitCommandOf(project), 'check'], {
    cwd: project,
    encoding: 'utf8',
    env: { ...process.env, FORCE_COLOR: undefined },
  })
  expect(new Set(stdout.match(/[\w.-]+(?=\(\d+,\d+\): error)/g))).toEqual(
    new Set(['events.remote.ts', 'makers.remote.ts']),
  )
})

test('a build holds only the operations and models that a gateway uses', ({ project }) => {
  npmRun(project, 'generate', ['api', resolve('starter/api/workshop.yaml')])
  npmRun(project, 'generate', 'feature keys --api /keys')
  npmRun(project, 'build', '--logLevel warn')
  const assets = join(project, 'dist/assets')
  const built = readdirSync(assets)
    .map((file) => readFileSync(join(assets, file), 'utf8'))
    .join()

  expect(
    ['/v1/keys', 'copies', '/v1/makers', 'turnover', 'volts', 'bought_on'].filter((text) =>
      built.includes(text),
    ),
  ).toEqual(['/v1/keys', 'copies'])
})

test('the small documents, and generated ones, give features that pass check and their own tests', ({
  project,
}) => {
  test.slow()
  const small = readdirSync('starter/api/small').map((file) =>
    JSON.parse(readFileSync(`starter/api/small/${file}`, 'utf8')),
  )
  const all = [...small, ...fc.sample(anyDocument(20), { seed: 1, numRuns: 1 })].filter(
    ({ openapi }) => openapi,
  )
  const document = documentOf(
    Object.assign({}, ...all.map(({ paths }) => paths)),
    Object.assign({}, ...all.map(({ components }) => components.schemas)),
  )
  writeFileSync(join(project, 'api.json'), JSON.stringify(document))
  npmRun(project, 'generate', 'api api.json', 'ignore')
  const api = storedApi(project)
  for (const wanted of offeredBy(project, api)) writeFeature(project, api, wanted)

  copyFileSync('starter/api/small.spec.ts.txt', join(project, 'e2e/small.spec.ts'))

  checkAfterFormatting(project)
  npmRun(project, 'test:unit', ['contract.test', 'features/tasks/', 'features/devices/'])
  npmRun(project, 'test:e2e', [
    ...['tasks', 'devices', 'tags', 'books', 'small'].map((name) => `e2e/${name}.spec`),
    '--project',
    'remote',
  ])
})
