import { act, screen, waitFor } from '@testing-library/react'
import { expect, onTestFinished, test, vi } from 'vitest'
import { AppError, command, settle, store, useCaseService } from '#core'
import { aUser, bareAuthGateway, deferred, renderApp, stub } from '#testing'
import { changeUser } from './change-user'

const signOutButton = () => screen.findByRole('button', { name: 'Sign Member out' })
const member = { getUser: async () => aUser(), signIn: async () => aUser(), signOut: async () => {} }

test('a check that fails is made again by itself', async () => {
  vi.useFakeTimers({ shouldAdvanceTime: true })
  onTestFinished(() => void vi.useRealTimers())
  const getUser = vi.fn(member.getUser).mockRejectedValueOnce(new AppError('server'))
  await renderApp('/', [stub(bareAuthGateway, { getUser })])

  await act(() => vi.advanceTimersByTimeAsync(3000))

  expect(screen.getByRole('button', { name: 'Sign Member out' })).toBeVisible()
})

test('a sign-out takes effect before the server answers, and a write under way then says nothing', async () => {
  const answer = deferred()
  const { user, scope } = await renderApp('/', [
    stub(bareAuthGateway, { ...member, signOut: () => deferred().promise }),
  ])
  const button = await signOutButton()
  const write = settle(
    scope()
      .get(useCaseService)
      .execute(command({ name: 'write', handle: () => answer.promise }), undefined),
  )

  await user.click(button)
  answer.reject(new AppError('server'))
  await act(() => write)

  expect(screen.queryByRole('button')).not.toBeInTheDocument()
  expect(screen.queryByRole('alert')).not.toBeInTheDocument()
  expect(localStorage.getItem(`${import.meta.env.APP_NAME}:session-changed:v1`)).toMatch(/^\d+$/)
})

test('after a sign-out, a write under way reaches nobody, and a queued one never starts', async () => {
  const notes = store({ name: 'notes', initial: { text: '' } })
  const answer = deferred()
  const send = vi.fn(() => answer.promise)
  const write = command({
    name: 'write',
    queue: 'notes',
    success: 'Written',
    needs: { notes },
    handle: (deps) => send().then(() => deps.notes.setState({ text: 'private' })),
  })
  const { user, scope } = await renderApp('/', [stub(bareAuthGateway, member)])
  const calls = [1, 2].map(() => settle(scope().get(useCaseService).execute(write, undefined)))

  await user.click(await signOutButton())
  await waitFor(() => expect(screen.queryByRole('button')).not.toBeInTheDocument())
  await act(async () => answer.resolve())
  await Promise.all(calls)

  expect(send).toHaveBeenCalledOnce()
  expect(scope().get(notes).getState()).toEqual({ text: '' })
  expect(screen.queryByRole('status')).not.toBeInTheDocument()
})

test('five 401s together give one notice and one redirect, and then the same URL', async () => {
  const refused = command({ name: 'refused', handle: () => Promise.reject(new AppError('unauthenticated')) })
  const { scope, router } = await renderApp('/somewhere?q=a', [stub(bareAuthGateway, member)])
  await signOutButton()

  const useCases = scope().get(useCaseService)
  await act(() => Promise.all([1, 2, 3, 4, 5].map(() => settle(useCases.execute(refused, undefined)))))

  await screen.findByRole('heading', { name: 'Sign in' })
  expect(screen.getByRole('alert')).toHaveTextContent('Your sign-in has expired')
  expect(router.history.length).toBe(2)
  act(() => scope().get(changeUser).commit({ user: aUser() }))
  await waitFor(() => expect(router.state.location.href).toBe('/somewhere?q=a'))
})

test('a sign-in that is found to have expired on reconnecting gives the notice too', async () => {
  const getUser = vi.fn().mockResolvedValueOnce(aUser()).mockResolvedValue(null)
  await renderApp('/', [stub(bareAuthGateway, { getUser })])
  await signOutButton()

  await act(async () => window.dispatchEvent(new Event('online')))

  expect(await screen.findByRole('alert')).toHaveTextContent('Your sign-in has expired')
})

test('a network failure signs nobody out', async () => {
  const getUser = vi.fn(member.getUser)
  await renderApp('/', [stub(bareAuthGateway, { getUser })])
  await signOutButton()

  getUser.mockRejectedValue(new AppError('offline'))
  await act(async () => window.dispatchEvent(new Event('online')))

  expect(getUser).toHaveBeenCalledTimes(2)
  expect(screen.getByRole('button', { name: 'Sign Member out' })).toBeVisible()
})

test('a sign-out that does not get through stands, says so, and is sent again', async () => {
  const signOut = vi.fn(member.signOut).mockRejectedValueOnce(new AppError('offline'))
  const { user } = await renderApp('/', [stub(bareAuthGateway, { ...member, signOut })])

  await user.click(await signOutButton())
  expect(await screen.findByRole('alert')).toHaveTextContent('the server did not confirm it')
  await act(async () => window.dispatchEvent(new Event('online')))

  await waitFor(() => expect(signOut).toHaveBeenCalledTimes(2))
  expect(screen.queryByRole('button')).not.toBeInTheDocument()
})

test("a page that the browser keeps for Back holds no user's data", async () => {
  const getUser = vi.fn(member.getUser)
  await renderApp('/', [stub(bareAuthGateway, { getUser })])
  await signOutButton()

  getUser.mockReturnValue(deferred<never>().promise)
  await act(async () => window.dispatchEvent(new PageTransitionEvent('pagehide', { persisted: true })))

  expect(screen.queryByRole('button')).not.toBeInTheDocument()
})
