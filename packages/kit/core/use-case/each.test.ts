import { expect, test } from 'vitest'
import { AppError, forEachOf } from '#core'

test.each([
  ['abc', 'a, b, c: Locked.'],
  ['abcd', 'Locked. (a, b, c, d)'],
])('a failure names each of %s, and its cause comes first where they are many', async (names, message) => {
  const items = Array.from(names, (name) => ({ name }))
  const refuse = () => Promise.reject(new AppError('conflict', { message: 'Locked.' }))

  await expect(forEachOf(items, refuse)).rejects.toMatchObject({ message })
})
