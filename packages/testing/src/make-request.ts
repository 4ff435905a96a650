import { ATOMIC_EXTENSION, MEDIA_TYPE } from 'jsonapi-kit'

/** Request headers by name. One that is `undefined` is not sent, even if it would be by default. */
export type TestHeaders = Headers | { readonly [name: string]: string | undefined }

/** A document, which is sent as JSON; or text, bytes, a `Blob`, `FormData` or `URLSearchParams`, sent as they are. */
export type TestBody = object | string

/** What a single request can add. */
export interface TestRequestOptions {
  /** Added to the caller's headers, and win over them. */
  readonly headers?: TestHeaders
  /** Becomes the `signal` of the handler's context. */
  readonly signal?: AbortSignal
}

/** Later ones win. */
export function mergeHeaders(...sources: (TestHeaders | undefined)[]): Headers {
  const headers = new Headers()
  for (const source of sources) {
    for (const [name, value] of source instanceof Headers ? source : Object.entries(source ?? {})) {
      if (value === undefined) headers.delete(name)
      else headers.set(name, value)
    }
  }
  return headers
}

/** Gives the body for a `Request`, with its media type unless it brings its own. */
export function encodeBody(body: TestBody | undefined): { content?: RequestInit['body']; type?: string } {
  if (body === undefined || body instanceof Blob || body instanceof FormData || body instanceof URLSearchParams)
    return { content: body }
  if (body instanceof ArrayBuffer || ArrayBuffer.isView(body))
    return { content: body as Uint8Array<ArrayBuffer>, type: MEDIA_TYPE }
  const atomic = typeof body === 'object' && body !== null && 'atomic:operations' in body
  return {
    // Given text, `Request` would add a media type of its own where the test wants none.
    content: new TextEncoder().encode(typeof body === 'string' ? body : JSON.stringify(body)),
    type: atomic ? `${MEDIA_TYPE}; ext="${ATOMIC_EXTENSION}"` : MEDIA_TYPE,
  }
}
