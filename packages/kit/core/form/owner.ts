import type { QueryClient } from '@tanstack/react-query'
import { msg } from '../text/translate'
import { AppError, hasKind } from '../use-case/errors'

/**
 * A form that begins with a `ticketId`, on that ticket's page, adds something to it. Not every server refuses
 * that once the ticket is deleted, so this reads it again first, and gives the refusal if it is gone.
 */
export async function ownerGone(cache: QueryClient, initial: object): Promise<AppError | undefined> {
  const ids = Object.entries(initial).flatMap(([name, id]) => (name.endsWith('Id') ? [id] : []))
  // These are the keys that `recordKeys` makes.
  const owners = cache.getQueryCache().findAll({
    type: 'active',
    predicate: ({ queryKey: [, kind, id] }) => kind === 'detail' && ids.includes(id),
  })
  await cache.refetchQueries({ predicate: (query) => owners.includes(query) })

  if (!owners.some(({ state }) => hasKind(state.error, 'not-found'))) return undefined
  return new AppError('not-found', {
    message: msg(
      'Someone has deleted what this belongs to, so nothing was saved. Copy any text that you want to keep.',
    ),
  })
}
