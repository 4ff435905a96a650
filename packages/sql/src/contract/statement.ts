/** A statement as a driver gets it: `values[n]` stands between `pieces[n]` and `pieces[n + 1]`. */
export interface Query {
  readonly pieces: readonly string[]
  readonly values: readonly unknown[]
}

export type RawRow = Readonly<Record<string, unknown>>

/** Runs one statement that gives rows. */
export type Run = (query: Query) => Promise<RawRow[]>

/** The weight of a statement from which it counts as heavy: some four subqueries, or sixteen conditions. */
export const HEAVY = 16

export const plainQuery = (text: string): Query => ({ pieces: [text], values: [] })

/**
 * Collects the values and aliases of one statement, whose text is put together from plain strings. A value stands in the
 * text as its number between two U+0000, which no SQL holds, so pieces can be made in any order and used twice.
 */
export class Statement {
  readonly #values: unknown[] = []
  #aliases = 0
  /** Grows with each condition and subquery, as a measure of how much the database has to compile. */
  weight = 0
  /** It has a subquery that a planner prices as if it ran for each row of a table, however it will in fact be run. */
  overpriced = false

  /** One plan serves it whatever its values are, so a server may keep that plan. Set it before any value is bound. */
  steady = false

  /** The number of values so far. */
  get size(): number {
    return this.#values.length
  }

  bind(value: unknown): string {
    return `\0${this.#values.push(value) - 1}\0`
  }

  alias(): string {
    return `t${this.#aliases++}`
  }

  finish(text: string): Query {
    const parts = text.split('\0')
    const [pieces, values] = [[parts[0] as string], [] as unknown[]]
    for (let i = 1; i < parts.length; i += 2) {
      values.push(this.#values[Number(parts[i])])
      pieces.push(parts[i + 1] as string)
    }
    return { pieces, values }
  }
}

/** A `where` clause, or nothing if there are no conditions. */
export const whereAll = (conditions: readonly string[]): string =>
  conditions.length ? ` where ${conditions.join(' and ')}` : ''

/** Joins conditions. A long list becomes a balanced tree, since databases limit the depth of an expression. */
export function joined(conditions: readonly string[], op: 'and' | 'or'): string {
  if (conditions.length < 2) return conditions[0] ?? `${op === 'and'}`
  if (conditions.length <= 100) return `(${conditions.join(` ${op} `)})`
  const half = conditions.length >> 1
  return `(${joined(conditions.slice(0, half), op)} ${op} ${joined(conditions.slice(half), op)})`
}
