import { fireEvent, render, screen } from '@testing-library/react'
import { userEvent } from '@testing-library/user-event'
import { useState } from 'react'
import { expect, test, vi } from 'vitest'
import { Field } from './field'
import { TagList, TagsInput } from './tags-input'

function renderTags() {
  const submitted = vi.fn()
  function Owner() {
    const [tags, setTags] = useState(['tea'])
    return (
      <form
        onSubmit={(event) => {
          event.preventDefault()
          submitted(tags)
        }}
      >
        <Field label="Tags">
          <TagsInput value={tags} onValueChange={setTags} />
        </Field>
        <button>Save</button>
        <TagList tags={tags} />
      </form>
    )
  }
  render(<Owner />)
  return { user: userEvent.setup(), input: screen.getByRole('textbox', { name: 'Tags' }), submitted }
}

const tags = () => screen.queryAllByRole('listitem').map((item) => item.textContent)

test('Enter, a comma, a paste and Tab each add, and nothing is added twice', async () => {
  const { user, input, submitted } = renderTags()
  await user.type(input, 'honey{Enter} tea , jam,')
  await user.paste('oats\r\nmilk, oats')
  await user.keyboard('salt{Tab}')
  expect(tags()).toEqual(['tea', 'honey', 'jam', 'oats', 'milk', 'salt'])
  expect(submitted).not.toHaveBeenCalled()
})

test('a click on Save keeps the typed text, and moves nothing until the button is released', async () => {
  const { user, input, submitted } = renderTags()
  await user.type(input, 'honey')
  await user.pointer({ keys: '[MouseLeft>]', target: screen.getByRole('button', { name: 'Save' }) })
  expect(tags()).toEqual(['tea'])
  await user.pointer('[/MouseLeft]')
  expect(submitted).toHaveBeenCalledWith(['tea', 'honey'])
})

test('a tag goes by its button or by Backspace, and the focus stays', async () => {
  const { user, input } = renderTags()
  await user.type(input, 'honey,jam,{Backspace}')
  await user.click(screen.getByRole('button', { name: 'Remove tea' }))
  expect(tags()).toEqual(['honey'])
  expect(input).toHaveFocus()
})

test('an input method’s Enter adds nothing', () => {
  const { input } = renderTags()
  fireEvent.input(input, { target: { value: 'おちゃ' }, isComposing: true })
  fireEvent.keyDown(input, { key: 'Enter', isComposing: true })
  expect(tags()).toEqual(['tea'])
})
