import { failure, type Position, type ResourceType, type RowPosition, type SortKey, type Value } from 'jsonapi-kit'
import { BY_ID, isOwnId } from 'jsonapi-kit/internal'
import type { Draft } from '../connection/setup.js'
import type { Place } from '../contract/codec.js'
import { isEndOfTime } from '../dialects/dates.js'
import { unusable } from '../dialects/refusals.js'
import { type Column, idFrom, partsOf } from '../mapping/tables.js'
import { withAggregate } from './aggregates.js'
import { columnsOf, follow, narrowed } from './filter.js'
import type { Rows } from './joins.js'

/** One term of an order. `null` counts as the largest value. */
export interface Term {
  /** What is compared. */
  readonly sql: string
  /** The column as it is stored. */
  readonly stored: string
  readonly column: Column
  readonly descending: boolean
  readonly nullable: boolean
  /** It is in another table, or is counted there, so no index gives the order. */
  readonly joined: boolean
}

/** The terms of one key of a sort. An id has one for each of its columns. */
export interface Terms {
  readonly terms: readonly Term[]
  /** The type whose id it is, if it is one. */
  readonly idOf: ResourceType | undefined
}

export function termOf(
  statement: Draft,
  alias: string,
  column: Column,
  descending: boolean,
  nullable: boolean,
  joined = false,
): Term {
  const stored = statement.refer(alias, column)
  const { order } = column.codec
  return { sql: order?.(stored) ?? stored, stored, column, descending, nullable: nullable || !!order, joined }
}

/** The keys of a sort, ending in the id, and the joins that they need. */
export function sortKeys(statement: Draft, root: Rows, sort: readonly SortKey[]): { keys: Terms[]; joins: string } {
  let joins = ''
  const keys = (isOwnId(sort.at(-1)) ? sort : [...sort, BY_ID]).map(({ through, field, direction, counted }): Terms => {
    let rows = root
    for (const [index, hop] of through.entries()) {
      // A foreign key stands for its target's id only if there is nothing to check.
      const { relationship, far } = statement.setup.tables.link(rows.table, hop.relationship)
      const plain = !hop.filter && !!relationship.target && far[0]?.columns.length === 1
      const next = follow(statement, rows, hop, plain && field === 'id' && index === through.length - 1)
      if (next.from)
        joins += ` left join ${next.compound ? `(${next.from})` : next.from} on ${next.conditions.join(' and ')}`
      rows = next.rows
    }
    const joined = rows.alias !== root.alias
    const holder = withAggregate(statement, rows, field, counted, narrowed, joined)
    const terms = columnsOf(holder, field).map((column) => {
      const nullable = joined || (column.nullable && !root.key.includes(column))
      return termOf(statement, rows.alias, column, direction === 'desc', nullable, joined || holder !== rows)
    })
    return { terms, idOf: field === 'id' ? rows.table.type : undefined }
  })
  return { keys, joins }
}

export const termsOf = (keys: readonly Terms[]): Term[] => keys.flatMap(({ terms }) => terms)

export const orderBy = ({ setup }: Draft, terms: readonly Pick<Term, 'sql' | 'descending' | 'nullable'>[]): string =>
  terms.map(({ sql, descending, nullable }) => setup.dialect.orderBy(sql, descending, nullable)).join(', ')

/** Selects where a row stands in a term's order. */
export function selectPlace({ sql, stored, column: { codec } }: Term): string {
  return codec.order ? `case when ${sql} is not null then ${codec.exact(stored)} end` : codec.exact(stored)
}

/** A key's plain value, if a cursor that holds it would be read back as just that. */
function plainValue({ terms, idOf }: Terms, places: readonly Place[]): Value | undefined {
  const values = places.map(({ value }) => value)
  if (values.includes(undefined)) return undefined
  const value = idFrom(values)
  if (idOf) return idOf.id.decode(idOf.id.encode(value)) === value ? value : undefined
  const { field } = (terms[0] as Term).column.subject
  const known = field !== 'id' && field.kind === 'enum' ? field.values : undefined
  return known && !known.includes(value as string) ? undefined : value
}

/** Where a row stands, from what `selectPlace` gave for each term. */
export function positionAt(keys: readonly Terms[], raws: readonly unknown[]): RowPosition {
  const left = [...raws]
  const [values, native] = [[] as (Value | null)[], [] as (string | undefined)[]]
  for (const key of keys) {
    const own = left.splice(0, key.terms.length)
    const places = own.includes(null) ? undefined : key.terms.map(({ column }, index) => column.codec.place(own[index]))
    const value = places && plainValue(key, places)
    values.push(value ?? null)
    native.push(places && value === undefined ? `${idFrom(places.map((place) => place.native))}` : undefined)
  }
  return native.some((one) => one !== undefined) ? { values, native } : { values }
}

/** For each term, the rows that stand at a position and after it. */
function boundsAt(statement: Draft, keys: readonly Terms[], position: Position, parameter: string): Bound[] {
  return keys.flatMap(({ terms, idOf }, index) => {
    const native = position.native?.[index]
    const value = native ?? position.values[index] ?? null
    if (value === null) return terms.map((term) => bound(term, null))
    // A column may hold an infinity, though no client can write one.
    const usable = typeof value === 'number' || isEndOfTime(value) || !unusable(value)
    const parts = usable
      ? partsOf(
          terms.map(({ column }) => column),
          value,
        )
      : undefined
    return terms.map((term, place) => {
      const { codec } = term.column
      const part = parts?.[place]
      const text = (idOf || native !== undefined ? undefined : position.text[index]) ?? `${part}`
      const operand =
        part === undefined
          ? undefined
          : native === undefined
            ? codec.atValue(statement, part, text)
            : codec.atNative(statement, text)
      const sql = (native !== undefined && codec.comparedAt?.(term.stored, text)) || term.sql
      if (operand) return bound({ ...term, sql }, codec.order && !codec.placed ? codec.order(operand) : operand)
      throw failure('invalid_cursor', 'This is not a cursor. Take cursors from the paging links, unchanged.', {
        parameter,
      })
    })
  })
}

/** The conditions for a term to equal a value, and for it to come later: each of those is one range of an index. */
interface Bound {
  readonly same: string
  readonly later: readonly string[]
  /** Takes in `same` and `later`, where one range can. */
  readonly from?: string | undefined
}

function bound({ sql, descending, nullable }: Term, operand: string | null): Bound {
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
export function rangesAfter(statement: Draft, keys: readonly Terms[], position: Position, parameter: string): string[] {
  const terms = termsOf(keys)
  const bounds = boundsAt(statement, keys, position, parameter)
  const [first, ...rest] = bounds
  // No index has the order of another table, or of an expression.
  if (!first || !rest.length || terms[0]?.joined || terms[0]?.column.codec.order) return [beyond(bounds)]
  return [`${first.same} and ${beyond(rest)}`, ...first.later]
}
