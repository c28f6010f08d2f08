import { signOuts } from '../browser/sign-outs'
import { tabStorage } from '../browser/storage'
import { currentScope } from '../di/container'
import { service } from '../di/service'
import { isRecord, parseJson } from '../http/json'

interface Holder {
  readonly snapshot: () => unknown
  readonly restore: (draft: unknown) => void
  /** The fields that are never stored, in this draft or in another, such as the record that is being edited. */
  readonly secrets?: () => readonly string[]
}

/** Carries unsaved text over the end of a sign-in. It outlives a scope, and so knows whose text it holds. A sign-out in any tab forgets it all. */
export interface Drafts {
  /** Gives a function that stops watching. */
  watch(key: string, holder: Holder): () => void
  /** Takes what is on the page now, for this user. */
  keep(userId: string): void
  /** Hands back what has been kept for this user, and forgets what was anyone else's. With null, it forgets all. */
  welcome(userId: string | null): void
}

/** Holds `{ userId, drafts, lastSignOut }` as JSON, so that they survive the way to a provider and back. */
const storageKey = 'drafts:v1'

export const drafts = service({
  name: 'drafts',
  lifetime: 'singleton',
  needs: { storage: tabStorage, signOuts, root: currentScope },
  create({ storage, signOuts, root }): Drafts {
    const stored = parseJson(storage.get(storageKey) ?? '')
    const last = isRecord(stored) ? stored : {}
    const kept = new Map(Object.entries(isRecord(last.drafts) ? last.drafts : {}))
    const holders = new Set<Holder & { readonly key: string }>()
    const secrets = new Set<string>()
    let { userId: owner, lastSignOut } = last
    let isOwnerHere = false

    function settle(): void {
      if (signOuts.last() !== lastSignOut) kept.clear()
      for (const { key, restore } of isOwnerHere ? holders : []) {
        const draft = kept.get(key)
        if (kept.delete(key)) restore(draft)
      }
      const json = JSON.stringify(
        { userId: owner, drafts: Object.fromEntries(kept), lastSignOut },
        storableWithout(secrets),
      )
      storage.set(storageKey, kept.size > 0 ? json : null)
    }
    settle()
    signOuts.watch(settle, root.signal)

    return {
      watch(key, holder) {
        const entry = { ...holder, key }
        holders.add(entry)
        if (kept.has(key)) settle()
        return () => void holders.delete(entry)
      },
      keep(userId) {
        for (const { key, snapshot, secrets: own } of holders) {
          for (const name of own?.() ?? []) secrets.add(name.replace(/.*\./, ''))
          const draft = snapshot()
          if (draft !== undefined) kept.set(key, draft)
        }
        // They are about to go, and must not take back what they have just given.
        holders.clear()
        owner = userId
        isOwnerHere = false
        settle()
      },
      welcome(userId) {
        if (!isOwnerHere) {
          if (signOuts.last() !== lastSignOut) kept.clear()
          lastSignOut = signOuts.last()
        }
        if (userId !== owner) kept.clear()
        isOwnerHere = userId !== null
        settle()
      },
    }
  },
})

/** A control's type says what is secret. This is for a password that has no control to say so. */
export function isPassword(name: string, value: unknown): boolean {
  return typeof value === 'string' && /pass(word|phrase)$/i.test(name)
}

/** A file or a date would come back from JSON as something else, so those last only until the page is left. */
function storableWithout(secrets: ReadonlySet<string>): (key: string, value: unknown) => unknown {
  return function (this: Readonly<Record<string, unknown>>, key, value) {
    const own = this[key]
    const isPlain = typeof own !== 'object' || own === null || Array.isArray(own) || isRecord(own)
    return isPlain && !(own && (secrets.has(key) || isPassword(key, own))) ? value : undefined
  }
}
