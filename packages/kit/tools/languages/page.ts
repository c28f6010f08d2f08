// index.html speaks when the app cannot. An element there with `data-text` is translated as the page is built.
import type { Messages } from '../../core/text/language.ts'

const marked = /(<[^<>]*\sdata-text\b[^<>]*>)([^<]*)/g

const textOf = (html: string): string =>
  html.trim().replaceAll(/\s+/g, ' ').replaceAll('%APP_TITLE%', '{app}')

export function textsInPage(html: string): string[] {
  return [...html.matchAll(marked)].map(([, , text = '']) => textOf(text))
}

/** The page in the first of the languages, with its templates once more for each other, as `id="too-old-de"`. */
export function translatePage(html: string, languages: ReadonlyMap<string, Messages>): string {
  const [[, first = {}] = [], ...others] = languages
  const parts = html.split(/(<template id="[^]*?<\/template>)/).map((part, at) => {
    const copies = (at % 2 ? others : []).map(([code, messages]) =>
      translated(part.replace(/(?<=id="[^"]*)"/, `-${code}"`), messages),
    )
    return translated(part, first) + copies.join('')
  })
  return parts.join('')
}

function translated(html: string, messages: Messages): string {
  return html.replaceAll(marked, (all, tag: string, text: string) => {
    const parts = messages[textOf(text)]?.map((part) =>
      typeof part === 'string' ? escaped(part) : '%APP_TITLE%',
    )
    return parts ? tag + parts.join('') : all
  })
}

const escaped = (text: string): string => text.replaceAll(/[&<>%]/g, (sign) => `&#${sign.charCodeAt(0)};`)
