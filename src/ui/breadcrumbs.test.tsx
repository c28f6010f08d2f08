import { render, screen } from '@testing-library/react'
import { expect, test } from 'vitest'
import { Breadcrumbs } from './breadcrumbs'

test('the links lead down to the current page', () => {
  render(
    <Breadcrumbs current="Ada">
      <a href="/customers">Customers</a>
    </Breadcrumbs>,
  )
  expect(screen.getByRole('navigation', { name: 'Breadcrumb' })).toContainElement(
    screen.getByRole('link', { name: 'Customers' }),
  )
  expect(screen.getByRole('listitem', { current: 'page' })).toHaveTextContent('Ada')
})
