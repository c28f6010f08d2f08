import { act, render, renderHook, screen } from '@testing-library/react'
import { Suspense } from 'react'
import { expect, test } from 'vitest'
import { ContainerProvider, createContainer, service, useService } from '#core'
import { deferred } from '#testing'

test.each(['singleton', 'transient'] as const)('a component waits for an async %s', async (lifetime) => {
  const ready = deferred<string>()
  const greeting = service({ name: 'greeting', lifetime, create: () => ready.promise })
  const Greeting = () => <h1>{useService(greeting)}</h1>

  await act(async () =>
    render(
      <ContainerProvider container={createContainer()}>
        <Suspense fallback="Waiting">
          <Greeting />
        </Suspense>
      </ContainerProvider>,
    ),
  )
  expect(screen.getByText('Waiting')).toBeVisible()

  await act(async () => ready.resolve('Hello'))
  expect(screen.getByRole('heading', { name: 'Hello' })).toBeVisible()
})

test('without a provider, the error names the service and the cure', () => {
  const answer = service({ name: 'answer', lifetime: 'singleton', create: () => 42 })
  expect(() => renderHook(() => useService(answer))).toThrow('useService(answer) needs a <ContainerProvider>')
})
