import type { ListQuery } from '../gateway/resource'
import type { Lister } from '../list/references'
import type { Reader } from '../table/reader'
import type { Referable } from '../text/holds'
import { type Names, namesIn, ownerIn } from './spelling'

export type Stored = Readonly<Record<string, unknown>> & { readonly id: string }

/** What an import must know of the server before it sends anything. It asks once, however often the user corrects it. */
export interface Server {
  readonly records: (reader: Reader, ids: readonly string[]) => Promise<ReadonlyMap<string, Stored>>
  /** At least the records that have one of these names, or one like it, or one of these ids. */
  readonly names: (
    reader: Reader,
    other: Referable,
    texts: readonly string[],
    ids: readonly string[],
  ) => Promise<Names>
}

/** A list of this many pages is read whole, where a longer one is searched for each name. */
const fewPages = 50

/** With `within`, only the records of one parent can be changed. */
export function serverOf(list: Lister<{ readonly id: string }>, within: ListQuery['filters']): Server {
  const answers = new Map<string, unknown>()
  async function once<T>(question: unknown, ask: () => Promise<T>): Promise<T> {
    const key = JSON.stringify(question)
    if (!answers.has(key)) answers.set(key, await ask())
    return answers.get(key) as T
  }

  return {
    records: (reader, ids) =>
      once(
        ids,
        async () => new Map((await reader.withIds(list, ids, within)).map((record) => [record.id, record])),
      ),

    names: (reader, other, texts, ids) =>
      once([other.list.name, texts, ids], async () => {
        const filters = ownerIn(other, within)
        const { pageCount = 1 } = await reader.page(other.list, { filters })
        if (pageCount <= texts.length + fewPages) {
          return namesIn(other, await reader.every(other.list, { filters }))
        }

        const found = [await reader.withIds(other.list, ids, filters)]
        for (const q of texts) {
          const first = await reader.page(other.list, { q, filters })
          found.push(first.pageCount === 1 ? first.items : await reader.every(other.list, { q, filters }))
        }
        return namesIn(other, found.flat())
      }),
  }
}
