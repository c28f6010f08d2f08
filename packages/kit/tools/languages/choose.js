// Chooses the language before the first paint, and asks for its messages beside the app's scripts.
// plugin.ts puts it into the page of an app with several languages. Once that runs, runtime/languages.ts takes over.
{
  const data = document.currentScript?.dataset ?? {}
  /** @type {import('../../runtime/languages.ts').OfferedLanguage[]} */
  const offered = JSON.parse(data.languages ?? '[]')

  /** de-AT and de are both German in Latin letters, but zh-TW is not written as zh-CN is. @param {string} tag */
  const kindOf = (tag) => {
    try {
      const { language, script } = new Intl.Locale(tag).maximize()
      return `${language}-${script}`
    } catch {
      return tag
    }
  }
  const stored = () => {
    try {
      return localStorage.getItem(data.storageKey ?? '')
    } catch {
      return null
    }
  }

  /** Intl takes milliseconds to start, and English has only one script. @param {string} tag */
  const matchOf = (tag) =>
    offered.find(({ code }) => code === tag) ??
    offered.find(
      ({ code }) => tag.startsWith(`${code}-`) && (code === 'en' || kindOf(code) === kindOf(tag)),
    ) ??
    offered.find(({ code }) => code !== data.pseudo && kindOf(code) === kindOf(tag))

  const language =
    offered.find(({ code }) => code === stored()) ??
    matchOf(navigator.languages.find(matchOf) ?? '') ??
    offered[0]

  Object.assign(document.documentElement, { lang: language?.code, dir: language?.direction })
  if (language?.url) {
    const link = { rel: 'preload', as: 'fetch', crossOrigin: '', href: language.url }
    document.head.append(Object.assign(document.createElement('link'), link))
  }
}
