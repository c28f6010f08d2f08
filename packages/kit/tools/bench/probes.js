// Runs in the page before its own scripts, so that no time is spent on the way to Playwright.
{
  /** @returns {Promise<number>} The time just after the next frame is drawn. */
  const nextPaint = () =>
    new Promise((resolve) => {
      requestAnimationFrame(() => {
        const { port1, port2 } = new MessageChannel()
        port1.onmessage = () => {
          port1.close()
          resolve(performance.now())
        }
        port2.postMessage(undefined)
      })
    })

  /** @param {() => unknown} condition @returns {Promise<void>} */
  const until = (condition) =>
    new Promise((resolve) => {
      const observer = new MutationObserver(check)
      function check() {
        if (!condition()) return
        observer.disconnect()
        resolve()
      }
      observer.observe(document, { childList: true, characterData: true, attributes: true, subtree: true })
      check()
    })

  /** @param {string} selector */
  const find = (selector) => document.querySelector(selector)

  /** @param {string} selector */
  async function click(selector) {
    await until(() => find(selector))
    find(selector)?.dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true }))
  }

  /** @param {string} selector @param {string} text */
  function type(selector, text) {
    // React watches the element's own `value`, so the prototype's must be used.
    Reflect.set(HTMLInputElement.prototype, 'value', text, find(selector))
    find(selector)?.dispatchEvent(new Event('input', { bubbles: true }))
  }

  /** From `act` to the paint after which `isDone` holds. @param {() => unknown} act @param {() => unknown} isDone */
  async function time(act, isDone) {
    await new Promise((resolve) => requestIdleCallback(resolve))
    const start = await nextPaint()
    void act()
    await until(isDone)
    return (await nextPaint()) - start
  }

  /** The sum of the page's layout shifts so far. */
  function layoutShift() {
    const observer = new PerformanceObserver(() => {})
    observer.observe({ type: 'layout-shift', buffered: true })
    return observer.takeRecords().reduce((sum, entry) => sum + entry.toJSON().value, 0)
  }

  Object.assign(window, { probes: { nextPaint, until, find, click, type, time, layoutShift } })
}
