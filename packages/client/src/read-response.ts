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
 * Gives the document of a successful response, or `undefined` for a 202 or 204 that has none. The media type is not
 * checked, since many servers send `application/json`.
 */
export async function readDocument(
  schema: Schema,
  response: Incoming,
  types?: readonly ResourceType[],
): Promise<JsonApiDocument | undefined> {
  const { status, body } = response
  if (!body.size && (status === 202 || status === 204)) return undefined
  let document: JsonApiDocument | undefined
  try {
    document = JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(await body.arrayBuffer()))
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
  const start = (await body.slice(0, 120).text()).replace(/\s+/g, ' ')
  const found = body.size ? `is ${body.type || 'of no media type'}: ${start}` : 'is empty.'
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
