import { unreadable } from './client-error.js'
import type { CallOptions, ClientHeaders, ClientOptions } from './options.js'

/** One request. `own` has the headers that the protocol needs, which are no secret. */
export interface Outgoing extends CallOptions {
  readonly url: URL
  readonly method: string
  readonly own: ClientHeaders
  readonly body?: BodyInit | undefined
}

/** A response, read to its end. */
export interface Incoming {
  /** Where it came from, after any redirects. */
  readonly url: URL
  readonly status: number
  readonly headers: Headers
  readonly body: Blob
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

/** Sends a request and follows its redirects. The application's headers and cookies go to `origin` alone. */
export async function send(client: ClientOptions, origin: string, outgoing: Outgoing): Promise<Incoming> {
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
    request.signal.throwIfAborted()
    const response = await (client.fetch ?? fetch)(request)
    const { status, headers } = response
    if (response.type === 'opaqueredirect')
      throw unreadable(response, 'A browser cannot follow a redirect without giving away custom headers.')
    const location = [301, 302, 303, 307, 308].includes(status) && headers.get('location')
    if (!location) {
      const whole = await readBody(response, client.maxResponseBytes ?? 2 ** 25)
      // A custom fetch may ignore the signal. This also keeps the request alive, without which Node loses the abort.
      request.signal.throwIfAborted()
      return { url: response.redirected ? new URL(response.url) : url, status, headers, body: whole }
    }
    await response.body?.cancel()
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
  const url = typeof href === 'string' && URL.canParse(href, base) && new URL(href, base)
  if (url && /^https?:$/.test(url.protocol) && !url.username && !url.password) return url
  throw unreadable(response, `The response leads to ${JSON.stringify(href)}, which is not a plain HTTP URL.`)
}

async function readBody(response: Response, limit: number): Promise<Blob> {
  const chunks: Uint8Array<ArrayBuffer>[] = []
  const reader = response.body?.getReader()
  let size = 0
  for (let chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) {
    size += chunk.value.length
    if (size > limit) {
      await reader?.cancel()
      throw unreadable(response, `The body is over maxResponseBytes, which is ${limit}.`, {
        code: 'response_too_large',
      })
    }
    chunks.push(chunk.value)
  }
  return new Blob(chunks, { type: response.headers.get('content-type') ?? '' })
}
