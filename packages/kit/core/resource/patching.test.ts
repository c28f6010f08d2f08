import { expect, test } from 'vitest'
import { AppError } from '#core'
import { createTestContainer } from '#testing'
import { apiResource } from '../api'

type Hook = { url: string; filter: string | null; events: string[] }

const first: Hook = { url: 'a', filter: 'main', events: ['push', 'release'] }

/** A resource on one record, whose server does this with a PATCH. */
function hookOn(save: (stored: Hook, body: Partial<Hook>) => Hook) {
  let stored = first
  const requests: string[] = []
  const hooks = createTestContainer().get(apiResource)<Hook, Hook>({
    toEntity: (model) => ({ ...model, id: '1' }),
    list: async () => ({ items: [stored] }),
    get: async () => (requests.push('GET'), { data: stored, headers: new Headers() }),
    async update({ patch }) {
      const body = patch(({ url, filter, events }) => ({ url, filter, events }))
      requests.push(Object.keys(body).toSorted().join())
      stored = save(stored, body)
    },
  })
  return {
    edit: (changes: Partial<Hook>) => hooks.update({ id: '1', changes }),
    stored: () => stored,
    requests,
  }
}

test('a server that keeps what a PATCH leaves out is checked once', async () => {
  const { edit, requests } = hookOn((stored, body) => ({ ...stored, ...body }))
  for (const url of ['b', 'c']) await edit({ url })
  expect(requests).toEqual(['GET', 'url', 'GET', 'GET', 'url'])
})

test('what a server empties is put back, and goes along from then on', async () => {
  const { edit, stored, requests } = hookOn(({ url }, body) => ({
    url,
    filter: null,
    events: ['push'],
    ...body,
  }))
  for (const url of ['b', 'c']) await edit({ url })

  expect(stored()).toEqual({ ...first, url: 'c' })
  expect(requests.slice(-2)).toEqual(['GET', 'events,filter,url'])
})

test('the user hears if it cannot be put back', async () => {
  const { edit } = hookOn((stored, body) => {
    if (body.filter) throw new AppError('forbidden')
    return { ...stored, filter: null, ...body }
  })
  await expect(edit({ url: 'b' })).rejects.toThrow('has emptied other fields')
})

test('a field that only follows the changed one does not bring the old value back', async () => {
  const { edit, stored } = hookOn(({ url }, { filter, events = [] }) =>
    filter ? { url, filter, events: first.events } : { url, filter: null, events },
  )
  await edit({ events: [] })
  expect(stored()).toEqual({ url: 'a', filter: null, events: [] })
})

test('a blank that the server ignores is not reported as saved', async () => {
  const { edit } = hookOn((stored) => stored)
  await expect(edit({ filter: null })).rejects.toMatchObject({
    fields: { filter: expect.stringContaining('has not cleared this') },
  })
})
