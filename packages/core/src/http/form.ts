import { failure } from '../document/problems.js'
import { isObject } from '../schema/values.js'
import { alreadyRead } from './body.js'
import { checkDecoded } from './decoded-text.js'

const MULTIPART = 'multipart/form-data'
const URL_ENCODED = 'application/x-www-form-urlencoded'

/** A field costs far more than its bytes, so `bodyBytes` alone would let one form keep the process busy for seconds. */
const MOST_FIELDS = 1000

export const isForm = (essence: string): boolean => essence === MULTIPART || essence === URL_ENCODED

/** A form's fields in their order. A name may come several times. */
export type FormEntries = readonly (readonly [name: string, value: unknown])[]

/** Parses a form. A field is text, or a `File`. */
export async function parseForm(
  body: Uint8Array | { readonly parsed: unknown },
  essence: string,
  contentType: string,
): Promise<FormEntries> {
  const entries = 'parsed' in body ? alreadyParsed(body.parsed, essence) : await parseBytes(body, essence, contentType)
  if (entries.length > MOST_FIELDS)
    throw failure('limit_exceeded', `A form can have at most ${MOST_FIELDS} fields and files. Send more as JSON.`)
  for (const [name, value] of entries) {
    // The platform's parser puts U+FFFD where the bytes are not UTF-8.
    checkDecoded(name)
    if (typeof value === 'string') checkDecoded(value)
  }
  // A browser sends a file with no name and no bytes for an input in which none was chosen.
  return entries.filter(([, value]) => !(value instanceof Blob && !value.size && !(value as File).name))
}

async function parseBytes(bytes: Uint8Array, essence: string, contentType: string): Promise<FormEntries> {
  try {
    return [...(await new Response(bytes as BodyInit, { headers: { 'content-type': contentType } }).formData())]
  } catch {
    const hint = /;\s*boundary=/i.test(contentType)
      ? 'Each part needs a name in quotes, and the last must be followed by the closing boundary.'
      : 'Its Content-Type names no boundary.'
    throw failure('invalid_document', `The body is not valid ${essence}. ${hint}`)
  }
}

function alreadyParsed(parsed: unknown, essence: string): FormEntries {
  // A parser such as multer keeps the files elsewhere, and going on without them would lose them in silence.
  if (essence === MULTIPART || !isObject(parsed)) throw alreadyRead()
  return Object.entries(parsed).flatMap(([name, values]) => [values].flat().map((value) => [name, value] as const))
}
