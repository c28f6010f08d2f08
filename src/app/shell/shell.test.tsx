import { screen } from '@testing-library/react'
import { expect, test } from 'vitest'
import { renderApp, signedOut, withAccess } from '@/testing'

test('an unknown address gets the not-found page, inside the shell, with a link home', async () => {
  const { user } = await renderApp('/no/such/page')
  expect(screen.getByRole('heading', { level: 1 })).toHaveTextContent('Page not found')
  expect(document.title).toMatch(/^Page not found/)
  expect(screen.getByText('In-memory data')).toBeVisible()

  await user.click(screen.getByRole('link', { name: 'Go to the home page' }))

  expect(await screen.findByRole('heading', { name: import.meta.env.APP_TITLE })).toHaveFocus()
})

test('a private app shows a visitor no navigation, and no word on which pages exist', async () => {
  const { router } = await renderApp('/no/such/page?q=1', [withAccess('private'), signedOut])

  expect(await screen.findByRole('heading', { level: 1 })).toHaveTextContent('Sign in')
  expect(router.state.location.search).toEqual({ redirect: '/no/such/page?q=1' })
  expect(screen.queryByRole('navigation')).not.toBeInTheDocument()
})
