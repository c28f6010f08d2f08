import { act, screen, waitFor } from '@testing-library/react'
import type { UserEvent } from '@testing-library/user-event'
import { expect, test, vi } from 'vitest'
import { AppError, command, logger, settle, useCaseService } from '@/core'
import { useUserSelector } from '@/features/auth'
import { deferred, renderApp as render, renderUnit, signedInAs, stub, withAccess } from '@/testing'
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

test('a public page does not wait for the check of the session', async () => {
  await renderApp('/', [stub(authGateway, { getUser: () => deferred<null>().promise })])
  expect(screen.getByRole('heading', { level: 1 })).toBeVisible()
  expect(screen.queryByRole('link', { name: 'Sign in' })).not.toBeInTheDocument()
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

test('a presenter can ask who is signed in', () => {
  expect(renderUnit(useUserSelector, [signedInAs({ name: 'Zoë' })]).result.current).toMatchObject({
    name: 'Zoë',
  })
})
