import { expect, test } from 'vitest'
import { safeRedirect } from './redirect'

test.each([
  'https://evil.example',
  '//evil.example',
  '/\\evil.example',
  '/\t/evil.example',
  ' //evil.example',
  '/.//evil.example',
  '/%2F/evil.example',
  'http:evil.example',
  'javascript:alert(1)',
  '/sign-in',
  '',
])('%j leads to the home page', (redirect) => {
  expect(safeRedirect(redirect)).toBe('/')
})

test('a page of the app keeps its search and its hash', () => {
  expect(safeRedirect('/list?q=a%26b#top')).toBe('/list?q=a%26b#top')
})
