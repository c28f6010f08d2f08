import { act, screen, waitFor } from '@testing-library/react'
import { expect, onTestFinished, test, vi } from 'vitest'
import type { Overrides } from '#core'
import { type Access, changeUser } from '#sign-in'
import {
  aUser,
  bareAuthGateway,
  bareRoutes,
  createBareRouter,
  createTestContainer,
  deferred,
  renderApp,
  startingWith,
  stub,
  withAccess,
} from '#testing'
import { renderersFor } from '../testing/render'

const [signedOut, member] = [startingWith(null), startingWith(aUser())]
const editor = aUser({ permissions: ['content.create'] })

/** An app with one page that says who may open it. */
async function open(access: Access | undefined, overrides: Overrides, signInLoader = async () => {}) {
  const loader = vi.fn()
  const routes = bareRoutes({ staticData: { access }, loader }, { loader: signInLoader })
  const app = renderersFor(createTestContainer, (container, history) =>
    createBareRouter(container, history, routes),
  )
  return { loader, ...(await app.renderApp('/page?q=1', overrides)) }
}

test.each([
  ['public', undefined, 'nobody', signedOut, 'Page'],
  ['public', 'signed-in', 'nobody', signedOut, 'Sign in'],
  ['public', 'signed-in', 'any user', startingWith(aUser({ id: '8' })), 'Page'],
  ['private', undefined, 'nobody', signedOut, 'Sign in'],
  ['private', undefined, 'a member', member, 'Page'],
  ['private', 'public', 'nobody', signedOut, 'Page'],
  ['private', 'content.create', 'a member', member, 'Not allowed'],
  ['private', 'content.create', 'one who holds it', startingWith(editor), 'Page'],
] as const)(
  'in a %s app, a route for %s gives %s its page, or runs no loader',
  async (app, access, _who, user, title) => {
    const { loader } = await open(access, [withAccess(app), user])

    expect(await screen.findByRole('heading', { level: 1 })).toHaveTextContent(title)
    expect(loader).toHaveBeenCalledTimes(title === 'Page' ? 1 : 0)
  },
)

test('a page that was held back loads when a user who may see it arrives', async () => {
  const { loader, scope } = await open('content.create', [member])
  const shown: string[] = []
  const observer = new MutationObserver((changes) =>
    shown.push(...changes.flatMap(({ addedNodes }) => [...addedNodes].map((node) => node.textContent ?? ''))),
  )
  observer.observe(document.body, { childList: true, subtree: true })
  onTestFinished(() => observer.disconnect())

  act(() => scope().get(changeUser).commit({ user: editor }))

  expect(await screen.findByRole('heading', { name: 'Page' })).toBeVisible()
  expect(loader).toHaveBeenCalledOnce()
  expect(shown.join()).not.toContain('Page not found')
})

test('Back while the sign-in page loads leads on to it from the page before', async () => {
  const signInPage = deferred<void>()
  const { scope, router } = await open('signed-in', [member], () => signInPage.promise)
  await act(() => router.navigate({ href: '/page?q=2' }))
  await act(async () => scope().get(changeUser).commit({ user: null }))
  await waitFor(() => expect(router.latestLocation.pathname).toBe('/sign-in'))

  await act(async () => router.history.back())
  await act(async () => signInPage.resolve())

  expect(await screen.findByRole('heading', { name: 'Sign in' })).toBeVisible()
  expect(router.state.location.search).toEqual({ redirect: '/page?q=1' })
})

test('in a private app, a user who turns out to be signed in is told of a page that does not exist', async () => {
  const check = deferred<typeof editor>()
  await renderApp('/no/such/page', [
    withAccess('private'),
    stub(bareAuthGateway, { getUser: () => check.promise }),
  ])
  expect(screen.queryByRole('heading')).not.toBeInTheDocument()

  await act(async () => check.resolve(aUser()))

  expect(await screen.findByRole('heading', { name: 'Page not found' })).toBeVisible()
})

test('a private app shows a visitor no word on which pages exist', async () => {
  const { router } = await renderApp('/no/such/page?q=1', [withAccess('private'), signedOut])

  expect(await screen.findByRole('heading', { level: 1 })).toHaveTextContent('Sign in')
  expect(router.state.location.search).toEqual({ redirect: '/no/such/page?q=1' })
})
