import type { MiddlewareHandler } from 'hono'

const mostKept = 1000

/** Gives a POST that comes again, with the same `Idempotency-Key`, the first one's answer, and does nothing more. */
export function actOnce(): MiddlewareHandler {
  const answers = new Map<string, Promise<Response | undefined>>()

  return async (c, next) => {
    const key = c.req.header('Idempotency-Key')
    if (!key || c.req.method !== 'POST') return next()

    // Nobody gets another's answer by guessing its key.
    const name = [key, c.req.path, c.req.header('Cookie'), c.req.header('Authorization')].join('\n')
    // A refusal has done nothing, and may be tried again.
    const act = (): Promise<Response | undefined> => next().then(() => (c.res.ok ? c.res.clone() : undefined))
    const answer = Promise.resolve(answers.get(name)).then((first) => first ?? act())
    answers.set(name, answer)
    for (const oldest of [...answers.keys()].slice(0, -mostKept)) answers.delete(oldest)
    return (await answer)?.clone()
  }
}
