import type { Bytes } from '../document/bytes.js'

// To send a string, Node allocates three times its length, and the system maps that memory anew for each large
// response. That takes longer than writing the document. So its bytes go into an array that is used again.

const SHORTEST = 1 << 14
const LONGEST = 1 << 20
const MOST_SPARES = 4

const encoder = new TextEncoder()
const spares: Bytes[] = []

/** As much of Node's `ServerResponse` as lending needs. */
interface Borrower {
  readonly end: unknown
  readonly write: unknown
  once(event: 'finish', listener: () => void): unknown
}

/**
 * The bytes of a body, in memory that is taken back once the response has been sent. Gives `undefined` if that would gain
 * nothing, or if the response's methods are not those of `plain`: whatever has wrapped them may keep what it is given.
 */
export function lentBytes(body: unknown, response: Borrower, plain: Borrower): Bytes | undefined {
  if (typeof body !== 'string' || body.length < SHORTEST || body.length > LONGEST) return undefined
  if (response.end !== plain.end || response.write !== plain.write) return undefined
  const spare = spares.pop()
  // A character takes at most three bytes. The fourth lets the array serve a somewhat longer text.
  const bytes = spare && spare.length >= body.length * 3 ? spare : new Uint8Array(body.length * 4)
  response.once('finish', () => {
    if (spares.length < MOST_SPARES) spares.push(bytes)
  })
  return bytes.subarray(0, encoder.encodeInto(body, bytes).written)
}
