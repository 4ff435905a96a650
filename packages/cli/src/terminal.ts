/** All that a command needs of its process. */
export interface Terminal {
  readonly env: { readonly [name: string]: string | undefined }
  print(text: string): void
  warn(text: string): void
  /** Resolves when the user asks a server to end. */
  untilStopped(): Promise<unknown>
}

/** Where a URL or a connection string has a password, however badly it is formed. The group is what comes before it. */
const PASSWORDS = [/((?:\/|^|\s|")[^\s:/"]*:(?!\/))\S+(?=@)/g, /((?:password|pwd)\s*=\s*)[^&;\s]+/gi]

/** Hides the passwords in a message. No message repeats the database's URL, but one may repeat a misplaced argument. */
export const withoutPasswords = (text: string): string =>
  PASSWORDS.reduce((rest, pattern) => rest.replace(pattern, '$1***'), text)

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
