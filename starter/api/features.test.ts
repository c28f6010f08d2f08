import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { readApi } from '@clean-react-starter/kit/tools/generate/api/read/read.ts'
import { resourceLines, type Wanted } from '@clean-react-starter/kit/tools/generate/api/report.ts'
import { findResources } from '@clean-react-starter/kit/tools/generate/api/resources/find.ts'
import { allOf, parse } from '@clean-react-starter/kit/tools/generate/syntax.ts'
import { writeAll } from '@clean-react-starter/kit/tools/generate/write.ts'
import fc from 'fast-check'
import { expect, onTestFinished, test } from 'vitest'
import { documentOf, gives, integer, listOf, object, query, ref, takes, text } from './documents.ts'
import { offeredBy, writeFeature } from './offered.ts'
import { anyDocument } from './random-documents.ts'

// What the generator chooses and says. `test:back-ends` type-checks and runs what it writes.

const small = (name: string) => JSON.parse(readFileSync(`starter/api/small/${name}.json`, 'utf8'))

function projectOn(document) {
  const root = mkdtempSync(join(tmpdir(), 'features-'))
  onTestFinished(() => rmSync(root, { recursive: true, force: true }))
  const api = readApi(document)
  function generate(wanted: Wanted) {
    const { files, remarks } = writeFeature(root, api, wanted)
    const file = (end: string) => [...files].find(([path]) => path.endsWith(end))?.[1] ?? ''
    return { files, remarks, file, remote: file('.remote.ts') }
  }
  return {
    root,
    api,
    generate,
    said: () => resourceLines(root, api).join('\n'),
    all: () => offeredBy(root, api).map(generate),
  }
}

test.each([
  ['tenant-prefix', 'feature users --api /realms/{realm}/users --param realm=REALM'],
  ['path-parameter-named-for-resource', 'feature orgs --api /orgs'],
  ['plus-in-server-url', 'feature things --api /rest/My+API/1.0/things'],
  ['list-under-other-key', 'feature backups --api /backups'],
  ['nested', 'feature tasks --api /projects/{projectId}/tasks --parent projects'],
])('%s is offered as: %s', (name, command) => {
  expect(projectOn(small(name)).said().split('\n')).toContain(`  npm run generate -- ${command}`)
})

test('each guess is printed', () => {
  expect(projectOn(small('zero-based-pages')).all()[0]!.remarks).toContain(
    'Pages: "page", "size". The first is page 0.',
  )
  expect(projectOn(small('path-parameter-named-for-resource')).all()[0]!.remarks).toMatch(
    /addressed by "name".*--id/,
  )
})

test('what is left out is named, with the reason and the way to it, and New asks for no id', () => {
  const [{ remarks, file }] = projectOn(small('postgrest-style')).all()

  expect(remarks).toContain('--operations')
  expect(remarks).toContain('PATCH /todos (patchTodos): its path does not say which record it is about')
  expect(remarks).toContain('DELETE /todos (deleteTodos)')
  expect(file('todo-fields.tsx').match(/(?<=<Field label=\{t\(')\w+/g)).toEqual(['Title', 'Status', 'Done'])
})

test.each<[Partial<Wanted>, RegExp]>([
  [{}, /needs projectId. Add --parent projects, or .* --param projectId=…/],
  [{ param: ['project=1'] }, /no parameter "project".*It has: projectId/],
  [{ param: ['projectId'] }, /must be like realm=shop/],
  [{ param: ['projectId=1', 'projectId=2'] }, /projectId twice/],
  [{ parent: 'teams' }, /no feature "teams"/],
  [{ path: '/project/{id}/tasks' }, /no list of records at .*It has: \/projects\/\{projectId\}\/tasks/],
  [{ path: '/projects', parent: 'projects' }, /cannot be shown under "projects"/],
  [{ parent: 'projects', id: 'id,title' }, /--id needs 1 of: id, title/],
])('a nested resource with %j is refused, with what to do', (flags, message) => {
  const { generate, root } = projectOn(small('nested'))
  generate({ name: 'projects', path: '/projects' })

  expect(() => generate({ name: 'tasks', path: '/projects/{projectId}/tasks', ...flags })).toThrow(message)
  expect(readdirSync(join(root, 'src/features'))).toEqual(['projects'])
})

const User = object({ id: integer, login: text })
const users = {
  '/users': { get: gives(listOf(ref('User'))) },
  '/users/{login}': { get: gives(ref('User')), delete: {} },
}

test("Delete among a user's followers never deletes a user, and a team's members lie under its own path", () => {
  const Team = object({ id: integer, name: text })
  const { all } = projectOn(
    documentOf(
      {
        ...users,
        '/followers': { get: gives(listOf(ref('User'))) },
        '/users/{login}/teams': {
          get: gives(listOf(ref('Team'))),
          post: { ...takes(object({ name: text })), ...gives(ref('Team')) },
        },
        '/teams/{id}': { get: gives(ref('Team')), delete: {} },
        '/teams/{teamId}/members': { get: gives(listOf(ref('User'))) },
      },
      { User, Team },
    ),
  )
  const [, followers, teams, members] = all().map(({ remote }) => remote)

  expect(followers).toContain('api.getUsersByLogin')
  expect(followers).not.toContain('delete')
  expect(teams).toContain("api.deleteTeamsById(http, { path: idParts(id, null, 'id') })")
  expect(members).toContain("{ path: idParts(teamId, null, 'teamId'), signal }")
})

test('a parent that a path does not lie under is refused, as its ids would name other records', () => {
  const list = { get: gives(listOf(object({ id: integer, name: text }))) }
  const paths = ['/repos', '/repos/{id}/labels', '/repos/{id}/issues', '/repos/{id}/issues/{index}/files']
  const { generate } = projectOn(documentOf(Object.fromEntries(paths.map((path) => [path, list]))))
  generate({ name: 'repos', path: paths[0]! })
  generate({ name: 'labels', path: paths[1]!, parent: 'repos' })

  expect(() => generate({ name: 'issues', path: paths[2]!, parent: 'labels' })).toThrow(
    'does not lie under labels. Add --parent repos',
  )
  expect(() => generate({ name: 'files', path: paths[3]!, parent: 'labels' })).toThrow(
    'does not lie under labels',
  )
})

test('a list starts with at most 7 columns and 4 filters, the telling ones first, and a form with what is required', () => {
  const flags = Object.fromEntries(
    ['a', 'b', 'c', 'd', 'e', 'f'].map((key) => [`has_${key}?`, { type: 'boolean' }]),
  )
  const fields = {
    'avatar_url?': text,
    ...flags,
    'notes?': text,
    'size?': integer,
    'due_on?': { ...text, format: 'date' },
    'status?': { enum: ['on', 'off'] },
    title: text,
  }
  const Job = object({ id: integer, ...fields, 'owner?': ref('User') })
  const paths = { '/jobs': { get: gives(listOf(Job)), post: takes(object(fields)) } }
  const [{ file }] = projectOn(documentOf(paths, { User })).all()
  const columns = [...file('job-fields.tsx').matchAll(/^ {2}(\w+): \{ label: .*/gm)]

  expect(columns).toHaveLength(13)
  expect(columns.flatMap(([line, name]) => (line.includes('inTable') ? [] : name))).toEqual([
    'title',
    'status',
    'owner',
    'dueOn',
    'size',
    'hasA',
  ])
  expect(file('jobs-page.tsx').match(/(?<=list.filter\(')\w+/g)).toEqual(['status', 'hasA', 'hasB', 'hasC'])
  expect(/<Field label=\{t\('(\w+)/.exec(file('job-fields.tsx'))![1]).toBe('Title')
})

test('an embedded record is a label, and a link once its feature is there, whichever key that was given', () => {
  const document = documentOf(
    { ...users, '/jobs': { get: gives(listOf(object({ id: integer, title: text, owner: ref('User') }))) } },
    { User },
  )
  const { generate } = projectOn(document)

  const alone = generate({ name: 'jobs', path: '/jobs' })
  generate({ name: 'people', path: '/users', id: 'id' })
  const linked = generate({ name: 'tasks', path: '/jobs' })

  expect(alone.remote).toContain('owner: model.owner.login')
  expect(alone.remarks).toContain('owner: --api /users')
  expect(linked.remote).toContain('ownerId: String(model.owner.id)')
  expect(linked.file('task-fields.tsx')).toContain('<PersonLabel id={record.ownerId} />')
})

test("HAL's list is under _embedded, and its records' ids are in their links", () => {
  const Book = object({ title: text, _links: object({ self: object({ href: text }) }) })
  const page = object({
    _embedded: object({ bookList: listOf(Book) }),
    page: object({ totalElements: integer }),
  })
  const [{ remote }] = projectOn(
    documentOf({ '/books': { get: { ...gives(page), parameters: [query('page', integer)] } } }),
  ).all()

  expect(remote).toContain('items: data._embedded.bookList, total: data.page.totalElements')
  expect(remote).toContain('idInLink(model._links?.self?.href)')
})

test('a write that fails part of the way leaves no file behind', () => {
  const { root } = projectOn(small('nested'))
  mkdirSync(join(root, 'b'))
  writeFileSync(join(root, 'b/mine.ts'), 'mine')

  expect(() => writeAll(new Map(['a/new.ts', 'b/mine.ts'].map((file) => [join(root, file), ''])))).toThrow(
    /Nothing was written.*mine.ts/,
  )
  expect(readdirSync(root, { recursive: true })).toEqual(['b', join('b', 'mine.ts')])
})

test('any document gives features whose texts stay texts, and names each operation that they leave out', () => {
  fc.assert(
    fc.property(anyDocument(2), (document) => {
      const { api, all, said } = projectOn(document)
      const report = said()
      const used = findResources(api).resources.flatMap((resource) => resource.used)
      const files = all().flatMap((feature) => [...feature.files])

      expect(
        api.operations.filter(
          (operation) => !used.includes(operation) && !report.includes(`(${operation.name})`),
        ),
      ).toEqual([])
      const risky = files.filter(([, code]) => code.includes('globalThis'))
      expect(
        risky
          .flatMap(([file, code]) => allOf(parse(file, code), 'Identifier'))
          .filter(({ name }) => name === 'globalThis'),
      ).toEqual([])
      expect(files.filter(([file]) => !/^(src|server|e2e)(\/[\w$-][\w$.-]*)+$/.test(file))).toEqual([])
    }),
    { seed: 1, numRuns: 25 },
  )
}, 120_000)
