/** Adds what the code uses and the oldest browsers lack. docs/reference/design-system.md names those browsers. */
export function installPolyfills(): void {
  // Safari 17.4, Chrome 116
  AbortSignal.any ??= (signals) => {
    const any = new AbortController()
    for (const signal of signals) {
      if (signal.aborted) any.abort(signal.reason)
      signal.addEventListener('abort', () => any.abort(signal.reason), { signal: any.signal })
    }
    return any.signal
  }

  // Safari 17, Chrome 120
  URL.canParse ??= (url, base) => {
    try {
      return Boolean(new URL(url, base))
    } catch {
      return false
    }
  }
}
