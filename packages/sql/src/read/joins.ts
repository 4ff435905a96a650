import type { Value } from 'jsonapi-kit'
import type { Draft } from '../connection/setup.js'
import { whereAll } from '../contract/statement.js'
import { type Column, columnsAt, type End, type Key, type Link, type Table, tableAt } from '../mapping/tables.js'
import { at, paired, tagged, withAnId } from './keys.js'

/** The records of one type in a statement. Where only their ids are needed, `key` may be a foreign key to them. */
export interface Rows {
  readonly table: Table
  readonly alias: string
  readonly key: Key
  /** A record may be reached many times, as the one author of many articles is. */
  readonly shared?: boolean
  /** The statement reaches only a few of them, as it does from a lookup by id. */
  readonly few?: boolean
  /** The condition at hand is tested row by row, as under `or` or `not`, so no join can start from it. */
  readonly tested?: boolean
}

/** Records, with the `from` clause and the conditions that give them. */
export interface Source {
  readonly rows: Rows
  readonly from: string
  /** `from` has several tables. */
  readonly compound?: boolean
  readonly conditions: readonly string[]
}

/** The rows of a table, for a statement that looks some of them up. */
export function rowsOf(statement: Draft, table: Table): Source {
  const alias = statement.alias()
  return { rows: { table, alias, key: table.key }, from: `${table.home.sql} as ${alias}`, conditions: [] }
}

/** All the records of a type. */
export function allOf(statement: Draft, table: Table): Source {
  const source = rowsOf(statement, table)
  return { ...source, conditions: withAnId(source.rows.alias, table) }
}

/** Whether the columns of an end can stand for the key of its records, in a filter and in a sort. */
const standsForKey = ({ direct, columns, references }: End) =>
  direct && columns.every(({ codec }, index) => codec.type === (references[index] as Column).codec.type)

/** The members that the link rows called `alias` point to. With `idsOnly`, `from` is empty if the key will do. */
function pointedTo(statement: Draft, alias: string, end: End, idsOnly: boolean): Source {
  const table = tableAt(end)
  if (idsOnly && standsForKey(end)) {
    const present = withAnId(alias, { key: end.columns })
    return {
      rows: { table, alias, key: end.columns },
      from: '',
      conditions: [...present, ...tagged(statement, alias, end)],
    }
  }
  const { rows, from } = rowsOf(statement, table)
  return { rows, from, conditions: paired(statement, alias, end, rows.alias, 'records') }
}

/** The members of one type, of all parents. `alias` names the link's rows, which tell the parent. */
export function linked(
  statement: Draft,
  link: Link,
  end: End,
  idsOnly: boolean,
  links = link.home.sql,
): Source & { alias: string } {
  if (link.holder === 'member') {
    const source = allOf(statement, tableAt(end))
    return { ...source, alias: source.rows.alias }
  }
  const alias = statement.alias()
  const { rows, from, conditions } = pointedTo(statement, alias, end, idsOnly)
  if (!from) return { alias, rows, from: `${links} as ${alias}`, conditions }
  return {
    alias,
    rows,
    from: `${links} as ${alias} join ${from} on ${conditions.join(' and ')}`,
    compound: true,
    conditions: [],
  }
}

/** The same for some parents. A pair that a join table holds twice counts once, at its first place. */
export function linkedTo(statement: Draft, link: Link, end: End, parents: readonly Value[], idsOnly: boolean) {
  if (!link.repeats) {
    const source = linked(statement, link, end, idsOnly)
    return { ...source, conditions: [...at(statement, source.alias, link.near, parents), ...source.conditions] }
  }
  const inner = statement.alias()
  const pair = [...new Set([link.near, end].flatMap(columnsAt).map(({ sql }) => sql))].join(', ')
  const first = link.position ? `, min(${link.position.sql}) as ${link.position.sql}` : ''
  const ofParents = whereAll(at(statement, inner, link.near, parents))
  return linked(
    statement,
    link,
    end,
    idsOnly,
    `(select ${pair}${first} from ${link.home.sql} as ${inner}${ofParents} group by ${pair})`,
  )
}

/** The members of one type, of the parent's row. `from` is empty if that row itself holds all that is needed. */
export function reached(statement: Draft, parent: Rows, link: Link, end: End, idsOnly: boolean): Source {
  if (link.holder === 'parent') return pointedTo(statement, parent.alias, end, idsOnly)
  const source = linked(statement, link, end, idsOnly)
  return {
    ...source,
    conditions: [...paired(statement, source.alias, link.near, parent.alias, 'links'), ...source.conditions],
  }
}
