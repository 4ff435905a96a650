// The id of a row whose key has several columns: the text of each, joined by `_`. In a part, every byte of UTF-8 but a
// letter, a digit, `.` and `-` is `~` and two hex digits in upper case. Clients keep ids, so this never changes.

const escaped = (part: string): string =>
  part.replace(/[^A-Za-z\d.-]+/g, (text) => Buffer.from(text).toString('hex').toUpperCase().replace(/../g, '~$&'))

export const joinId = (parts: readonly string[]): string => parts.map(escaped).join('_')

/** Gives `undefined` for a text that is not the one spelling of an id with this many parts. */
export function splitId(id: string, count: number): string[] | undefined {
  const parts = id
    .split('_')
    .map((part) =>
      part.replace(/(?:~[\dA-F]{2})+/g, (bytes) => Buffer.from(bytes.replaceAll('~', ''), 'hex').toString()),
    )
  return parts.length === count && joinId(parts) === id ? parts : undefined
}
