import fc from 'fast-check'
import { expect, test } from 'vitest'
import { AppError } from '#core'
import { createTestContainer } from '#testing'
import { apiResource, idOf, idParts, joinId, nested, ownId } from '../api'

test('any parts come out of an id as they went in, also through a parent', () => {
  const part = fc.string({ unit: fc.constantFrom('a', '~', '!', '-', '/', '%'), minLength: 1 })
  fc.assert(
    fc.property(part, part, part, (owner, repo, number) => {
      const id = idOf(joinId(joinId(owner, repo), number))
      expect(idParts(id, 'owner', 'repo', 'number')).toEqual({ owner, repo, number })
      expect(ownId(id)).toBe(number)
    }),
    { seed: 1 },
  )
})

function tasks() {
  const calls: string[] = []
  const resource = createTestContainer().get(apiResource)
  const gateway = nested('projectId', (projectId) =>
    resource<{ id: number }, { projectId: string }>({
      toEntity: ({ id }) => ({ id: idOf(joinId(projectId, id)), projectId }),
      async list() {
        if (projectId === 'gone') throw new AppError('not-found', { status: 404 })
        return { items: [{ id: 1 }, { id: 2 }] }
      },
      create: async () => joinId(projectId, 3),
      delete: async (id) => calls.push(`${projectId}: ${id}`),
    }),
  )
  return { gateway, calls }
}

test("each call goes to its record's own parent", async () => {
  const { gateway, calls } = tasks()
  await gateway.delete('b~2')

  expect(calls).toEqual(['b: b~2'])
  expect(await gateway.create({ projectId: 'c' })).toBe('c~3')
  expect(await gateway.get('a~1')).toEqual({ id: 'a~1', projectId: 'a' })
  expect((await gateway.list({ filters: { projectId: 'a' } })).total).toBe(2)
  expect((await gateway.list({ ids: ['a~1', 'b~2', 'b~9', 'gone~1'] })).items.map(({ id }) => id)).toEqual([
    'a~1',
    'b~2',
  ])
})

test('a mistyped id and a parent that is gone are not found, and a list with no parent says what it needs', async () => {
  const { gateway } = tasks()

  await expect(gateway.get('7')).rejects.toMatchObject({ kind: 'not-found' })
  await expect(gateway.list({ filters: { projectId: 'gone' } })).rejects.toMatchObject({ kind: 'not-found' })
  await expect(gateway.list()).rejects.toThrow('filters: { projectId }')
})
