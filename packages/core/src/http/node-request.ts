import { checkDecoded } from './decoded-text.js'
import type { JsonApiRequest, RequestBody, RequestHeaders } from './message.js'
import { withoutOrigin } from './mount.js'

/** As much of Node's `IncomingMessage` as the kit uses. */
export interface NodeIncoming {
  readonly method?: string | undefined
  readonly headers: { readonly [name: string]: string | readonly string[] | undefined }
  readonly httpVersionMajor: number
}

/** As much of Node's `Readable` as the kit uses. */
export interface NodeReadable {
  readonly readableDidRead: boolean
  readonly readableEnded: boolean
  iterator(options: { destroyOnReturn: boolean }): AsyncIterable<Uint8Array | string>
  resume(): unknown
}

/** As much of Node's `ServerResponse` as the kit uses. */
export interface NodeOutgoing {
  readonly destroyed: boolean
  /** On HTTP/2 it is the stream that knows whether it was destroyed. */
  readonly stream?: { readonly destroyed: boolean }
  readonly writableEnded: boolean
  once(event: 'close', listener: () => void): unknown
}

/** What an adapter for a Node framework knows about a request. */
export interface NodeExchange extends Pick<JsonApiRequest, 'url' | 'mount' | 'native'> {
  readonly incoming: NodeIncoming
  readonly outgoing: NodeOutgoing
  /** The body's bytes: the incoming message itself, unless the framework has wrapped it. */
  readonly stream: NodeReadable
  /** What an earlier parser made of the body. It counts only if the stream has been read. */
  readonly parsed?: unknown
  /** Lets the framework fire the request's `signal`, as on a timeout. It is called only if the signal is used. */
  readonly onSignal?: ((abort: (reason: unknown) => void) => void) | undefined
}

/**
 * Makes the mux's request from Node's, for an adapter.
 *
 * @example
 * ```ts
 * const request = fromNode({ incoming: req, outgoing: res, stream: req, url: req.url ?? '/', mount: '', native: req })
 * const reply = await api.respond(request)
 * ```
 */
export const fromNode = (exchange: NodeExchange): JsonApiRequest => new NodeRequest(exchange)

class NodeRequest implements JsonApiRequest {
  readonly method: string
  readonly url: string
  readonly mount: string
  readonly headers: RequestHeaders
  readonly native: unknown
  readonly #exchange: NodeExchange
  #signal: AbortSignal | undefined

  constructor(exchange: NodeExchange) {
    const { incoming, url } = exchange
    this.method = incoming.method ?? 'GET'
    const path = withoutOrigin(url)
    this.url = path.startsWith('/') ? path : `/${path}`
    this.mount = exchange.mount
    // Node gives a list only for Set-Cookie, which is no request header.
    this.headers = incoming.headers as RequestHeaders
    this.native = exchange.native
    this.#exchange = exchange
  }

  get body(): RequestBody | undefined {
    const { incoming, stream, parsed } = this.#exchange
    const length = this.headers['content-length']
    // A stream that is injected, with no socket, comes with nothing but its Content-Type.
    const announced = this.headers['transfer-encoding'] ?? this.headers['content-type']
    const streamed = announced !== undefined || incoming.httpVersionMajor > 1
    if (length === undefined ? !streamed : Number(length) === 0) return undefined
    if (!stream.readableDidRead) return stream.readableEnded ? undefined : chunksOf(stream)
    return typeof parsed === 'string' || parsed instanceof Uint8Array ? parsed : { parsed }
  }

  get signal(): AbortSignal {
    if (!this.#signal) {
      const { outgoing, onSignal } = this.#exchange
      const controller = new AbortController()
      // `writableFinished` will not do: it is true of a cancelled HTTP/2 stream, and never of an injected response.
      const closed = () => outgoing.writableEnded || controller.abort()
      if ((outgoing.stream ?? outgoing).destroyed) closed()
      else outgoing.once('close', closed)
      onSignal?.((reason) => controller.abort(reason))
      this.#signal = controller.signal
    }
    return this.#signal
  }
}

async function* chunksOf(stream: NodeReadable): AsyncIterable<Uint8Array> {
  try {
    for await (const chunk of stream.iterator({ destroyOnReturn: false }))
      yield typeof chunk === 'string' ? new TextEncoder().encode(checkDecoded(chunk)) : chunk
  } finally {
    // The rest of a refused body is discarded. Closing the socket instead could reset it before the answer is read.
    stream.resume()
  }
}
