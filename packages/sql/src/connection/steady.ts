import { createHash } from 'node:crypto'

// A pool lies under Kysely or an ORM, which pass on nothing but a statement's text. So the store leaves the texts that
// are worth preparing here, where the pool looks them up.

const MOST_TEXTS = 1000
const LONGEST_TEXT = 16_384

/** A text gets its name when it comes a second time, so that one which a request made up takes no place on a server. */
const names = new Map<string, string | undefined>()

export function noteSteady(text: string): void {
  if (text.length > LONGEST_TEXT || names.get(text)) return
  if (names.has(text)) return void names.set(text, nameFor(text))
  // Starting afresh bounds the map, and the statements in real use are soon back.
  if (names.size >= MOST_TEXTS) names.clear()
  names.set(text, undefined)
}

const nameFor = (text: string) => `jsonapi_kit_${createHash('sha256').update(text).digest('hex').slice(0, 32)}`

/** The name under which to prepare a statement, if it is worth that. */
export const steadyName = (text: string): string | undefined => names.get(text)
