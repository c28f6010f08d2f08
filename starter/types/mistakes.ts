// Mistakes that must not compile. `npm run check` fails if one of them does.
import type { QueryClient } from '@tanstack/react-query'
import * as v from 'valibot'
import { cacheKey, type Command, command, type Dto, query, textDto, updateCache } from '@/core'
import { useCommandForm } from '@/core/form'

const todos = cacheKey<readonly string[]>('todos')
const page = { items: ['a'], total: 1 }

export const listsTodos = query({ name: 'todos.get', key: () => todos, handle: () => page.items })

// @ts-expect-error A query's data must fit its key.
export const pagesTodos = query({ name: 'todos.get', key: () => todos, handle: () => page })

// @ts-expect-error So must that of a key under it.
export const pagesSome = query({ name: 'todos.get', key: () => todos.of(1), handle: async () => page })

// @ts-expect-error So must a write.
export const writesPage = (cache: QueryClient): void => updateCache(cache, todos, () => page)

// @ts-expect-error A command returns at most an id.
export const returnsData = command({ name: 'todos.add', handle: () => page })

// @ts-expect-error A record on the wire has every field.
export const lacksNote: Dto<{ title: string; note: string }> = { title: textDto }

const title = v.string()
const add = command({ name: 'todos.add', input: v.object({ title }), handle() {} })
const rename = command({ name: 'todos.rename', input: v.object({ id: v.string(), title }), handle() {} })

export const commands: Command<unknown>[] = [add, rename, command({ name: 'todos.clear', handle() {} })]

export function useForms(isNew: boolean): void {
  useCommandForm(isNew ? add : rename, { initial: { id: '1', title: '' } })
  // @ts-expect-error A form starts with every field that its command needs.
  useCommandForm(rename, { initial: { title: '' } })
  // @ts-expect-error Also where it may be either of two.
  useCommandForm(isNew ? add : rename, { initial: { title: '' } })
}
