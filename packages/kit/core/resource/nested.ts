import { pageOf } from '../gateway/page-of'
import type { ListQuery, Paged, Resource, WithId } from '../gateway/resource'
import { AppError, ignore } from '../use-case/errors'
import { cached } from './cached'
import { splitId } from './ids'

/**
 * A resource whose records lie under a parent's, as at /projects/{projectId}/tasks. `owner` is the field that holds
 * the parent's id, and a list must filter by it. A record's id is that one, and `ownParts` more: see `joinId`.
 */
export function nested<Fields extends Record<Owner, string>, Owner extends string>(
  owner: Owner,
  resourceUnder: (parentId: string) => Resource<Fields>,
  ownParts = 1,
): Resource<Fields> {
  const under = cached(resourceUnder)
  const parentOf = (id: string): string => splitId(id, ownParts + 1)[0] ?? ''

  async function listUnder(
    parentId: string,
    query: ListQuery,
    signal?: AbortSignal,
  ): Promise<Paged<WithId<Fields>>> {
    try {
      return await under(parentId).list(query, signal)
    } catch (cause) {
      // It is the parent that is not there, and not the API.
      throw cause instanceof AppError && cause.status === 404 ? new AppError('not-found', { cause }) : cause
    }
  }

  async function byIds({ ids = [], all }: ListQuery, signal?: AbortSignal): Promise<Paged<WithId<Fields>>> {
    const pages = await Promise.all(
      [...new Set(ids.map(parentOf))].map((parentId) =>
        listUnder(parentId, { ids: ids.filter((id) => parentOf(id) === parentId), all }, signal).catch(
          ignore('not-found'),
        ),
      ),
    )
    const found = pages.flatMap((page) => page?.items ?? [])
    return pageOf(found, { ids })
  }

  return {
    async list({ ids, filters: { [owner]: parentId, ...filters } = {}, ...query } = {}, signal) {
      if (ids) return byIds({ ids, all: query.all }, signal)
      if (!parentId) throw new Error(`The API lists these only by their parent. Give filters: { ${owner} }.`)
      return listUnder(parentId, { ...query, filters }, signal)
    },
    get: async (id, signal) => under(parentOf(id)).get(id, signal),
    create: async (fields) => under(fields[owner]).create(fields),
    update: async (edit) => under(parentOf(edit.id)).update(edit),
    delete: async (id) => under(parentOf(id)).delete(id),
  }
}
