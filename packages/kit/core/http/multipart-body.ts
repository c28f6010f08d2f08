/**
 * A form as it is sent. A browser would turn each line break in its texts into CR LF, so a form with one is
 * written here, and its texts arrive as they would in JSON. So is one with `jsonParts`, whose type a browser cannot say.
 */
export function keepingLineBreaks(form: FormData, jsonParts: readonly string[] = []): FormData | Blob {
  const parts = [...form]
  const hasLineBreak = parts.some(([, value]) => typeof value === 'string' && /[\r\n]/.test(value))
  if (!hasLineBreak && jsonParts.length === 0) return form

  const boundary = `part${crypto.getRandomValues(new Uint32Array(4)).join('')}`
  const quoted = (name: string): string => `"${name.replaceAll(/["\r\n]/g, encodeURIComponent)}"`
  const chunks = parts.flatMap(([name, value]) => [
    `--${boundary}\r\nContent-Disposition: form-data; name=${quoted(name)}`,
    typeof value === 'string'
      ? jsonParts.includes(name)
        ? '\r\nContent-Type: application/json'
        : ''
      : `; filename=${quoted(value.name)}\r\nContent-Type: ${value.type || 'application/octet-stream'}`,
    '\r\n\r\n',
    value,
    '\r\n',
  ])
  return new Blob([...chunks, `--${boundary}--\r\n`], { type: `multipart/form-data; boundary=${boundary}` })
}
