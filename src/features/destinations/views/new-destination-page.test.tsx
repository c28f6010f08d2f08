import { act, screen, waitFor } from '@testing-library/react'
import { expect, test, vi } from 'vitest'
import { AppError } from '@/core'
import { aUser } from '@/features/auth/entities/user.mother'
import { authGateway } from '@/features/auth/gateways/auth.gateway'
import { deferred, renderApp, stub } from '@/testing'
import { aDestination, resultsWith } from '../entities/destination.mother'
import { destinationsGateway } from '../gateways/destinations.gateway'

async function fillForm(changes: Record<string, string> = {}) {
  const create = vi.fn(async () => 'ghent')
  const app = await renderApp('/destinations/new', [
    stub(authGateway, { getUser: async () => aUser({ role: 'admin' }) }),
    stub(destinationsGateway, {
      create,
      getDestination: async () => aDestination(),
      search: async () => resultsWith(),
      getSaved: async () => [],
    }),
  ])
  const values = {
    Name: ' Ghent ',
    Country: 'Belgium',
    'Departure date': '2028-01-01',
    Price: '19,99',
    ...changes,
  }
  for (const [label, value] of Object.entries(values)) {
    await app.user.click(await screen.findByLabelText(label))
    await (label === 'Departure date' ? app.user.keyboard(value) : app.user.paste(value))
  }
  return {
    ...app,
    create,
    submit: () => app.user.click(screen.getByRole('button', { name: 'Create destination' })),
  }
}

test('submitting twice quickly creates one record, in exact cents, and leaves without asking', async () => {
  const { create, submit } = await fillForm()
  const answer = deferred<string>()
  create.mockReturnValue(answer.promise)

  await Promise.all([submit(), submit()])
  await act(async () => answer.resolve('ghent'))

  await screen.findByRole('heading', { name: 'Ghent', level: 1 })
  expect(create).toHaveBeenCalledExactlyOnceWith({
    name: 'Ghent',
    country: 'Belgium',
    departsOn: '2028-01-01',
    priceCents: 1999,
    description: '',
  })
})

test.each([
  ['Price', '1,299', /like 1299 or 1299\.50/],
  ['Name', 'x'.repeat(101), /100 characters/],
  ['Description', 'x'.repeat(2001), /2,000 characters/],
])('a wrong %s is refused at its field', async (label, value, message) => {
  const { create, submit } = await fillForm({ [label]: value })

  await submit()

  await waitFor(() => expect(screen.getByLabelText(label)).toHaveFocus())
  expect(screen.getByLabelText(label)).toHaveAccessibleDescription(message)
  expect(create).not.toHaveBeenCalled()
})

test("the server's messages land on their fields, none is lost, and what was typed stays", async () => {
  const { create, submit } = await fillForm()
  create.mockRejectedValue(
    new AppError('invalid', { fields: { priceCents: 'Too cheap.', season: 'Closed.' } }),
  )

  await submit()

  await waitFor(() => expect(screen.getByLabelText('Price')).toHaveAccessibleDescription(/Too cheap/))
  expect(screen.getByLabelText('Price')).toHaveFocus()
  expect(screen.getByLabelText('Price')).toHaveValue('19,99')
  expect(screen.getByText('Season: Closed.')).toBeVisible()
})

test('a user who has left still hears that the form was not saved', async () => {
  const { create, submit, user } = await fillForm()
  const answer = deferred<string>()
  create.mockReturnValue(answer.promise)
  await submit()
  await user.click(screen.getByRole('link', { name: 'Destinations' }))
  await user.click(await screen.findByRole('button', { name: 'Leave' }))
  await screen.findByRole('heading', { name: 'Destinations' })

  await act(async () => answer.reject(new AppError('server')))

  expect(screen.getByRole('alert')).toHaveTextContent('The form was not saved')
})

test('leaving with unsaved text asks first', async () => {
  const { user } = await fillForm()

  await user.click(screen.getByRole('link', { name: 'Destinations' }))
  await user.click(await screen.findByRole('button', { name: 'Cancel' }))
  expect(screen.getByLabelText('Country')).toHaveValue('Belgium')

  await user.click(screen.getByRole('link', { name: 'Destinations' }))
  await user.click(await screen.findByRole('button', { name: 'Leave' }))
  expect(await screen.findByRole('heading', { name: 'Destinations' })).toBeVisible()
})
