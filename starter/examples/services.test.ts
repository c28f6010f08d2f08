import { expect, test } from 'vitest'
import { createContainer, override, service, store, transaction } from '@/core'

const clock = service({
  name: 'clock',
  lifetime: 'singleton',
  create: () => ({ now: () => new Date() }),
})

const greeter = service({
  name: 'greeter',
  lifetime: 'scoped',
  needs: { clock },
  create: (deps) => ({ greet: () => (deps.clock.now().getHours() < 12 ? 'Good morning' : 'Hello') }),
})

const morningClock = service({
  name: 'clock.morning',
  lifetime: 'singleton',
  create: () => ({ now: () => new Date(2030, 0, 1, 9) }),
})

const container = createContainer([override(clock, morningClock)])

const basketStore = store<{ items: string[] }>({ name: 'basket', initial: { items: [] } })
const couponStore = store({ name: 'coupon', initial: { code: '' } })

const emptyBasket = transaction({
  name: 'basket.empty',
  needs: { basket: basketStore, coupon: couponStore },
  commit({ basket, coupon }) {
    basket.setState({ items: [] })
    coupon.setState({ code: '' })
  },
})

test('the greeter reads the swapped clock', () => {
  expect(container.get(greeter).greet()).toBe('Good morning')
})

test('the basket is emptied with its coupon', () => {
  container.get(basketStore).setState({ items: ['tea'] })
  container.get(couponStore).setState({ code: 'WELCOME' })

  container.get(emptyBasket).commit()

  expect(container.get(basketStore).getState()).toEqual({ items: [] })
  expect(container.get(couponStore).getState()).toEqual({ code: '' })
})
