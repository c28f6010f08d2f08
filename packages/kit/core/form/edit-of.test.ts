import * as v from 'valibot'
import { expect, test } from 'vitest'
import { check } from '../use-case/schema'
import { editOf } from './edit-of'
import { numberField } from './fields'

const edit = editOf(
  v.pipe(
    v.object({ title: v.string(), from: numberField, to: numberField, note: v.nullable(v.string()) }),
    v.forward(
      v.partialCheck([['from'], ['to']], ({ from, to }) => from <= to, 'Too early.'),
      ['to'],
    ),
    v.transform((record) => (record.from === record.to ? { ...record, note: null } : record)),
  ),
)
const opened = { id: '1', title: 'a', from: 2, to: 5, note: 'Long' }
const broken = { ...opened, to: 1 }

test.each([
  ['the other field', { from: '9' }, opened],
  ['both fields, with no record', { from: 9, to: 3 }, undefined],
  ['the field of a rule that was broken already', { to: 0 }, broken],
  ['the other field of that rule', { from: 3 }, broken],
])('a rule over two fields refuses a change of %s', async (_what, changes, record) => {
  expect(await check(edit, { id: '1', changes, opened: record })).toEqual({
    fields: { 'changes.to': 'Too early.' },
  })
})

test.each([
  ['keeps the rule', { to: '7' }, opened, { to: 7 }],
  ['leaves a broken rule alone', { title: 'b' }, broken, { title: 'b' }],
  ['cannot be judged', { to: 0 }, undefined, { to: 0 }],
  ['a transform adds to', { to: 2 }, opened, { to: 2, note: null }],
])('an edit that %s passes', async (_what, changes, record, expected) => {
  expect(await check(edit, { id: '1', changes, opened: record })).toEqual({
    value: { id: '1', changes: expected, opened: record },
  })
})
