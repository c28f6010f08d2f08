import { onlineManager } from '@tanstack/react-query'
import { useEffect, useEffectEvent, useState } from 'react'
import { useService } from '../di/react'
import type { AppError } from './errors'
import { useAppEvent } from './events'
import { settle } from './outcome'
import type { Command } from './use-case'
import { useCaseService } from './use-case-service'
import type { Load } from './use-query-use-case'

/** Runs a command that fills a store: on mount, on `retry`, when the network comes back, and after an unknown outcome. */
export function useLoad(useCase: Command): Load {
  const useCases = useService(useCaseService)
  const [attempt, setAttempt] = useState(1)
  const [last, setLast] = useState<{ attempt: number; hasData: boolean; error?: AppError }>()
  const retry = (): void => setAttempt((count) => count + 1)
  const start = useEffectEvent((signal: AbortSignal) =>
    settle(useCases.execute(useCase, undefined, { signal, silentError: true })),
  )

  useEffect(() => {
    const controller = new AbortController()
    void start(controller.signal).then((outcome) => {
      if (outcome.status === 'done') setLast({ attempt, hasData: true })
      if (outcome.status === 'failed') {
        setLast((before) => ({ attempt, hasData: !!before?.hasData, error: outcome.error }))
      }
    })
    return () => controller.abort()
  }, [attempt])

  useEffect(() => onlineManager.subscribe((isOnline) => isOnline && retry()), [])
  useAppEvent('unknown-outcome', (name) => name !== useCase.name && retry())

  return { hasData: !!last?.hasData, isFetching: last?.attempt !== attempt, error: last?.error, retry }
}
