/** All that a command needs of its process. */
export interface Terminal {
  readonly env: { readonly [name: string]: string | undefined }
  print(text: string): void
  warn(text: string): void
  /** Resolves when the user asks a server to end. */
  untilStopped(): Promise<unknown>
}

/** The passwords that a URL or a connection string holds, however badly it is formed. */
function passwordsIn(text: string): string[] {
  const written = [/^(?:.*?:\/+)?[^:]*:(.+)@/s, /(?:password|pwd)\s*=\s*([^&;\s]+)/i].flatMap(
    (pattern) => pattern.exec(text)?.[1] ?? [],
  )
  return written.flatMap((password) => [password, decoded(password)])
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

/** Whether an argument may be repeated in a message. */
export const holdsPassword = (text: string): boolean => passwordsIn(text).length > 0

/**
 * Keeps the passwords among `given` out of a driver's message. One that is also a word of the message, as `postgres`
 * often is, is hidden all the same.
 */
export function withoutPasswords(message: string, given: readonly string[]): string {
  const passwords = given.flatMap(passwordsIn).map((password) => password.replace(/[^\w\s]/g, '\\$&'))
  return passwords.length
    ? message.replace(new RegExp(`(?<!\\w)(?:${passwords.join('|')})(?!\\w)`, 'g'), '***')
    : message
}

/** Characters that would move a cursor, end a line or turn the text round. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu

/** Spells out what would not show as itself, since names and comments come from the database. */
export const printable = (text: string): string =>
  text.replace(UNPRINTABLE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`)

/** Node's error for a host with several addresses has no message of its own. */
export function messageOf(error: unknown): string {
  const cause: unknown = error instanceof AggregateError && !error.message ? error.errors[0] : error
  return (cause instanceof Error ? cause.message : `${cause}`).replace(/\s*\n\s*/g, ' ')
}

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`
