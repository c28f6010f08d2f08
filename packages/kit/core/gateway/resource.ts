import type { Edit } from './edit'

/** A record: its fields, and an id. */
export type WithId<Fields> = Fields & { readonly id: string }

/** The ends of a range of days or numbers, as text. Both belong to it. */
export interface Bounds {
  readonly from?: string
  readonly to?: string
}

/** Which records are wanted. All of it covers the whole list, never one page alone. */
export interface ListQuery {
  /** Words to look for, in any order, whatever their case and accents. */
  readonly q?: string
  /** A field's name, with a minus before it for a descending order. */
  readonly sort?: string
  /** Counts from 1. One past the end gives the last page. */
  readonly page?: number
  /** The value that each of these fields must have, as text: `{ paid: 'true' }`. */
  readonly filters?: Readonly<Record<string, string | undefined>>
  /** The values of which each of these fields must have one: `{ status: ['open', 'pending'] }`. */
  readonly anyOf?: Readonly<Record<string, readonly string[] | undefined>>
  /** Where each of these fields must lie: `{ dueOn: { from: '2027-01-01' } }`. */
  readonly ranges?: Readonly<Record<string, Bounds | undefined>>
  /** In place of all the above: just these records, on one page, without those that are gone. */
  readonly ids?: readonly string[]
  /** Every record that is wanted, as the server has it now, on one page. A gateway may still answer in pages. */
  readonly all?: boolean
}

/** One page of a list. */
export interface Paged<Item> {
  readonly items: readonly Item[]
  /** The page that this is, which may come before the one that was asked for. */
  readonly page: number
  /** Undefined if there is a next page, and the server does not say how many more. */
  readonly pageCount: number | undefined
  /** Undefined if the server does not say. */
  readonly total: number | undefined
}

/** The port of a plain list of records. All but `list` and `create` fail with `not-found` if the record is gone. */
export interface Resource<Fields> {
  list(query?: ListQuery, signal?: AbortSignal): Promise<Paged<WithId<Fields>>>
  get(id: string, signal?: AbortSignal): Promise<WithId<Fields>>
  /** Gives the new id, unless the server keeps it to itself. */
  create(fields: Fields): Promise<string | undefined>
  /** Changes only what the edit names. Fails with an `EditConflict` if someone else has changed that too. */
  update(edit: Edit<Fields>): Promise<void>
  delete(id: string): Promise<void>
}
