import { failure, type Position, type SortKey, type Value } from 'jsonapi-kit'
import { type Codec, unusable } from './codecs.js'
import { columnOf, follow } from './filter.js'
import type { Rows } from './joins.js'
import type { Statement } from './statement.js'

/** One key of an order. `null` counts as the largest value. */
export interface Key {
  readonly sql: string
  readonly codec: Codec
  readonly descending: boolean
  readonly nullable: boolean
  /** It is in another table, so no index gives the order. */
  readonly joined: boolean
}

const BY_ID: SortKey = { through: [], field: 'id', direction: 'asc' }

export const isOwnId = (key: SortKey | undefined): boolean => key?.field === 'id' && !key.through.length

/** The keys of a sort, ending in the id, and the joins that they need. */
export function sortKeys(statement: Statement, root: Rows, sort: readonly SortKey[]): { keys: Key[]; joins: string } {
  let joins = ''
  const keys = (isOwnId(sort.at(-1)) ? sort : [...sort, BY_ID]).map(({ through, field, direction }): Key => {
    let rows = root
    for (const [index, hop] of through.entries()) {
      // A foreign key stands for its target's id only if there is nothing to check.
      const plain = !hop.filter && statement.setup.tables.link(rows.table, hop.relationship).relationship.target
      const next = follow(statement, rows, hop, !!plain && field === 'id' && index === through.length - 1)
      const source = next.from.includes(' join ') ? `(${next.from})` : next.from
      if (source) joins += ` left join ${source} on ${next.conditions.join(' and ')}`
      rows = next.rows
    }
    const column = columnOf(rows, field)
    const joined = rows.alias !== root.alias
    const nullable = joined || (column.nullable && column !== root.id)
    const descending = direction === 'desc'
    return { sql: statement.refer(rows.alias, column), codec: column.codec, descending, nullable, joined }
  })
  return { keys, joins }
}

export const orderBy = (keys: readonly Pick<Key, 'sql' | 'descending' | 'nullable'>[]): string =>
  keys
    .map(({ sql, descending, nullable }) =>
      descending ? `${sql} desc${nullable ? ' nulls first' : ''}` : `${sql}${nullable ? ' nulls last' : ''}`,
    )
    .join(', ')

/** The conditions for a key to equal a value, and for it to come later: each of those is one range of an index. */
interface Bound {
  readonly same: string
  readonly later: readonly string[]
  /** Takes in `same` and `later`, where one range can. */
  readonly from?: string | undefined
}

function bound({ sql, descending, nullable }: Key, operand: string | null): Bound {
  if (operand === null) return { same: `${sql} is null`, later: descending ? [`${sql} is not null`] : [] }
  const sign = descending ? '<' : '>'
  const [same, later] = [`${sql} = ${operand}`, `${sql} ${sign} ${operand}`]
  if (nullable && !descending) return { same, later: [later, `${sql} is null`] }
  return { same, later: [later], from: `${sql} ${sign}= ${operand}` }
}

function beyond([first, ...rest]: readonly Bound[]): string {
  if (!first) return 'false'
  if (!rest.length) return `(${first.later.join(' or ') || 'false'})`
  const any = `(${[...first.later, `${first.same} and ${beyond(rest)}`].join(' or ')})`
  return first.from ? `${first.from} and ${any}` : any
}

/**
 * The rows after a position, as disjoint conditions. With one `or` of them, a database would walk an index from its
 * start, or through all the rows that tie on the first key; apart, it seeks straight to each.
 */
export function rangesAfter(statement: Statement, keys: readonly Key[], at: Position, parameter: string): string[] {
  const bounds = keys.map((key, index) => {
    const value = at.values[index] ?? null
    return bound(key, value === null ? null : operandOf(statement, key, value, at.text[index], parameter))
  })
  const [first, ...rest] = bounds
  if (!first || !rest.length || keys[0]?.joined) return [beyond(bounds)]
  return [`${first.same} and ${beyond(rest)}`, ...first.later]
}

function operandOf(statement: Statement, key: Key, value: Value, text: string | null | undefined, parameter: string) {
  // A column may hold an infinity, though no client can write one.
  const usable = typeof value === 'number' || !unusable(value)
  const operand = usable && key.codec.operand(statement, value, (key.codec.exact && text) || undefined)
  if (operand) return operand
  throw failure('invalid_cursor', 'This is not a cursor. Take cursors from the paging links, unchanged.', { parameter })
}
