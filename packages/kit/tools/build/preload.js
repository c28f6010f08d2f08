// Asks for all of a page's scripts at once: at the start, beside the shell's, and then whenever the root
// route announces a page. deep-links.ts lists them.
{
  const { base = '/', files = '', pages = '' } = document.currentScript?.dataset ?? {}
  const waiting = files.split(' ')

  /** @param {string} path From the app's root. */
  const preload = (path) => {
    const [, ...needed] =
      pages
        .split(' ')
        .map((page) => page.split(','))
        .find(([pattern = '']) => new RegExp(`^/${pattern.replaceAll('$', '[^/]+')}/?$`).test(path)) ?? []
    for (const at of needed.map(Number).filter((index) => waiting[index])) {
      const link = document.createElement('link')
      document.head.append(Object.assign(link, { rel: 'modulepreload', href: base + waiting[at] }))
      waiting[at] = ''
    }
  }

  preload(location.pathname.slice(base.length - 1))
  addEventListener('page-wanted', (event) => event instanceof CustomEvent && preload(event.detail))
}
