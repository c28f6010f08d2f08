import { msg } from '../text/translate'
import { AppError } from '../use-case/errors'
import type { BodyReader } from './answer'

/** As `expect`, it gives the answer as a `File`, under the name that the server gave it. */
export const asFile: BodyReader<File> = {
  async fromResponse(response) {
    const disposition = response.headers.get('Content-Disposition') ?? ''
    const content = await response.blob()
    if (!disposition && content.type.startsWith('text/html')) {
      throw new AppError('bad-response', { message: msg('The server sent a web page instead of the file.') })
    }
    return new File([content], fileNameOf(disposition, response.url), { type: content.type })
  },
}

/** As `expect`, it gives the answer as text. */
export const asText: BodyReader<string> = { fromResponse: (response) => response.text() }

/** The name in a `Content-Disposition` header, or else the end of the URL. */
export function fileNameOf(disposition: string, url: string): string {
  const encoded = /filename\*=utf-8'[^']*'([^;]+)/i.exec(disposition)?.[1]
  const [, quoted, bare] = /filename=(?:"((?:[^"\\]|\\.)*)"|([^;]+))/i.exec(disposition) ?? []
  const plain = quoted?.replaceAll(/\\(.)/g, '$1') ?? bare?.trim()
  if (plain && !encoded) return plain

  const name = encoded ?? /([^/?#]+)\/?(?:[?#].*)?$/.exec(url)?.[1] ?? 'download'
  try {
    return decodeURIComponent(name)
  } catch {
    return name
  }
}
