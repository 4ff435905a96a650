import type { ResponseHeaders } from '../document/json-api-error.js'

/** Request headers, by their names in lower case. */
export type RequestHeaders = { readonly [name: string]: string | undefined }

/**
 * A request's body. A stream is the bytes as they arrive. Bytes, text and `parsed` are what an earlier parser made of
 * them, so they are already decompressed.
 */
export type RequestBody = AsyncIterable<Uint8Array> | Uint8Array | string | { readonly parsed: unknown }

/** What an adapter hands to the mux. */
export interface JsonApiRequest {
  /** In upper case. */
  readonly method: string
  /** The raw path below the mount, with the query string: `/articles?sort=title`. */
  readonly url: string
  /** The raw path of the mount, with no final slash: `/api`, or empty. */
  readonly mount: string
  readonly headers: RequestHeaders
  /** `undefined` if there is none. It is read at most once, so it may be a getter. */
  readonly body: RequestBody | undefined
  /** Fires if the connection closes before the response ends, or the framework gives up on the request. It may be a getter. */
  readonly signal: AbortSignal
  /** The framework's own request. `expressRequest` and `fastifyRequest` give it with its type. */
  readonly native: unknown
  /** What the host gave to `fetch` besides the request. `fetchContext` gives it with its type. */
  readonly context?: unknown
}

/** What the mux hands back to an adapter. Nothing in it changes afterwards. */
export interface Reply {
  readonly status: number
  /** Names are in lower case. An adapter adds `vary` to any value that the response already has. */
  readonly headers: ResponseHeaders
  readonly body: string | Uint8Array | ReadableStream<Uint8Array> | undefined
}

/** A value, or a promise of it. */
export type Awaitable<Value> = Value | Promise<Value>

/** Goes on at once if a value is at hand. A plain read needs no promise, and each one costs it a percent or so. */
export function andThen<Value, Result>(
  value: Awaitable<Value>,
  next: (value: Value) => Awaitable<Result>,
): Awaitable<Result> {
  const pending = typeof (value as Partial<Promise<Value>> | undefined)?.then === 'function'
  return pending ? Promise.resolve(value).then(next) : next(value as Value)
}

/** Percent-encodes what a URL cannot hold. Node gives each raw byte of a URL as one character. */
export function escapeUrl(raw: string): string {
  return raw.replace(/[^\w.~!$&'()*+,;=:@/?%-]/gu, (character) => {
    const code = character.charCodeAt(0)
    const bytes = code < 256 ? [code] : [...new TextEncoder().encode(character)]
    return bytes.map((byte) => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`).join('')
  })
}

/** Percent-encodes, as UTF-8, all but the printable ASCII of a URL that is text and not raw bytes. */
export const escapeText = (url: string): string =>
  url.replace(/[^\x21-\x7e]+/gu, (text) =>
    escapeUrl(Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join('')),
  )
