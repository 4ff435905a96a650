import type { Value } from 'jsonapi-kit'
import type { Codec, Comparison } from '../contract/codec.js'
import { joined, type Statement } from '../contract/statement.js'

/** The stored values that are all read as one value. Each end is SQL, and counts unless it is open. */
export interface Span {
  readonly low: string
  readonly high: string
  readonly lowOpen?: boolean
  readonly highOpen?: boolean
}

function against(sql: string, comparison: Comparison, { low, high, lowOpen, highOpen }: Span): string {
  switch (comparison) {
    case '<':
      return `${sql} ${lowOpen ? '<=' : '<'} ${low}`
    case '>=':
      return `${sql} ${lowOpen ? '>' : '>='} ${low}`
    case '<=':
      return `${sql} ${highOpen ? '<' : '<='} ${high}`
    case '>':
      return `${sql} ${highOpen ? '>=' : '>'} ${high}`
  }
}

/**
 * Compares at the precision that is read, with ranges on the bare column, which its index serves. Where `spanOf` gives
 * nothing, a value is just itself, and `base` compares it.
 */
export function withSpans(base: Codec, spanOf: (statement: Statement, value: Value) => Span | undefined): Codec {
  return {
    ...base,
    among(statement, sql, values) {
      const [ranges, points] = [[] as string[], [] as Value[]]
      for (const value of values) {
        const span = spanOf(statement, value)
        if (span) ranges.push(`(${against(sql, '>=', span)} and ${against(sql, '<=', span)})`)
        else points.push(value)
      }
      return joined(points.length ? [base.among(statement, sql, points), ...ranges] : ranges, 'or')
    },
    compare(statement, sql, comparison, value) {
      const span = spanOf(statement, value)
      return span ? against(sql, comparison, span) : base.compare(statement, sql, comparison, value)
    },
  }
}
