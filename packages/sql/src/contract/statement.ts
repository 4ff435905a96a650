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
  /** The weight at which the set that is being written began. A planner orders the joins of each set on their own. */
  setBegan = 0
  /** It joins its rows with a set that is worked out once. */
  joinsASet = false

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

  /** Takes the values out of any part of the statement's text. */
  split(text: string): Query {
    const pieces: string[] = []
    const values: unknown[] = []
    let start = 0
    for (let open = text.indexOf('\0'); open >= 0; open = text.indexOf('\0', start)) {
      const close = text.indexOf('\0', open + 1)
      if (close < 0) throw new TypeError('SQL cannot hold the character U+0000.')
      pieces.push(text.slice(start, open))
      values.push(this.#values[Number(text.slice(open + 1, close))])
      start = close + 1
    }
    pieces.push(text.slice(start))
    return { pieces, values }
  }

  finish(text: string): Query {
    return this.split(text)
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
