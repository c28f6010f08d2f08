import { expect, test } from 'vitest'
import { pageOf } from './page-of'

test.each(['ada', 'Lovelace', 'Ada L', 'ada lovelace'])('"%s" finds a name that two fields hold', (q) => {
  const people = [
    { id: '1', firstName: 'Ada', lastName: 'Lovelace' },
    { id: '2', firstName: 'Grace', lastName: 'Hopper' },
  ]
  expect(pageOf(people, { q }).items).toEqual([people[0]])
})

test.each([
  ['dueOn', ['early', 'late', 'none', 'blank']],
  ['-dueOn', ['late', 'early', 'none', 'blank']],
])('a sort by "%s" puts the records with no value last', (sort, ids) => {
  const tasks = [
    { id: 'none' },
    { id: 'late', dueOn: '2028-03-01' },
    { id: 'blank', dueOn: '' },
    { id: 'early', dueOn: '2027-06-30' },
  ]
  expect(pageOf(tasks, { sort }).items.map(({ id }) => id)).toEqual(ids)
})
