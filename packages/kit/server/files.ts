import { randomUUID } from 'node:crypto'
import type { HonoRequest } from 'hono'
import * as v from 'valibot'
import { problem } from './http.ts'

/** A file as a record holds it. */
export const storedFile = v.object({ name: v.string(), url: v.string() }, 'Send a file.')

export function isMultipart(request: HonoRequest): boolean {
  return request.header('Content-Type')?.startsWith('multipart/form-data') ?? false
}

interface Files {
  /** Keeps a form's files, and gives its fields as JSON would have held them. */
  readForm(request: HonoRequest, schema: v.GenericSchema): Promise<object>
  download(key: string): Response
}

const withEntries = v.object({ entries: v.record(v.string(), v.custom<v.GenericSchema>(Boolean)) })

/** Files in memory, each under a URL that begins with `base`. */
export function createFiles(base: string): Files {
  const files = new Map<string, File>()

  function keep(file: File): v.InferOutput<typeof storedFile> {
    const key = randomUUID()
    files.set(key, file)
    return { name: file.name, url: `${base}/${key}` }
  }

  /** A form has only text, so the field's schema decides what it stands for. */
  function valueOf(parts: readonly (string | File)[], field: v.GenericSchema): unknown {
    const [first] = parts
    if (first instanceof File) return keep(first)
    const readings = [first || null, jsonIn(first), parts]
    return readings.find((reading) => reading !== undefined && v.is(field, reading)) ?? readings[0]
  }

  return {
    async readForm(request, schema) {
      const form = await request.formData().catch(() => {
        throw problem(400, 'The request is not a valid form.')
      })
      const fields = Object.entries(v.parse(withEntries, schema).entries)
      return Object.fromEntries(fields.map(([key, field]) => [key, valueOf(form.getAll(key), field)]))
    },
    download(key) {
      const file = files.get(key)
      if (!file) throw problem(404, 'There is no such file.')
      // Never shown in place: an uploaded page would run on the app's origin.
      const name = encodeURIComponent(file.name).replaceAll("'", '%27')
      const headers = {
        'Content-Type': 'application/octet-stream',
        'Content-Disposition': `attachment; filename*=UTF-8''${name}`,
      }
      return new Response(file, { headers })
    },
  }
}

function jsonIn(text = ''): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}
