import { expect, test } from 'vitest'
import { pagesOf } from './deep-links.ts'

test("a page has its parents' scripts, and a fixed path comes before one with a parameter", () => {
  const routes = new Map([
    ['/_office', ['office.js']],
    ['/_office/(desk)/orders/$id', ['order.js']],
    ['/_office/(desk)/orders/$id_/edit', ['edit.js']],
    ['/_office/(desk)/orders', ['frame.js']],
    ['/_office/(desk)/orders/', ['list.js']],
    ['/_office/(desk)/orders/für, neu', ['new.js']],
  ])

  expect(pagesOf(routes)).toEqual([
    ['orders', ['office.js', 'frame.js', 'list.js']],
    ['', ['office.js']],
    ['orders', ['office.js', 'frame.js']],
    ['orders/f%C3%BCr%2C%20neu', ['office.js', 'frame.js', 'new.js']],
    ['orders/$', ['office.js', 'order.js', 'frame.js']],
    ['orders/$/edit', ['office.js', 'edit.js', 'frame.js']],
  ])
})
