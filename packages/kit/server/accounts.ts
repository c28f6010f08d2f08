import { createHash, timingSafeEqual } from 'node:crypto'
import { existsSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import * as v from 'valibot'
import { problem } from './http.ts'

export interface User {
  readonly id: string
  readonly name: string
  readonly email: string
  readonly role?: string
  readonly permissions?: readonly string[]
}

/** Who can sign in, all with one password. */
export interface Accounts {
  readonly users: readonly User[]
  readonly password: string
}

/** For a project that has none of its own. */
export const usualAccounts: Accounts = {
  users: [
    { id: '1', name: 'Admin', email: 'admin@example.com', role: 'admin' },
    { id: '2', name: 'Member', email: 'member@example.com', role: 'member' },
  ],
  password: 'demo-password',
}

const accountsFile = 'src/features/auth/entities/demo-accounts.ts'

/** The project's demo accounts: the same that sign in in memory. */
export async function findAccounts(): Promise<Accounts> {
  if (!existsSync(accountsFile)) return usualAccounts
  const { demoUsers, demoPassword } = await import(/* @vite-ignore */ pathToFileURL(accountsFile).href)
  return { users: demoUsers, password: demoPassword }
}

export const credentials = v.object(
  {
    email: v.pipe(v.string(), v.trim(), v.toLowerCase(), v.maxLength(254)),
    password: v.string('Give a password.'),
  },
  'Give an email and a password.',
)

type Credentials = v.InferOutput<typeof credentials>

export function userWith({ users, password }: Accounts, given: Credentials): User | undefined {
  const hashOf = (text: string): Buffer => createHash('sha256').update(text).digest()
  const isRight = timingSafeEqual(hashOf(given.password), hashOf(password))
  return users.find(({ email }) => isRight && email.toLowerCase() === given.email)
}

const mostAttempts = 5
const lockSeconds = 60

/** Gives the user, or else a 401. After five wrong passwords, it answers 429 for a minute. */
export function createPasswordCheck(accounts: Accounts): (given: Credentials) => User {
  const attempts = new Map<string, { count: number; until: number }>()

  return (given) => {
    for (const [key, { until }] of attempts) if (until <= Date.now()) attempts.delete(key)
    const { count = 0, until = 0 } = attempts.get(given.email) ?? {}
    if (count >= mostAttempts) {
      const seconds = String(Math.ceil((until - Date.now()) / 1000))
      throw problem(429, `Too many wrong passwords. Try again in ${seconds} seconds.`, {
        headers: { 'Retry-After': seconds },
      })
    }
    attempts.set(given.email, { count: count + 1, until: Date.now() + lockSeconds * 1000 })

    const user = userWith(accounts, given)
    if (!user) throw problem(401, 'The email or the password is wrong.')
    attempts.delete(given.email)
    return user
  }
}
