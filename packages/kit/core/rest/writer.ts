import { isSame } from '../gateway/stored'
import type { HttpAnswer, HttpOptions } from '../http/client'
import { stringifyJson } from '../http/json'
import { t } from '../text/translate'
import { AppError, ignore, toAppError, UnknownOutcome } from '../use-case/errors'
import { blanksIn, nested, type Sender, sendRecord } from './multipart'
import type { Sent } from './wire'

interface Target {
  readonly name: string
  readonly fileKeys: readonly string[]
  readonly pathOf: (id: string) => string
  readonly get: (id: string) => Promise<HttpAnswer<Sent>>
}

interface Writer {
  readonly send: (
    method: 'post' | 'put' | 'patch',
    path: string,
    options: HttpOptions<unknown> & { readonly body: Sent },
  ) => Promise<HttpAnswer<unknown>>
  /** Writes changes over the record as the server has it. */
  readonly update: (id: string, record: Sent, changes: Sent, ifMatch: string | null) => Promise<void>
  /** After a create with a file, sends again what the server has not stored. It fails only if the file is lost. */
  readonly complete: (id: string, body: Sent) => Promise<void>
}

/** Writes a resource's records as the style says, and in the other usual way if the server will not have that. */
export function writer(sender: Sender, { name, fileKeys, pathOf, get }: Target): Writer {
  const { multipart } = sender.style
  let isPatch = sender.style.update === 'PATCH'
  let isNested = !!multipart?.isNested
  const filesIn = (body: Sent): string[] => fileKeys.filter((key) => body[key] instanceof Blob)

  const send: Writer['send'] = async (method, path, options) => {
    const { body } = options
    if (!isNested || !fileKeys.some((key) => key in body)) return sendRecord(sender, method, path, options)
    try {
      return await sendRecord(sender, method, path, { ...options, body: nested(body, name, fileKeys) })
    } catch (error) {
      if (!(error instanceof AppError && filesIn(body).some((key) => key in error.fields))) throw error
      // The server may have looked for the file elsewhere. If it fails there too, it is the file that is wrong.
      const answer = await sendRecord(sender, method, path, options).catch((other: unknown) => {
        throw other instanceof UnknownOutcome ? other : error
      })
      isNested = false
      return answer
    }
  }

  const update: Writer['update'] = async (id, record, changes, ifMatch) => {
    const kept = Object.entries(record).filter(
      ([key]) => !(multipart?.omitsKeptFiles && fileKeys.includes(key)),
    )
    const bodyOf = (patches: boolean): Sent =>
      patches ? changes : { ...Object.fromEntries(kept), ...changes }
    async function write(patches: boolean): Promise<void> {
      await send(patches ? 'patch' : 'put', pathOf(id), { exactKeys: true, body: bodyOf(patches), ifMatch })
      isPatch = patches
    }

    const usual = isPatch
    await write(usual).catch((error: unknown) =>
      error instanceof AppError && error.status === 405 ? write(!usual) : Promise.reject(error),
    )
    const hasFiles = await resend(id, bodyOf(isPatch), record).catch((error: unknown) => {
      const reason = toAppError(error)
      throw new UnknownOutcome(
        reason,
        () => `${t('The file was saved, but what you cleared may still be there.')} ${reason.text}`,
      )
    })
    if (!hasFiles) throw fileLost()
  }

  /** Says whether the record has its files afterwards. */
  async function resend(id: string, body: Sent, before?: Sent): Promise<boolean> {
    const [blanks, files] = [blanksIn(body), isNested ? filesIn(body) : []]
    if (blanks.length + files.length === 0) return true
    const { data: record, headers } = await get(id)
    const lostFiles = files.filter(
      (key) => key in record && (!record[key] || isSame(record[key], before?.[key])),
    )
    // A blank that the server has left as it was, or taken for ''.
    const lostBlanks = blanks.filter(
      ([key, blank]) =>
        key in record &&
        stringifyJson(record[key]) !== stringifyJson(blank) &&
        (!before || [before[key], ''].some((left) => isSame(left, record[key]))),
    )
    if (lostBlanks.length > 0) await update(id, record, Object.fromEntries(lostBlanks), headers.get('ETag'))
    if (lostFiles.length === 0) return true
    const flat = Object.fromEntries(lostFiles.map((key) => [key, body[key]]))
    const answer = await sendRecord(sender, 'patch', pathOf(id), { exactKeys: true, body: flat }).catch(
      ignore('invalid'),
    )
    const missing = lostFiles.filter((key) => !record[key])
    if (missing.length === 0) return true
    const after = answer && (await get(id)).data
    if (!missing.every((key) => after?.[key])) return false
    isNested = false
    return true
  }

  return {
    send,
    update,
    async complete(id, body) {
      // The record is made whatever comes of this, and its page shows what it holds.
      if (!(await resend(id, body).catch(() => true))) throw fileLost()
    },
  }
}

/** No refusal: the rest has been saved. */
function fileLost(): UnknownOutcome {
  const message = (): string => t('This was saved, but the server has not kept the file.')
  return new UnknownOutcome(new AppError('bad-response', { message }), message)
}
