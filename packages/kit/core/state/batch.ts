type Step = () => void

let open: { readonly undo: Step[]; readonly notifications: Step[] } | undefined

/** Runs `change` and then tells the subscribers. If it throws, its changes to stores are undone. */
export function batch(change: () => void): void {
  const outer = open
  const current = (open ??= { undo: [], notifications: [] })
  const savepoint = current.undo.length
  try {
    change()
  } catch (error) {
    for (const undo of current.undo.splice(savepoint).toReversed()) undo()
    // Undoing is a change too, and has recorded itself.
    current.undo.length = savepoint
    throw error
  } finally {
    open = outer
    if (!outer) for (const notify of current.notifications) notify()
  }
}

/** Holds `notify` back until the open batch ends. Says whether one was open. */
export function holdBack(notify: Step): boolean {
  open?.notifications.push(notify)
  return open !== undefined
}

/** Records how to take a change back, should the open batch fail. */
export function recordUndo(undo: Step): void {
  open?.undo.push(undo)
}
