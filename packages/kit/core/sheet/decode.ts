import { t } from '../text/translate'
import { AppError } from '../use-case/errors'

const mostMegabytes = 64

export const refusal = (message: string): AppError => new AppError('invalid', { message })

/** A file's text, with `\n` at the end of each line. It refuses what is no text, and says what to do. */
export async function textOf(file: Blob): Promise<string> {
  const start = new Uint8Array(await file.slice(0, 4).arrayBuffer())
  // A zip archive, as .xlsx, .ods and .numbers are, and the older .xls.
  if (['80,75,3,4', '208,207,17,224'].includes(start.join())) {
    throw refusal(
      t(
        'This is a workbook, such as an .xlsx file. Open it in your spreadsheet, save it as “CSV UTF-8”, and choose that file.',
      ),
    )
  }
  if (file.size > mostMegabytes * 1_000_000) {
    throw refusal(
      t('This file is too large: the limit is {limit} MB. Split it into smaller files.', {
        limit: mostMegabytes,
      }),
    )
  }

  const text = decoded(await file.arrayBuffer(), start)
  if (text.includes('\0') || text.startsWith('%PDF')) throw refusal(t('This is not a CSV file.'))
  return text.replaceAll(/\r{1,2}\n|\r/g, '\n')
}

function decoded(bytes: ArrayBuffer, [first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return new TextDecoder('utf-16le').decode(bytes)
  if ((first === 0xfe && second === 0xff) || first === 0) return new TextDecoder('utf-16be').decode(bytes)
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes)
  } catch {
    // What Excel's plain "CSV" is in the West. Without `stream`, Node reads it as Latin-1, which has no euro sign.
    return new TextDecoder('windows-1252').decode(bytes, { stream: true })
  }
}
