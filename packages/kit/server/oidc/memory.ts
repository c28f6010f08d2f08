import type { AdapterFactory, AdapterPayload } from 'oidc-provider'

/** Keeps a provider's sessions, grants and tokens in this map. The provider checks their expiry itself. */
export function keptIn(all: Map<string, AdapterPayload>): AdapterFactory {
  return (kind) => {
    const keyOf = (id: string): string => `${kind} ${id}`
    return {
      upsert: async (id, payload) => void all.set(keyOf(id), payload),
      find: async (id) => all.get(keyOf(id)),
      findByUid: async (uid) =>
        [...all.values()].find((payload) => payload.kind === kind && payload.uid === uid),
      findByUserCode: async () => undefined,
      consume: async (id) =>
        void Object.assign(all.get(keyOf(id)) ?? {}, { consumed: Math.floor(Date.now() / 1000) }),
      destroy: async (id) => void all.delete(keyOf(id)),
      async revokeByGrantId(grantId) {
        for (const [key, payload] of all) {
          if (payload.kind === kind && payload.grantId === grantId) all.delete(key)
        }
      },
    }
  }
}
