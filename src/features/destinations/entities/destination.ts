export interface Destination {
  readonly id: string
  readonly name: string
  readonly country: string
  readonly description: string
  /** A calendar day, as "YYYY-MM-DD". */
  readonly departsOn: string
  /** Whole euro cents. */
  readonly priceCents: number
}

export type NewDestination = Omit<Destination, 'id'>
