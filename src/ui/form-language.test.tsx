import { createMemoryHistory, createRootRoute, createRouter, RouterProvider } from '@tanstack/react-router'
import { act, screen, waitFor } from '@testing-library/react'
import * as v from 'valibot'
import { expect, test, vi } from 'vitest'
import { AppError, command, decimalField, setLanguage, textField } from '@/core'
import { useCommandForm } from '@/core/form'
import { renderView } from '@/testing'
import { Field } from '@/ui/field'
import { Form } from '@/ui/form'
import { Input } from '@/ui/input'

const messages = { 'Fill this in.': ['Bitte ausfüllen.'], 'The server had a problem.': ['Serverfehler.'] }
const toGerman = () => act(async () => setLanguage({ code: 'de', messages }))

async function renderForm(handle: (values: unknown) => Promise<void>) {
  const input = v.object({ name: textField, weight: decimalField })
  const send = command({ name: 'send', input, handle: (_deps, values) => handle(values) })
  const routeTree = createRootRoute({
    component: function Parcel() {
      const form = useCommandForm(send, { initial: { name: '', weight: '1.250' } })
      return (
        <Form form={form} submitLabel="Save">
          <Field label="Name" error={form.errors.name}>
            <Input {...form.register('name')} />
          </Field>
          <Field label="Weight" error={form.errors.weight}>
            <Input inputMode="decimal" {...form.register('weight')} />
          </Field>
        </Form>
      )
    },
  })
  const { user } = renderView(
    <RouterProvider router={createRouter({ routeTree, history: createMemoryHistory() })} />,
  )
  const button = await screen.findByRole('button', { name: 'Save' })
  return { user, save: () => user.click(button) }
}

test("a field's message follows a change of language", async () => {
  const { save } = await renderForm(async () => {})
  await save()
  expect(await screen.findByRole('alert')).toHaveTextContent('Fill this in.')

  await toGerman()

  await waitFor(() => expect(screen.getByRole('alert')).toHaveTextContent('Bitte ausfüllen.'))
})

test('a failure follows it too, and what was typed stays', async () => {
  const { user, save } = await renderForm(() => Promise.reject(new AppError('server')))
  await user.type(screen.getByLabelText('Name'), 'Tea')
  await save()
  await screen.findByText('The server had a problem.')

  await toGerman()

  expect(await screen.findByText('Serverfehler.')).toBeVisible()
  expect(screen.getByLabelText('Name')).toHaveValue('Tea')
})

test("a saved decimal shows with the language's mark, and is sent as the same number", async () => {
  const handle = vi.fn(async () => {})
  await toGerman()
  const { user, save } = await renderForm(handle)
  expect(screen.getByLabelText('Weight')).toHaveValue('1,250')

  await user.type(screen.getByLabelText('Name'), 'Tea')
  await save()

  await waitFor(() => expect(handle).toHaveBeenCalledWith({ name: 'Tea', weight: '1.250' }))
})

test('in German, "2.500" gets a message, and "2,500" keeps its meaning in English', async () => {
  const handle = vi.fn(async () => {})
  await toGerman()
  const { user, save } = await renderForm(handle)
  const weight = screen.getByLabelText('Weight')
  await user.type(screen.getByLabelText('Name'), 'Tea')
  await user.clear(weight)
  await user.type(weight, '2.500')
  await save()
  expect(await screen.findByRole('alert')).toHaveTextContent('Write a number like')

  await user.clear(weight)
  await user.type(weight, '2,500')
  await act(async () => setLanguage({ code: 'en' }))
  expect(weight).toHaveValue('2.500')
  await save()

  await waitFor(() => expect(handle).toHaveBeenCalledExactlyOnceWith({ name: 'Tea', weight: '2.500' }))
})
