import { act, screen, waitFor } from '@testing-library/react'
import type { UserEvent } from '@testing-library/user-event'
import { expect, onTestFinished, test, vi } from 'vitest'
import { AppError, command, logger, settle, store, useCaseService } from '@/core'
import { deferred, renderApp as render, stub, withAccess } from '@/testing'
import { aUser, credentialsOf } from '../entities/user.mother'
import { authGateway } from '../gateways/auth.gateway'

const renderApp: typeof render = (url, overrides = []) => render(url, [withAccess('public'), overrides])

async function signIn(user: UserEvent, { email, password } = credentialsOf('member')) {
  await user.type(await screen.findByRole('textbox', { name: 'Email' }), email)
  await user.type(screen.getByLabelText('Password'), `${password}{Enter}`)
}

const signOutButton = () => screen.findByRole('button', { name: 'Sign out' })
const member = { getUser: async () => aUser(), signIn: async () => aUser(), signOut: async () => {} }

test('signing in leads on to the redirect, and the password is not logged', async () => {
  const log = vi.fn()
  const { user, router } = await renderApp('/sign-in?redirect=%2Felsewhere%3Fq%3D1', [stub(logger, { log })])

  await signIn(user)

  await waitFor(() => expect(router.state.location.href).toBe('/elsewhere?q=1'))
  expect(screen.getByText('Member')).toBeVisible()
  expect(log).toHaveBeenCalledWith(expect.objectContaining({ name: 'auth.sign-in', status: 'done' }))
  expect(JSON.stringify(log.mock.calls)).not.toContain('demo-password')
})

test('a server that is down is not taken for a wrong password', async () => {
  const down = () => Promise.reject(new AppError('offline'))
  const { user } = await renderApp('/sign-in', [stub(authGateway, { getUser: down, signIn: down })])
  expect(screen.queryByRole('alert')).not.toBeInTheDocument()

  await signIn(user)

  expect(await screen.findByRole('alert')).toHaveTextContent('Cannot reach the server')
  expect(screen.getByLabelText('Password')).toHaveValue('demo-password')
})

test('a check that fails is made again by itself', async () => {
  vi.useFakeTimers({ shouldAdvanceTime: true })
  onTestFinished(() => void vi.useRealTimers())
  const getUser = vi.fn(member.getUser).mockRejectedValueOnce(new AppError('server'))
  await renderApp('/', [stub(authGateway, { getUser })])

  await act(() => vi.advanceTimersByTimeAsync(3000))

  expect(screen.getByText('Member')).toBeVisible()
})

test('a sign-out takes effect before the server answers, and a write under way then says nothing', async () => {
  const answer = deferred()
  const { user, scope } = await renderApp('/', [
    stub(authGateway, { ...member, signOut: () => deferred().promise }),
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

  expect(screen.getByRole('link', { name: 'Sign in' })).toBeVisible()
  expect(screen.queryByRole('alert')).not.toBeInTheDocument()
  expect(localStorage.getItem(`${import.meta.env.APP_NAME}:session-changed:v1`)).toMatch(/^\d+$/)
})

test('a public page does not wait for the check of the session', async () => {
  await renderApp('/', [stub(authGateway, { getUser: () => deferred<null>().promise })])
  expect(screen.getByRole('heading', { level: 1 })).toBeVisible()
  expect(screen.queryByRole('link', { name: 'Sign in' })).not.toBeInTheDocument()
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
  const { user, scope } = await renderApp('/', [stub(authGateway, member)])
  const calls = [1, 2].map(() => settle(scope().get(useCaseService).execute(write, undefined)))

  await user.click(await signOutButton())
  await screen.findByRole('link', { name: 'Sign in' })
  await act(async () => answer.resolve())
  await Promise.all(calls)

  expect(send).toHaveBeenCalledOnce()
  expect(scope().get(notes).getState()).toEqual({ text: '' })
  expect(screen.getByRole('region', { name: 'Notices' })).toBeEmptyDOMElement()
})

test('five 401s together give one notice and one redirect, and then the same URL', async () => {
  const refused = command({ name: 'refused', handle: () => Promise.reject(new AppError('unauthenticated')) })
  const { user, scope, router } = await renderApp('/somewhere?q=a', [stub(authGateway, member)])
  await signOutButton()

  const useCases = scope().get(useCaseService)
  await act(() => Promise.all([1, 2, 3, 4, 5].map(() => settle(useCases.execute(refused, undefined)))))

  await screen.findByRole('heading', { name: 'Sign in' })
  expect(screen.getByRole('alert')).toHaveTextContent('Your sign-in has expired')
  expect(router.history.length).toBe(2)
  await signIn(user)
  await waitFor(() => expect(router.state.location.href).toBe('/somewhere?q=a'))
})

test('a sign-in that is found to have expired on reconnecting gives the notice too', async () => {
  const getUser = vi.fn().mockResolvedValueOnce(aUser()).mockResolvedValue(null)
  await renderApp('/', [stub(authGateway, { getUser })])
  await signOutButton()

  await act(async () => window.dispatchEvent(new Event('online')))

  expect(await screen.findByRole('alert')).toHaveTextContent('Your sign-in has expired')
})

test('a network failure signs nobody out', async () => {
  const getUser = vi.fn(member.getUser)
  await renderApp('/', [stub(authGateway, { getUser })])
  await signOutButton()

  getUser.mockRejectedValue(new AppError('offline'))
  await act(async () => window.dispatchEvent(new Event('online')))

  expect(getUser).toHaveBeenCalledTimes(2)
  expect(screen.getByText('Member')).toBeVisible()
})

test('a sign-out that does not get through stands, says so, and is sent again', async () => {
  const signOut = vi.fn(member.signOut).mockRejectedValueOnce(new AppError('offline'))
  const { user } = await renderApp('/', [stub(authGateway, { ...member, signOut })])

  await user.click(await signOutButton())
  expect(await screen.findByRole('alert')).toHaveTextContent('the server did not confirm it')
  await act(async () => window.dispatchEvent(new Event('online')))

  await waitFor(() => expect(signOut).toHaveBeenCalledTimes(2))
  expect(screen.queryByText('Member')).not.toBeInTheDocument()
})

test("a page that the browser keeps for Back holds no user's data", async () => {
  const getUser = vi.fn(member.getUser)
  await renderApp('/', [stub(authGateway, { getUser })])
  await signOutButton()

  getUser.mockReturnValue(deferred<never>().promise)
  await act(async () => window.dispatchEvent(new PageTransitionEvent('pagehide', { persisted: true })))

  expect(screen.queryByText('Member')).not.toBeInTheDocument()
})
