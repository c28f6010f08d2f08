import { service } from '../di/service'

/** Runs the tasks that share a key one at a time, in the order that they came. */
export interface TaskQueue {
  run<T>(key: string, task: () => Promise<T>): Promise<T>
}

/** The queue behind the `queue` middleware. Use it directly to put only part of a job in line. */
export const taskQueue = service({
  name: 'taskQueue',
  lifetime: 'scoped',
  create(): TaskQueue {
    const lastInLine = new Map<string, Promise<unknown>>()
    return {
      async run(key, task) {
        const result = lastInLine.get(key)?.then(task, task) ?? task()
        lastInLine.set(key, result)
        try {
          return await result
        } finally {
          if (lastInLine.get(key) === result) lastInLine.delete(key)
        }
      },
    }
  },
})
