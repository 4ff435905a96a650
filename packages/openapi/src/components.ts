import type { OpenApiReference } from './types.js'

/** Gives `wanted`, with a number after it if it is taken, and notes the result as taken. */
export function uniqueName(wanted: string, taken: Set<string>): string {
  let name = wanted
  for (let count = 2; taken.has(name); count++) name = `${wanted}${count}`
  taken.add(name)
  return name
}

/** A component's name may hold only ASCII, and code generators make a class of it. */
const pascalCase = (words: readonly string[]): string =>
  words
    .flatMap((word) => word.split(/[^a-z\d]+/i))
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join('')

/** One section of `components`. An entry is made when it is first referred to, so that none is unused. */
export class Components<Entry> {
  private readonly references = new Map<string, OpenApiReference>()
  private readonly taken = new Set<string>()
  private readonly entries = new Map<string, Entry>()

  constructor(private readonly section: string) {}

  /** `words` make the name. They also tell entries apart, unless a `key` does. `build` may refer to the entry itself. */
  refer(words: readonly string[], build: () => Entry, key = JSON.stringify(words)): OpenApiReference {
    const known = this.references.get(key)
    if (known) return known
    const name = uniqueName(pascalCase(words) || 'Value', this.taken)
    const reference = { $ref: `#/components/${this.section}/${name}` }
    this.references.set(key, reference)
    this.entries.set(name, build())
    return reference
  }

  byName(): Record<string, Entry> {
    return Object.fromEntries([...this.entries].sort(([a], [b]) => (a < b ? -1 : 1)))
  }
}
