import { act } from '@testing-library/react'
import { expect, test } from 'vitest'
import { AppError, command, useUseCase } from '#core'
import { deferred, renderUnit } from '#testing'

test('is pending while the call runs, and resolves to a failure in place of rejecting', async () => {
  const answer = deferred()
  const { result } = renderUnit(() => useUseCase(command({ name: 'save', handle: () => answer.promise })))
  let outcome

  await act(async () => void (outcome = result.current.execute()))
  expect(result.current.isPending).toBe(true)
  await act(async () => answer.reject(new AppError('invalid', { fields: { name: 'Taken.' } })))

  await expect(outcome).resolves.toMatchObject({ status: 'failed', error: { fields: { name: 'Taken.' } } })
  expect(result.current.isPending).toBe(false)
})
