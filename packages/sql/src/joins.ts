import type { Value } from 'jsonapi-kit'
import type { Statement } from './statement.js'
import type { Column, End, Link, Table } from './tables.js'

/** The records of one type in a statement. Where only their ids are needed, `id` may be a foreign key to them. */
export interface Rows {
  readonly table: Table
  readonly alias: string
  readonly id: Column
}

/** Records, with the `from` clause and the conditions that give them. */
export interface Source {
  readonly rows: Rows
  readonly from: string
  readonly conditions: readonly string[]
}

export function allOf(statement: Statement, table: Table): Source {
  const alias = statement.alias()
  return { rows: { table, alias, id: table.id }, from: `${table.name.sql} as ${alias}`, conditions: [] }
}

/** Tests a column for any of some values. One that it cannot hold matches nothing. */
export function among(statement: Statement, alias: string, column: Column, values: readonly Value[]): string {
  const { codec } = column
  const held: unknown[] = []
  for (const value of values) if (!codec.refusal(value)) held.push(codec.write(value))
  if (!held.length) return 'false'
  const sql = statement.refer(alias, column)
  return held.length === 1 ? `${sql} = ${statement.bind(held[0])}` : statement.setup.dialect.oneOf(statement, sql, held)
}

/** The condition that picks one type's rows of a polymorphic link, if it is one. */
export const tagged = (statement: Statement, alias: string, { tag }: End): string[] =>
  tag ? [`${alias}.${tag.column.sql} = ${statement.bind(tag.value)}`] : []

/** The rows of a link that have one of these ids at an end. */
export const at = (statement: Statement, alias: string, end: End, ids: readonly Value[]): string[] => [
  among(statement, alias, end.id, ids),
  ...tagged(statement, alias, end),
]

/**
 * Looks up one key by another. A polymorphic key may be a text that holds integers, so the known one is cast, which
 * keeps the index on the wanted one in use, and only in the rows that `guards` admit, since a cast can fail.
 */
function lookUp(wanted: string, column: Column, known: string, by: Column, guards: readonly string[]): string[] {
  const { type } = column.codec
  if (type === by.codec.type) return [`${wanted} = ${known}`, ...guards]
  const cast = `cast(${known} as ${type})`
  return [`${wanted} = ${guards.length ? `case when ${guards.join(' and ')} then ${cast} end` : cast}`]
}

/** The members that the link rows called `alias` point to. With `idsOnly`, `from` is empty if the key will do. */
function pointedTo(statement: Statement, alias: string, end: End, idsOnly: boolean): Source {
  const table = statement.setup.tables.table(end.type.name)
  const key = statement.refer(alias, end.id)
  const guards = tagged(statement, alias, end)
  if (idsOnly && end.id.codec.type === table.id.codec.type) {
    const conditions = end.id.nullable ? [`${key} is not null`, ...guards] : guards
    return { rows: { table, alias, id: end.id }, from: '', conditions }
  }
  const { rows, from } = allOf(statement, table)
  return { rows, from, conditions: lookUp(statement.refer(rows.alias, table.id), table.id, key, end.id, guards) }
}

/** The members of one type, of all parents. `alias` names the link's rows, which tell the parent. */
export function linked(statement: Statement, link: Link, end: End, idsOnly: boolean): Source & { alias: string } {
  if (link.holder === 'member') {
    const source = allOf(statement, statement.setup.tables.table(end.type.name))
    return { ...source, alias: source.rows.alias }
  }
  const alias = statement.alias()
  const links = `${link.table.sql} as ${alias}`
  const { rows, from, conditions } = pointedTo(statement, alias, end, idsOnly)
  if (!from) return { alias, rows, from: links, conditions }
  return { alias, rows, from: `${links} join ${from} on ${conditions.join(' and ')}`, conditions: [] }
}

/** The members of one type, of the parent's row. `from` is empty if that row itself holds all that is needed. */
export function reached(statement: Statement, parent: Rows, link: Link, end: End, idsOnly: boolean): Source {
  if (link.holder === 'parent') return pointedTo(statement, parent.alias, end, idsOnly)
  const { alias, rows, from, conditions } = linked(statement, link, end, idsOnly)
  const { id } = link.near
  const ofParent = lookUp(statement.refer(alias, id), id, statement.refer(parent.alias, parent.id), parent.id, [])
  return { rows, from, conditions: [...ofParent, ...tagged(statement, alias, link.near), ...conditions] }
}
