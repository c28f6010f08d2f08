import { expect, test, vi } from 'vitest'
import { drafts, tabStorage } from '#core'
import { createTestContainer, stub } from '#testing'
import { unsavedIn } from './form-draft'

/** A tab, whose page can be loaded again. */
function aTab(stored = new Map<string, string | null>()) {
  const storage = stub(tabStorage, {
    get: (key) => stored.get(key) ?? null,
    set: (key, value) => void stored.set(key, value),
  })
  return { stored, load: () => createTestContainer([storage]).get(drafts) }
}

test.each([
  ['the same user', '1', [[{ title: 'a' }]]],
  ['another user', '2', []],
  ['a user who has signed out', null, []],
])('after a reload, what was kept for %s comes back once, or not at all', (_who, userId, calls) => {
  const { stored, load } = aTab()
  const [before, restore] = [load(), vi.fn()]
  before.watch('form', { snapshot: () => ({ title: 'a', password: 'hush', scan: new Blob([]) }), restore })
  before.keep('1')
  expect(stored.get('drafts:v1')).toBe('{"userId":"1","drafts":{"form":{"title":"a"}}}')

  const after = load()
  after.watch('form', { snapshot: () => undefined, restore })
  expect(restore).not.toHaveBeenCalled()
  after.welcome(userId)
  after.welcome('1')

  expect(restore.mock.calls).toEqual(calls)
  expect(stored.get('drafts:v1')).toBeNull()
})

test.each(['{', '[]', '{"userId":"1","drafts":7}'])('%s in storage is no draft', (text) => {
  const { stored, load } = aTab(new Map([['drafts:v1', text]]))
  load().welcome('1')
  expect(stored.get('drafts:v1')).toBeNull()
})

test('a draft has only what has changed, and no password under any name', () => {
  const values = { title: 'a', same: 1, newPassword: 'x', pin: 'x', rows: [{ name: 'b', code: 'x' }] }
  expect(unsavedIn(values, { same: '1' }, (name) => ['pin', 'rows.0.code'].includes(name))).toEqual({
    title: 'a',
    rows: [{ name: 'b', code: '' }],
  })
})
