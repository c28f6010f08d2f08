import type { User } from './user'

// The example API and the browser tests read this file too, so it imports only types.
// In the app, use these only behind __IN_MEMORY__, so that a remote build drops them.

export const demoPassword = 'demo-password'

export const demoUsers: readonly User[] = [
  { id: '1', name: 'Admin', email: 'admin@example.com', role: 'admin' },
  { id: '2', name: 'Member', email: 'member@example.com', role: 'member' },
]
