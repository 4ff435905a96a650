import { JsonApiError } from '../document/json-api-error.js'
import { failure } from '../document/problems.js'
import { exceeded, type Limits } from '../query/limits.js'
import { quote } from '../schema/names.js'
import { isObject } from '../schema/values.js'
import { checkDecoded } from './decoded-text.js'
import { type Compression, inflate } from './inflate.js'
import type { RequestBody, RequestHeaders } from './message.js'

const FORMATS = new Map<string, Compression | undefined>([
  ['', undefined],
  ['identity', undefined],
  ['gzip', 'gzip'],
  ['x-gzip', 'gzip'],
  ['deflate', 'deflate'],
])

const tooLarge = (limits: Limits) => exceeded(limits, 'bodyBytes', 'bytes in the body')

export const alreadyRead = (): JsonApiError =>
  failure('internal_error', 'An earlier middleware has read the request body and did not keep it in a usable form.')

/** A stream from the host's own decompressor fails with a zlib `errno`, and so differs from a connection that is lost. */
const brokeOff = (cause: unknown): JsonApiError =>
  isObject(cause) && typeof cause.errno === 'number' && cause.syscall === undefined
    ? failure('invalid_encoding', 'The body cannot be decompressed.', { header: 'Content-Encoding' })
    : failure('incomplete_body', 'The body broke off before its end.')

async function collect(chunks: AsyncIterable<Uint8Array>, limits: Limits, broken: (cause: unknown) => JsonApiError) {
  // One growing array, because a list of chunks would cost far more than its bytes if they came one at a time.
  let bytes: Uint8Array = new Uint8Array(0)
  let length = 0
  try {
    for await (const chunk of chunks) {
      const end = length + chunk.length
      if (end > limits.bodyBytes) throw tooLarge(limits)
      if (length === 0) bytes = chunk
      else {
        if (end > bytes.length) {
          const larger = new Uint8Array(Math.min(end * 2, limits.bodyBytes))
          larger.set(bytes.subarray(0, length))
          bytes = larger
        }
        bytes.set(chunk, length)
      }
      length = end
    }
  } catch (error) {
    throw error instanceof JsonApiError ? error : broken(error)
  }
  return bytes.subarray(0, length)
}

/** Reads a body's bytes within the limit, and decompresses them. A body that is already parsed is passed through. */
export async function readBody(
  body: RequestBody,
  headers: RequestHeaders,
  limits: Limits,
): Promise<Uint8Array | { readonly parsed: unknown }> {
  if (Number(headers['content-length']) > limits.bodyBytes) throw tooLarge(limits)
  if (typeof body === 'string' || body instanceof Uint8Array) {
    const bytes = typeof body === 'string' ? new TextEncoder().encode(checkDecoded(body)) : body
    if (bytes.length > limits.bodyBytes) throw tooLarge(limits)
    return bytes
  }
  if ('parsed' in body) {
    if (body.parsed === undefined) throw alreadyRead()
    return body
  }

  const coding = headers['content-encoding']?.trim().toLowerCase() ?? ''
  if (!FORMATS.has(coding)) {
    throw failure('unsupported_encoding', `The coding ${quote(coding)} is not supported. Use gzip, deflate or none.`, {
      header: 'Content-Encoding',
      headers: { 'accept-encoding': 'gzip, deflate' },
    })
  }
  const bytes = await collect(body, limits, brokeOff)
  const format = FORMATS.get(coding)
  if (!format || !bytes.length) return bytes
  return collect(inflate(bytes, format), limits, () =>
    failure('invalid_encoding', `The body is not valid ${format}.`, { header: 'Content-Encoding' }),
  )
}
