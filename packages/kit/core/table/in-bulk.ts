import { service } from '../di/service'
import { busyFeatures } from '../state/records'
import { type EachOptions, type Tally, tryEach } from '../use-case/each'
import { events } from '../use-case/events'
import type { UseCase } from '../use-case/use-case'
import { useCaseService } from '../use-case/use-case-service'

/** Runs a use case through the whole chain, but with no question and no notice of its own. */
export type Quietly = <Input, Output>(useCase: UseCase<Input, Output>, input: Input) => Promise<Output>

type InBulk = <T>(
  feature: string,
  items: readonly T[],
  work: (item: T, run: Quietly) => Promise<unknown>,
  options: EachOptions,
) => Promise<Tally<T>>

/** Runs a feature's own use cases for many records. What they outdate is read again once, at the end. */
export const inBulk = service({
  name: 'inBulk',
  lifetime: 'scoped',
  needs: { useCases: useCaseService, bus: events, busy: busyFeatures },
  create:
    ({ useCases, bus, busy }): InBulk =>
    async (feature, items, work, options) => {
      const outdated = new Set([feature])
      const run: Quietly = (useCase, input) => {
        for (const other of useCase.refreshes ?? []) outdated.add(other)
        return useCases.execute(useCase, input, {
          confirm: false,
          success: false,
          silentError: true,
          refreshes: [],
          fromCache: true,
        })
      }

      busy.add(feature)
      const tally = await tryEach(items, (item) => work(item, run), options)
      busy.delete(feature)
      for (const name of outdated) bus.emit('outdated', name)
      return tally
    },
})

/** The feature that a use case such as `tickets.update` belongs to. */
export const featureOf = ({ name }: { readonly name: string }): string => name.replace(/\..*/, '')
