import {
  type DeserializeOptions,
  deserialize,
  type JsonApiDocument,
  type JsonApiError,
  type ResourceType,
  type Schema,
} from 'jsonapi-kit'
import { ClientError, unreadable } from './client-error.js'
import type { Result } from './result.js'
import type { Incoming } from './transport.js'

export const resultOf = <Data>(
  { status, headers }: Incoming,
  data: Data,
  document?: JsonApiDocument,
): Result<Data> => ({
  data,
  links: document?.links,
  meta: document?.meta,
  status,
  headers,
  etag: headers.get('etag') ?? undefined,
  document,
})

/**
 * Gives the document of a successful response, or `undefined` for a 202, 204 or 304 that has none. The media type is
 * not checked, since many servers send `application/json`.
 */
export function readDocument(
  schema: Schema,
  response: Incoming,
  types?: readonly ResourceType[],
): JsonApiDocument | undefined {
  const { status, text, garbled, headers } = response
  if (!text && (status === 202 || status === 204 || status === 304)) return undefined
  let document: JsonApiDocument | undefined
  try {
    document = garbled ? undefined : JSON.parse(text)
  } catch {
    // What the body is instead is told below.
  }
  if (document?.errors && [document.errors].flat().length) {
    try {
      deserialize(schema, document)
    } catch (error) {
      throw new ClientError(response, (error as JsonApiError).errors, { types })
    }
  }
  if (status < 300 && ['data', 'meta', 'atomic:results'].some((name) => name in Object(document))) return document
  const start = text.slice(0, 120).replace(/\s+/g, ' ')
  const found = text ? `is ${headers.get('content-type') || 'of no media type'}: ${start}` : 'is empty.'
  throw unreadable(response, `Expected a JSON:API ${status < 300 ? '' : 'error '}document, but the body ${found}`)
}

/** Gives the primary data of a document, and blames the response if it does not fit the schema. */
export function readData(schema: Schema, response: Incoming, document: unknown, options: DeserializeOptions): unknown {
  try {
    return deserialize(schema, document, options).data
  } catch (cause) {
    const { message, errors } = cause as JsonApiError
    const at = errors[0]?.source?.pointer || 'the top level'
    throw unreadable(response, `The response cannot be read at ${at}. ${message}`, { cause })
  }
}
