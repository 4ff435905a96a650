import { type AnyIdentifier, type Id, JsonApiError } from 'jsonapi-kit'
import { faultOf, translate } from '../connection/errors.js'
import type { Session } from '../connection/session.js'
import type { Draft } from '../connection/setup.js'
import { isUnique } from '../contract/catalog.js'
import type { Fault } from '../contract/dialect.js'
import type { RawRow } from '../contract/statement.js'
import { type Column, type End, farEnd, type Link, namesOf, type Table, tableAt } from '../mapping/tables.js'
import { among } from '../read/keys.js'
import { SelectList } from '../read/select-list.js'
import { select, type ToRecord } from '../read/selection.js'
import type { Assignment } from './assignments.js'
import { draftOn } from './link-rows.js'
import { lockFor, pointingTo } from './targets.js'

// A direct write is one statement that checks its own conditions and gives its record back. It only ever succeeds or
// changes nothing. Whatever it leaves undecided goes the long way, which therefore words each refusal.

/** How a write to a table gives its record back. */
export interface Returning {
  /** The clause, with a space before it. */
  readonly sql: string
  readonly read: ToRecord
  /** `read` calls a function of the application's, and so may throw. */
  readonly mayThrow: boolean
}

const returnings = new WeakMap<Table, Returning | undefined>()

/** Gives `undefined` if a read after the write could find anything but the row that `returning` shows. */
export function returningOf(session: Session, table: Table): Returning | undefined {
  if (!returnings.has(table)) returnings.set(table, makeReturning(session, table))
  return returnings.get(table)
}

function makeReturning(session: Session, table: Table): Returning | undefined {
  const { type, home, key, readable } = table
  const { info } = home
  const immediate = { ...info, indexes: info.indexes.filter(({ deferrable }) => !deferrable) }
  if (!info.plain || !isUnique(immediate, namesOf(key)) || !key.every(({ codec }) => codec.strict)) return undefined
  const ends = type.relationships.flatMap((relationship) => {
    const link = session.setup.tables.links.get(relationship)
    return link?.holder === 'parent' ? link.far : []
  })
  // A subquery in `returning` sees the tables as they were before the write.
  if (readable.some(({ column }) => column.expression) || !ends.every(({ direct }) => direct)) return undefined
  const statement = draftOn(session, home)
  const list = new SelectList()
  const read = select(statement, { table, alias: statement.row, key }, list.add, undefined)
  const columns = [...key, ...readable.map(({ column }) => column), ...ends.flatMap(({ columns }) => columns)]
  const mayThrow = columns.some(({ codec }) => codec.converts)
  return statement.size ? undefined : { sql: ` returning ${list.sql}`, read, mayThrow }
}

/** Whether a test in SQL tells just what a read would, about whether the column has this value. */
export const comparesAsRead = ({ setup }: Session, { column: { use, info, codec }, value }: Assignment): boolean =>
  !!info && !codec.converts && !!setup.dialect.directWrites?.comparesAsRead(use, info, value === null)

/** The records that the links of a direct write point to, which its statement has to find. */
export class Targets {
  readonly #wanted = new Map<End, { readonly link: Link; readonly ids: Set<Id> }>()

  /**
   * Whether the conditions may fail for targets that single inserts into this table would find: one that an earlier row
   * of the run makes, or one that row security hides from a lock.
   */
  mayMissFrom({ home }: Table): boolean {
    return [...this.#wanted].some(([end, { link }]) => {
      const target = tableAt(end).home
      return target === home || (!!lockFor(link, end) && !target.info.plain)
    })
  }

  /** Gives the values of a to-one's columns, or `undefined` if its target has to be read first. */
  add(link: Link, { type, id }: AnyIdentifier): Assignment[] | undefined {
    const end = farEnd(link, type)
    const alike = end.columns.every(
      ({ codec }, index) => codec.type === (end.references[index] ?? { codec }).codec.type,
    )
    if (!end.direct || !alike || end.table?.home.info.view || lockFor(link, end) === 'change') return undefined
    if (end.table) this.#wanted.set(end, { link, ids: (this.#wanted.get(end)?.ids ?? new Set<Id>()).add(id) })
    return pointingTo(link, end, { id, values: [] })
  }

  /** The conditions that they all exist. These also keep each that no foreign key keeps. */
  conditions(statement: Draft): string[] {
    return [...this.#wanted].map(([end, { link, ids }]) => {
      const [{ home, key }, alias] = [tableAt(end), `target_${statement.alias()}`]
      const lock = lockFor(link, end) && home.lockable ? statement.setup.dialect.locks.keep : ''
      const rows = `from ${home.sql} as ${alias} where ${among(statement, alias, key, [...ids])}${lock}`
      if (ids.size === 1) return `exists (select 1 ${rows})`
      const list = key.map((column: Column) => statement.refer(alias, column))
      return `(select count(distinct found) from (select ${list} ${rows}) as found) = ${ids.size}`
    })
  }
}

/** Gives `undefined` in place of a refusal, since the long way may find another one first. */
export function unlessRefused<Result>(prepare: () => Result | undefined): Result | undefined {
  try {
    return prepare()
  } catch (error) {
    if (error instanceof JsonApiError) return undefined
    throw error
  }
}

/**
 * Runs a direct write with no transaction. Gives `undefined` if it gave way to a lock, or failed in a way that is not
 * `final`. Nothing is written then.
 */
export async function runAlone(
  session: Session,
  statement: Draft,
  text: string,
  final: readonly Fault['kind'][] = [],
): Promise<RawRow[] | undefined> {
  const { setup } = session
  try {
    return await session.query(statement, text + setup.dialect.directWrites?.aloneEnding)
  } catch (error) {
    const fault = faultOf(setup, error)
    const timedOut = fault?.kind === 'busy' && !fault.locked && !fault.outrun
    if (!fault || fault.kind === 'down' || timedOut || final.includes(fault.kind))
      throw translate(setup, error, 'write')
    return undefined
  }
}
