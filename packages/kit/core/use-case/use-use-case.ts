import { useState } from 'react'
import { useService } from '../di/react'
import { type Outcome, settle } from './outcome'
import type { UseCase } from './use-case'
import { type ExecuteOptions, useCaseService } from './use-case-service'

/** A use case, ready for a controller to run. */
export interface Executor<Input = void, Output = void> {
  /** Never rejects. The call goes on when the component unmounts. */
  readonly execute: (input: Input, options?: ExecuteOptions) => Promise<Outcome<Output>>
  readonly isPending: boolean
}

/** Binds a use case to a component. */
export function useUseCase<Input, Output>(useCase: UseCase<Input, Output>): Executor<Input, Output> {
  const useCases = useService(useCaseService)
  const [running, setRunning] = useState(0)

  return {
    isPending: running > 0,
    async execute(input, options) {
      setRunning((count) => count + 1)
      const outcome = await settle(useCases.execute(useCase, input, options))
      setRunning((count) => count - 1)
      return outcome
    },
  }
}
