import type { Transport } from './transport'

/** `fetch`, on XMLHttpRequest, which says how much of the body has been sent. */
export const upload: Transport['fetch'] = (
  url,
  { method = 'POST', headers, body, credentials, signal, onProgress },
) =>
  new Promise((resolve, reject) => {
    signal?.throwIfAborted()
    const request = new XMLHttpRequest()
    const abort = (): void => request.abort()

    request.open(method, url)
    request.responseType = 'arraybuffer'
    request.withCredentials = credentials === 'include'
    for (const [name, value] of Object.entries(headers)) request.setRequestHeader(name, value)

    request.upload.addEventListener(
      'progress',
      ({ loaded, total }) => total > 0 && onProgress?.(loaded / total),
    )
    request.addEventListener('loadend', () => {
      signal?.removeEventListener('abort', abort)
      if (request.status === 0) reject(new TypeError('The upload did not get through.'))
      else resolve(responseOf(request, url))
    })
    signal?.addEventListener('abort', abort)
    request.send(body as XMLHttpRequestBodyInit)
  })

function responseOf(request: XMLHttpRequest, url: string): Response {
  const { status, responseURL } = request
  const headers = [...request.getAllResponseHeaders().matchAll(/^([^:\s]+): (.*)$/gm)].map(
    ([, name = '', value = '']): [string, string] => [name, value],
  )
  const body = [204, 205, 304].includes(status) ? null : request.response
  return Object.defineProperties(new Response(body, { status, headers }), {
    url: { value: responseURL },
    redirected: { value: responseURL !== new URL(url, document.baseURI).href },
  })
}
