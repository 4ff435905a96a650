export const snakeCase = (name: string): string =>
  name
    .replace(/([\p{Ll}\d])(\p{Lu})/gu, '$1_$2')
    .replace(/(\p{Lu})(\p{Lu}\p{Ll})/gu, '$1_$2')
    .replace(/[ -]/g, '_')
    .toLowerCase()

const ENDINGS: readonly (readonly [RegExp, string])[] = [
  [/people$/, 'person'],
  [/children$/, 'child'],
  [/ies$/, 'y'],
  [/(ss|sh|ch|x)es$/, '$1'],
  [/(?<!s)s$/, ''],
]

/** The singular of a name, in snake case. It knows only the regular endings; the mapping names the rest. */
export function singular(name: string): string {
  const word = snakeCase(name)
  const ending = ENDINGS.find(([pattern]) => pattern.test(word))
  return ending ? word.replace(...ending) : word
}
