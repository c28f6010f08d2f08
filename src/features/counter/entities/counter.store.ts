import { store } from '@/core'

/** The server's last answer, once there is one. */
export const counterStore = store<{ readonly count?: number }>({ name: 'counter.store', initial: {} })
