/** The words of a name, in lower case. Whatever is no letter or digit only divides them. */
export const wordsOf = (name: string): string[] =>
  name
    // The plural of an acronym is one word, as in `ImageURLs`.
    .replace(/(\p{Lu}{2})s(?!\p{Ll})/gu, '$1S')
    .replace(/([\p{Ll}\p{N}]\p{M}*)(\p{Lu})/gu, '$1 $2')
    .replace(/(\p{Lu})(\p{Lu}\p{Ll})/gu, '$1 $2')
    .toLowerCase()
    .match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu) ?? []

/** Joins names into one, in camel case. */
export const camel = (...names: readonly string[]): string =>
  names
    .flatMap(wordsOf)
    .map((word, index) => (index ? word.replace(/^./u, (first) => first.toUpperCase()) : word))
    .join('')

type Endings = readonly (readonly [RegExp, string])[]

const UNCOUNTED =
  /^(.*data|.*info|information|media|news|series|species|staff|stock|equipment|feedback|people|children)$/

const TO_SINGULAR: Endings = [
  [/^people$/, 'person'],
  [/^children$/, 'child'],
  [UNCOUNTED, '$&'],
  [/^(movie|cookie|tie)s$/, '$1'],
  [/^(cache|niche)s$/, '$1'],
  [/^(analy|diagno|the)ses$/, '$1sis'],
  [/ies$/, 'y'],
  [/(ss|sh|ch|x|zz|^alias|^status|^bus|^campus|^bonus)es$/, '$1'],
  [/(?<!^|s|u|si|^alia)s$/, ''],
]

const TO_PLURAL: Endings = [
  [/^person$/, 'people'],
  [/^child$/, 'children'],
  [UNCOUNTED, '$&'],
  [/sis$/, 'ses'],
  [/(?<=[^aeiou])y$/, 'ies'],
  [/(ss|us|sh|ch|x|z|^alias)$/, '$1es'],
  [/[a-rt-z]$/, '$&s'],
]

/** Changes the last word, by the rules of English. A name that they do not fit stays as it is. */
function inflected(name: string, endings: Endings): string {
  const words = wordsOf(name)
  const last = words.pop() ?? ''
  const ending = endings.find(([pattern]) => pattern.test(last))
  return camel(...words, ending ? last.replace(...ending) : last)
}

export const singular = (name: string): string => inflected(name, TO_SINGULAR)
export const plural = (name: string): string => inflected(name, TO_PLURAL)

/** Hands out names that differ from each other. */
export class Names {
  readonly #taken: Set<string>

  constructor(reserved: readonly string[] = []) {
    this.#taken = new Set(['', ...reserved])
  }

  /** Takes the first of these that is free, or else the last of them with a number. */
  take(...choices: readonly string[]): string {
    let name = choices.find((choice) => !this.#taken.has(choice))
    for (let number = 2; name === undefined || this.#taken.has(name); number++) name = `${choices.at(-1)}${number}`
    this.#taken.add(name)
    return name
  }

  /** Names several things. Each gets its first choice before any gets a second, and one that is already so spelt is first. */
  takeAll<One extends { readonly name: string }>(
    all: readonly One[],
    choicesOf: (one: One) => readonly string[],
  ): Map<One, string> {
    const named = new Map<One, string>()
    const first = (one: One) => choicesOf(one)[0] as string
    for (const one of [...all.filter((one) => one.name === first(one)), ...all])
      if (!named.has(one) && !this.#taken.has(first(one))) named.set(one, this.take(first(one)))
    return new Map(all.map((one) => [one, named.get(one) ?? this.take(...choicesOf(one))]))
  }
}

/** An order that is the same in every locale. */
export const byName = (a: { readonly name: string }, b: { readonly name: string }): number =>
  Number(a.name > b.name) - Number(a.name < b.name)
