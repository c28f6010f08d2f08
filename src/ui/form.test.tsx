import { createMemoryHistory, createRootRoute, createRouter, RouterProvider } from '@tanstack/react-router'
import { act, screen, waitFor } from '@testing-library/react'
import { type ReactNode, useState } from 'react'
import * as v from 'valibot'
import { describe, expect, test, vi } from 'vitest'
import { Confirmations } from '@/app/shell/confirmations'
import {
  AppError,
  command,
  editOf,
  inMemoryResource,
  numberField,
  dayField,
  optionalField,
  tagsField,
  textField,
  type WithId,
} from '@/core'
import { useCommandForm, useRecordForm, useRows } from '@/core/form'
import { deferred, renderView } from '@/testing'
import { Checkbox } from '@/ui/checkbox'
import { Field } from '@/ui/field'
import { Form } from '@/ui/form'
import { FormDialog } from '@/ui/form-dialog'
import { Input } from '@/ui/input'
import { Options, Select } from '@/ui/select'
import { TagsInput } from '@/ui/tags-input'

async function renderForm(View: () => ReactNode) {
  const routeTree = createRootRoute({
    component: () => [<View key="view" />, <Confirmations key="questions" />],
  })
  const { user } = renderView(
    <RouterProvider router={createRouter({ routeTree, history: createMemoryHistory() })} />,
  )
  await screen.findByRole('button', { name: 'Save' })
  return { user, press: (name: string) => user.click(screen.getByRole('button', { name })) }
}

const field = (label: string) => screen.getByLabelText(label)

describe('a form with nested values, rows and a controlled input', () => {
  const input = v.object({
    address: v.object({ postCode: textField }),
    tags: tagsField,
    lines: v.pipe(v.array(v.object({ unitPrice: numberField })), v.minLength(1, 'Add a line.')),
  })

  async function start() {
    const handle = vi.fn(async (_values: unknown) => {})
    const send = command({ name: 'send', input, handle: (_deps, values) => handle(values) })
    const rendered = await renderForm(function Order() {
      const form = useCommandForm(send, {
        initial: { address: { postCode: '' }, tags: [], lines: [{ unitPrice: '' }] },
        clearsWhenDone: true,
      })
      const { rows, add } = useRows(form, 'lines', { unitPrice: '' })
      return (
        <Form
          form={form}
          submitLabel="Save"
          actions={
            <button type="button" onClick={add}>
              Add
            </button>
          }
        >
          <Field label="Postal code" error={form.errors['address.postCode']}>
            <Input {...form.register('address.postCode')} />
          </Field>
          <Field label="Tags" error={form.errors.tags}>
            <TagsInput {...form.controlled('tags')} />
          </Field>
          {rows.map(({ key, path, number, remove }) => (
            <div key={key}>
              <Field label={`Price ${number}`} error={form.errors[`${path}.unitPrice`]}>
                <Input {...form.register(`${path}.unitPrice`)} />
              </Field>
              <button type="button" onClick={remove}>{`Drop ${number}`}</button>
            </div>
          ))}
        </Form>
      )
    })
    await rendered.user.type(field('Postal code'), 'N1')
    await rendered.user.type(field('Tags'), 'gift{Enter}')
    await rendered.user.type(field('Price 1'), '1')
    await rendered.press('Add')
    await rendered.user.keyboard('2')
    return { ...rendered, handle }
  }

  test('sends them all, then clears and keeps the focus', async () => {
    const { press, handle } = await start()
    await press('Drop 1')
    await press('Save')

    await waitFor(() => expect(field('Postal code')).toHaveValue(''))
    expect(handle).toHaveBeenCalledExactlyOnceWith({
      address: { postCode: 'N1' },
      tags: ['gift'],
      lines: [{ unitPrice: 2 }],
    })
    expect(field('Postal code')).toHaveFocus()
    expect(field('Price 1')).toHaveValue('')
    expect(screen.queryByText('gift')).toBeNull()
  })

  test('keeps what is typed while it is being sent', async () => {
    const { user, press, handle } = await start()
    const answer = deferred()
    handle.mockReturnValue(answer.promise)
    await press('Save')
    await user.type(field('Postal code'), ' 7')

    await act(async () => answer.resolve())

    expect(field('Postal code')).toHaveValue('N1 7')
    expect(screen.getByRole('alert')).toHaveTextContent('saved as it stood')
  })

  test("puts the server's messages on nested paths, in any spelling, and names each field by its label", async () => {
    const { user, press, handle } = await start()
    const fields = {
      'Address.post_code': 'address.postCode must be known',
      'lines.1.unit_price': 'Too low.',
      'tags.0': 'No gifts.',
      due_on: 'The due_on field is required.',
      note: 'is too short',
      '': 'Closed.',
    }
    handle.mockRejectedValue(new AppError('invalid', { fields }))
    await press('Save')

    await waitFor(() => expect(field('Postal code')).toHaveAccessibleDescription('Postal code must be known'))
    expect(field('Postal code')).toHaveFocus()
    expect(field('Price 2')).toHaveAccessibleDescription('Too low.')
    expect(field('Tags')).toHaveAccessibleDescription(/No gifts/)
    expect(screen.getByText('The Due on field is required. Note: is too short Closed.')).toBeVisible()

    await user.type(field('Price 2'), '0')
    await waitFor(() => expect(field('Price 2')).toBeValid())
    expect(field('Postal code')).toBeInvalid()
  })

  test('moves a message with its row, and shows one about the rows as a whole', async () => {
    const { press, handle } = await start()
    handle.mockRejectedValueOnce(new AppError('invalid', { fields: { 'lines.1.unitPrice': 'Too low.' } }))
    await press('Save')
    await waitFor(() => expect(field('Price 2')).toBeInvalid())

    await press('Drop 1')
    await waitFor(() => expect(field('Price 1')).toHaveAccessibleDescription('Too low.'))
    expect(field('Price 1')).toHaveFocus()
    await press('Drop 1')
    await press('Save')

    expect(await screen.findByText('Lines: Add a line.')).toBeVisible()
    expect(handle).toHaveBeenCalledOnce()

    await press('Add')
    await waitFor(() => expect(screen.queryByRole('alert')).toBeNull())
  })
})

describe('an edit of a record', () => {
  const schema = v.object({ number: textField, amount: numberField, paid: v.boolean(), owner: v.string() })
  type Fields = v.InferOutput<typeof schema>

  async function start(initial: Partial<Fields> = {}) {
    const server = inMemoryResource<Fields>([
      { number: 'A', amount: 10, paid: false, owner: 'b', ...initial },
    ])
    const record: WithId<Fields> = await server.get('1')
    const create = command({
      name: 'create',
      input: schema,
      handle: (_deps, fields) => server.create(fields),
    })
    const update = command({
      name: 'update',
      input: editOf(schema),
      handle: (_deps, edit) => server.update(edit),
    })
    const [onClose, options] = [vi.fn(), deferred<Record<string, string>>()]

    function Owners() {
      const [labels, setLabels] = useState({})
      void options.promise.then(setLabels)
      return <Options labels={labels} />
    }
    const rendered = await renderForm(function Editor() {
      const form = useRecordForm({
        record,
        blank: { number: '', amount: '', paid: false, owner: '' },
        create,
        update,
        onDone: onClose,
      })
      return (
        <FormDialog title="Edit" form={form} onClose={onClose}>
          <Field label="Number" error={form.errors.number}>
            <Input {...form.register('number')} />
          </Field>
          <Field label="Amount" error={form.errors.amount}>
            <Input {...form.register('amount')} />
          </Field>
          <Field label="Paid">
            <Checkbox {...form.register('paid')} />
          </Field>
          <Field label="Owner">
            <Select {...form.register('owner')}>
              <Owners />
            </Select>
          </Field>
        </FormDialog>
      )
    })
    async function saved() {
      await rendered.press('Save')
      await waitFor(() => expect(onClose).toHaveBeenCalledOnce())
      return server.get('1')
    }
    return {
      ...rendered,
      onClose,
      options,
      saved,
      someoneSets: (changes: Partial<Fields>) => server.update({ id: '1', changes }),
    }
  }

  test("leaves someone else's change to another field standing", async () => {
    const { user, someoneSets, saved } = await start()
    await someoneSets({ amount: 999 })
    await user.click(field('Paid'))
    expect(await saved()).toMatchObject({ amount: 999, paid: true })
  })

  test.each([
    ['saves again', undefined, 105],
    ['takes theirs', 'Use their values', 999],
  ])('of the same field tells the user, who %s', async (_choice, button, amount) => {
    const { user, press, someoneSets, saved } = await start()
    await someoneSets({ amount: 999, number: 'B' })
    await user.type(field('Amount'), '5')
    await user.click(field('Paid'))
    await press('Save')

    await waitFor(() =>
      expect(field('Amount')).toHaveAccessibleDescription('Someone else changed this to “999”.'),
    )
    expect([field('Amount'), field('Number')].map((input) => (input as HTMLInputElement).value)).toEqual([
      '105',
      'B',
    ])
    if (button) await press(button)

    expect(await saved()).toMatchObject({ number: 'B', amount, paid: true })
  })

  test('is not held up by a field that the user has left alone', async () => {
    const { user, saved } = await start({ number: '' })
    await user.click(field('Paid'))
    expect(await saved()).toMatchObject({ number: '', paid: true })
  })

  test('shows what it will save when the options of a select come late', async () => {
    const { user, options, saved } = await start()
    await user.click(field('Owner'))
    await user.tab()
    await act(async () => options.resolve({ a: 'First', b: 'Second' }))

    expect(field('Owner')).toHaveDisplayValue('Second')
    expect(await saved()).toMatchObject({ owner: 'b' })
  })

  test('closes without a question if nothing is different in the end', async () => {
    const { user, press, onClose } = await start()
    await user.click(field('Amount'))
    await user.type(field('Number'), 'x{Backspace}')
    await press('Cancel')
    await waitFor(() => expect(onClose).toHaveBeenCalledOnce())
  })
})

test('an optional date that the browser cannot read is refused, and not saved as a blank', async () => {
  const handle = vi.fn()
  const plan = command({ name: 'plan', input: v.object({ day: optionalField(dayField) }), handle })
  const { press } = await renderForm(function View() {
    const form = useCommandForm(plan, { initial: { day: '' } })
    return (
      <Form form={form} submitLabel="Save">
        <Field label="Day" error={form.errors.day}>
          <Input type="date" {...form.register('day')} />
        </Field>
      </Form>
    )
  })
  // As a browser has it after 30 February. jsdom has no such state.
  Object.defineProperty(field('Day'), 'validity', { value: { badInput: true, valid: false } })

  await press('Save')

  expect(field('Day')).toHaveAccessibleDescription('Enter a date that exists.')
  expect(handle).not.toHaveBeenCalled()
})

describe('a form with a name and a PIN', () => {
  async function start() {
    const handle = vi.fn(async (_values: unknown) => {})
    const input = v.object({ name: textField, pin: textField })
    const unlock = command({ name: 'unlock', input, handle: (_deps, values) => handle(values) })
    const rendered = await renderForm(function View() {
      const form = useCommandForm(unlock, { initial: { name: '', pin: '' } })
      return (
        <Form form={form} submitLabel="Save">
          <Field label="Name" error={form.errors.name}>
            <Input {...form.register('name', { validate: (name) => name !== 'root' || 'Not that one.' })} />
          </Field>
          <Field label="PIN" error={form.errors.pin}>
            <Input type="password" {...form.register('pin')} />
          </Field>
        </Form>
      )
    })
    return { ...rendered, handle }
  }

  test('sends what a password manager has put there with no event', async () => {
    const { press, handle } = await start()
    Object.assign(field('Name'), { value: 'ada' })
    Object.assign(field('PIN'), { value: '1234' })

    await press('Save')

    await waitFor(() => expect(handle).toHaveBeenCalledExactlyOnceWith({ name: 'ada', pin: '1234' }))
  })

  test('runs a rule that was given to register', async () => {
    const { user, press, handle } = await start()
    await user.type(field('Name'), 'root')
    await user.type(field('PIN'), '1234')

    await press('Save')

    await waitFor(() => expect(field('Name')).toHaveAccessibleDescription('Not that one.'))
    expect(handle).not.toHaveBeenCalled()
  })
})

test('a tiny number is shown in digits that can be typed back, and is no change', async () => {
  const handle = vi.fn(async (_deps: unknown, _edit: unknown) => {})
  const input = editOf(v.object({ weight: numberField }))
  const update = command({ name: 'parts.update', description: 'Changes a part.', input, handle })
  function Editor() {
    const form = useRecordForm({ record: { id: '1', weight: 1e-7 }, blank: { weight: '' }, update })
    return (
      <Form form={form} submitLabel="Save">
        <Input aria-label="Weight" inputMode="decimal" {...form.register('weight')} />
      </Form>
    )
  }
  const { press } = await renderForm(Editor)

  expect(field('Weight')).toHaveValue('0.0000001')
  await press('Save')
  await waitFor(() => expect(handle.mock.calls[0]?.[1]).toHaveProperty('changes', {}))
})
