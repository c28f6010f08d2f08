import { createStore, type StoreApi, useStore } from 'zustand'
import { useService } from '../di/react'
import { type Service, service } from '../di/service'
import { holdBack, recordUndo } from './batch'

/** A Zustand store. */
export type Store<State> = StoreApi<State>

/** A store that takes part in transactions: its subscribers see none of the states in between. */
export function createBatchedStore<State>(initial: State): Store<State> {
  const working = createStore(() => initial)
  const published = createStore(() => initial)
  const publish = (): void => published.setState(working.getState(), true)

  working.subscribe((_state, previous) => {
    recordUndo(() => working.setState(previous, true))
    if (!holdBack(publish)) publish()
  })
  return { ...working, subscribe: published.subscribe }
}

/** The recipe of a store, which holds state and no logic. By default each user gets a new one. */
/* @__NO_SIDE_EFFECTS__ */
export function store<State extends object>(recipe: {
  readonly name: string
  readonly lifetime?: 'scoped' | 'singleton'
  readonly initial: State
}): Service<Store<State>> {
  const { name, lifetime = 'scoped', initial } = recipe
  return service({ name, lifetime, kind: 'store', create: () => createBatchedStore(initial) })
}

/** A store's state. The component renders again when it changes. */
export function useStoreState<State>(recipe: Service<Store<State>>): State {
  return useStore(useService(recipe))
}
