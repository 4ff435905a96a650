export function mistake(where: string, message: string): never {
  throw new TypeError(`${where}: ${message}`)
}

export const notAmong = (name: string, what: string, known: Iterable<string>): string =>
  `${JSON.stringify(name)} is not ${what}. It has: ${[...known].join(', ') || 'none'}.`

/** Throws for a key that is not known, so that a misspelt one is not ignored. */
export function checkKeys(where: string, object: object | undefined, what: string, known: readonly string[]): void {
  for (const key of Object.keys(object ?? {})) if (!known.includes(key)) mistake(where, notAmong(key, what, known))
}
