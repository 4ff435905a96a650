import { failure } from '../document/problems.js'

/**
 * Checks text that something else has decoded. Most decoders put U+FFFD where the bytes were not UTF-8, and with the
 * bytes gone, that cannot be told from one that the client meant.
 */
export function checkDecoded(text: string): string {
  if (!text.includes('\ufffd')) return text
  const detail =
    'The body has U+FFFD, which an earlier parser puts where the bytes are not valid UTF-8. Send it as UTF-8.'
  throw failure('invalid_encoding', detail)
}
