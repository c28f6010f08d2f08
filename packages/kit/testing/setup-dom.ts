import '@testing-library/jest-dom/vitest'
import { cleanup, configure } from '@testing-library/react'
import { afterEach } from 'vitest'
import { setLanguage } from '#core'

// Fills in what jsdom lacks. Layout, focus traps and themes are tested in a real browser.

declare const jsdom: { window: Window }

// From Node 25 on, Node's own storage objects hide jsdom's.
for (const name of ['localStorage', 'sessionStorage'] as const) {
  Object.defineProperty(globalThis, name, { value: jsdom.window[name], configurable: true })
}

Object.assign(globalThis, {
  IS_REACT_ACT_ENVIRONMENT: true,
  scrollTo() {},
  matchMedia: () => Object.assign(new EventTarget(), { matches: false }),
})

Object.assign(HTMLDialogElement.prototype, {
  show(this: HTMLDialogElement) {
    this.open = true
  },
  showModal(this: HTMLDialogElement) {
    this.open = true
  },
  close(this: HTMLDialogElement) {
    this.open = false
  },
})

// A busy CI machine can need more than the default second. A passing test never waits for it.
configure({ asyncUtilTimeout: 5000 })

afterEach(() => {
  cleanup()
  setLanguage({ code: 'en' })
  localStorage.clear()
  sessionStorage.clear()
})
