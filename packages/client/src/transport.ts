import { unreadable } from './client-error.js'
import type { CallOptions, ClientHeaders, ClientOptions } from './options.js'
import { parseUrl } from './url.js'

/** One request. `own` has the headers that the protocol needs, which are no secret. */
export interface Outgoing extends CallOptions {
  readonly url: URL
  readonly method: string
  readonly own: ClientHeaders
  readonly body?: BodyInit | undefined
  /** The body of a successful response is wanted as a `Blob`, and not as text. */
  readonly download: boolean
}

interface Body {
  readonly text: string
  /** The bytes were not UTF-8, so the text is good only for a message. */
  readonly garbled?: boolean
  readonly blob?: Blob
}

/** A response, read to its end. */
export interface Incoming extends Body {
  readonly asked: URL
  /** Where it came from, after any redirects. */
  readonly url: URL
  readonly status: number
  readonly headers: Headers
}

const MOST_REDIRECTS = 20

function merge(...sources: (ClientHeaders | undefined)[]): Headers {
  const headers = new Headers()
  for (const source of sources) {
    for (const [name, value] of source instanceof Headers ? source : Object.entries(source ?? {}))
      if (value !== undefined) headers.set(name, value)
  }
  return headers
}

/** React Native's signals have no `throwIfAborted`, and no `reason`. */
function checkAborted({ signal }: Request): void {
  if (signal?.aborted)
    throw signal.reason ?? Object.assign(new Error('The request was aborted.'), { name: 'AbortError' })
}

/** Sends a request and follows its redirects. The application's headers and cookies go to `origin` alone. */
export async function send(
  client: Omit<ClientOptions, 'shape'>,
  origin: string,
  outgoing: Outgoing,
): Promise<Incoming> {
  let { url, method, body, own } = outgoing
  const signals = [client.signal, outgoing.signal].filter((one) => !!one)
  const signal = signals.length > 1 ? AbortSignal.any(signals) : signals[0]
  let trusted = true
  for (let redirects = 0; ; redirects++) {
    // Trust does not come back: another origin must not be able to steer a request that has credentials.
    trusted &&= url.origin === origin
    const given = trusted
      ? merge(typeof client.headers === 'function' ? await client.headers() : client.headers, outgoing.headers)
      : new Headers()
    const request = new Request(url, {
      method,
      body,
      signal,
      headers: merge(own, given),
      credentials: trusted ? client.credentials : 'omit',
      // fetch drops Authorization when it leaves the origin, but would take a header such as X-Api-Key along.
      redirect: [...given.keys()].every((name) => name === 'authorization') ? 'follow' : 'manual',
    })
    checkAborted(request)
    const response = await (client.fetch ?? fetch)(request)
    const { status, headers } = response
    if (response.type === 'opaqueredirect')
      throw unreadable(response, 'A browser cannot follow a redirect without giving away custom headers.')
    const location = [301, 302, 303, 307, 308].includes(status) && headers.get('location')
    if (!location) {
      const whole = await readBody(response, client.maxResponseBytes ?? 2 ** 25, outgoing.download && status < 300)
      // A custom fetch may ignore the signal. This also keeps the request alive, without which Node loses the abort.
      checkAborted(request)
      return { asked: outgoing.url, url: response.redirected ? new URL(response.url) : url, status, headers, ...whole }
    }
    await response.body?.cancel?.()
    if (redirects === MOST_REDIRECTS) throw unreadable(response, `There were more than ${MOST_REDIRECTS} redirects.`)
    url = resolve(location, url, response)
    if (status === 303 || (status < 303 && method === 'POST')) {
      method = 'GET'
      body = undefined
      own = merge(own)
      own.delete('content-type')
    }
  }
}

/** Resolves a URL that a server gave. */
export function resolve(href: unknown, base: URL, response: Pick<Incoming, 'status' | 'headers'>): URL {
  const url = parseUrl(href, base)
  if (url) return url
  throw unreadable(response, `The response leads to ${JSON.stringify(href)}, which is not a plain HTTP URL.`)
}

async function readBody(response: Response, limit: number, asBlob: boolean): Promise<Body> {
  const tooLarge = () =>
    unreadable(response, `The body is over maxResponseBytes, which is ${limit}.`, { code: 'response_too_large' })
  // React Native has no streams, and cannot make a Blob of bytes. There the size is known only after reading.
  if (!response.body?.getReader) {
    const body = asBlob ? { text: '', blob: await response.blob() } : { text: await response.text() }
    if ((body.blob?.size ?? body.text.length) > limit) throw tooLarge()
    return body
  }
  const chunks: Uint8Array<ArrayBuffer>[] = []
  const reader = response.body.getReader()
  let size = 0
  for (let chunk = await reader.read(); chunk.value; chunk = await reader.read()) {
    size += chunk.value.length
    if (size > limit) {
      await reader.cancel()
      throw tooLarge()
    }
    chunks.push(chunk.value)
  }
  if (asBlob) return { text: '', blob: new Blob(chunks, { type: response.headers.get('content-type') ?? '' }) }
  const decode = (fatal: boolean) => {
    const decoder = new TextDecoder('utf-8', { fatal })
    return chunks.map((chunk) => decoder.decode(chunk, { stream: true })).join('') + decoder.decode()
  }
  try {
    return { text: decode(true) }
  } catch {
    return { text: decode(false), garbled: true }
  }
}
