/** How the names of types, fields and actions are written on the wire. */
export type NameCase = 'camel' | 'kebab' | 'snake'

const MEMBER_NAME = /^(?![ _-])[\w \u0080-\uffff-]+(?<![ _-])$/

/** The resolver looks no deeper for the path of a type. */
export const MOST_PATH_SEGMENTS = 8

/** Whether the specification allows a name for a member. */
export const isMemberName = (name: string): boolean => MEMBER_NAME.test(name)

export function toCase(name: string, nameCase: NameCase | undefined): string {
  if (!nameCase) return name
  const words = name
    .replace(/([\p{Ll}\d])(\p{Lu})/gu, '$1 $2')
    .replace(/(\p{Lu})(\p{Lu}\p{Ll})/gu, '$1 $2')
    .toLowerCase()
  if (nameCase === 'camel') return words.replace(/[ _-]+(.)/gu, (_, letter: string) => letter.toUpperCase())
  return words.replace(/[ _-]+/g, nameCase === 'kebab' ? '-' : '_')
}

/** Quotes someone's text for a message: short, and on one line. */
export const quote = (text: string): string => JSON.stringify(text.length > 80 ? `${text.slice(0, 80)}…` : text)

/** Words the commonest mistake: `"lable" is not an attribute of tags. It has: label, color.` */
export const notAmong = (name: string, what: string, known: Iterable<string>): string =>
  `${quote(name)} is not ${what}. It has: ${[...known].join(', ') || 'none'}.`

/** Throws for a key that is not known, so that a misspelt option is not ignored. */
export function checkKeys(object: object, known: readonly string[], what: string): void {
  for (const key of Object.keys(object)) if (!known.includes(key)) throw new TypeError(notAmong(key, what, known))
}

export function mistake(where: string, message: string): never {
  throw new TypeError(`${where}: ${message}`)
}

export function checkName(where: string, wireName: string, taken: boolean, relaxed = false): void {
  if (typeof wireName !== 'string') mistake(where, '`name` must be a string.')
  if (relaxed ? !wireName || wireName === '__proto__' : !isMemberName(wireName))
    mistake(where, `${quote(wireName)} is not a legal name. Use letters and digits, with - or _ between them.`)
  if (taken) mistake(where, `the name ${quote(wireName)} is taken.`)
}
