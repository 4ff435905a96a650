import { type JsonApiDocument, MEDIA_TYPE, type Meta, type ResourceObject, validateDocument } from 'jsonapi-kit'

/** A response document, which may be that of atomic operations. */
export interface TestDocument extends JsonApiDocument {
  'atomic:results'?: { data?: ResourceObject; meta?: Meta }[]
}

/** A response, read to its end. */
export interface TestResponse {
  readonly status: number
  readonly headers: Headers
  /** Valid JSON:API. It is `undefined` if the body is empty or of another media type. */
  readonly document: TestDocument | undefined
  /** The body, as UTF-8. */
  readonly text: string
  /** The body, for a download that is not text. */
  readonly bytes: Uint8Array
}

const MOST_FINDINGS = 10

export const isJsonApi = ({ headers }: Response): boolean =>
  headers.get('content-type')?.split(';', 1)[0]?.trim().toLowerCase() === MEDIA_TYPE

/** Throws if the response claims to be JSON:API and is not. */
export async function readResponse(request: Request, response: Response): Promise<TestResponse> {
  const { status, headers } = response
  const bytes = new Uint8Array(await response.arrayBuffer())
  const text = new TextDecoder().decode(bytes)
  if (!isJsonApi(response) || request.method === 'HEAD') return { status, headers, document: undefined, text, bytes }

  const { pathname, search, searchParams } = new URL(request.url)
  const what = `The ${status} for ${request.method} ${pathname}${search}`
  let document: TestDocument
  try {
    document = JSON.parse(text)
  } catch (cause) {
    throw new Error(`${what} is not JSON: ${JSON.stringify(text.slice(0, 200))}`, { cause })
  }
  // A sparse fieldset may leave out the linkage that leads to an included resource.
  const fullLinkage = ![...searchParams.keys()].some((name) => name.startsWith('fields'))
  const findings = validateDocument(document, { fullLinkage })
  const list = findings.slice(0, MOST_FINDINGS).map(({ source, detail }) => `\n  ${source?.pointer || '/'}: ${detail}`)
  if (list.length) throw new Error(`${what} is not valid JSON:API:${list.join('')}`, { cause: findings })
  return { status, headers, document, text, bytes }
}
