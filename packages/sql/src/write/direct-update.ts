import type { AnyRecord, Attribute, Id, Value } from 'jsonapi-kit'
import { fieldOf } from 'jsonapi-kit/internal'
import type { Session } from '../connection/session.js'
import type { Draft } from '../connection/setup.js'
import type { DirectWrites } from '../contract/dialect.js'
import { joined } from '../contract/statement.js'
import { columnsAt, type End, namesOf, type Table } from '../mapping/tables.js'
import { among } from '../read/keys.js'
import { type Assignment, checked, sharesColumns, sqlOf } from './assignments.js'
import { comparesAsRead, type Returning, returningOf, runAlone, Targets, unlessRefused } from './direct.js'
import { cellsOf, fillsFor } from './fills.js'
import { linksIn, noTarget } from './input.js'
import { draftOn } from './link-rows.js'

/** Whether an update of these values gives back what a read would find. A foreign key may act on a change to a key. */
export function returningAfter(session: Session, table: Table, values: readonly Assignment[]): Returning | undefined {
  const keys = [...namesOf(table.key), ...table.home.info.primaryKey]
  return values.some(({ column }) => keys.includes(column.name)) ? undefined : returningOf(session, table)
}

/** A write-only value is not compared, and so always counts as a change. */
const isWriteOnly = ({ field }: Assignment) => !!(field as Attribute).writeOnly

/** The values that an input sets, or `undefined` if the row has to be read first. */
function valuesOf(session: Session, table: Table, input: AnyRecord, targets: Targets): Assignment[] | undefined {
  const values: Assignment[] = []
  for (const [name, column] of table.columns) {
    const value = fieldOf(input, name) as Value | null | undefined
    if (value !== undefined && !column.expression) values.push({ column, value, field: column.subject.field })
  }
  for (const [link, [member]] of linksIn(session, table, input)) {
    if (link.holder !== 'parent') return undefined
    // A link of several columns may be empty though some of them are not.
    const own = member ? targets.add(link, member) : columnsAt(link.far[0] as End).length === 1 && noTarget(link, false)
    if (!own) return undefined
    values.push(...own)
  }
  const comparable = values.every((one) => isWriteOnly(one) || comparesAsRead(session, one))
  return values.length && comparable && !sharesColumns(values) ? values.map(checked) : undefined
}

/** Tests that a read gives this value already. */
function holds(statement: Draft, { column, value }: Assignment): string {
  const sql = statement.refer(statement.row, column)
  return value === null ? `${sql} is null` : column.codec.among(statement, sql, [value])
}

/** One update that compares with the stored row itself, and leaves alone what a read gives already. */
export class DirectUpdate {
  private constructor(
    private readonly table: Table,
    private readonly id: Id,
    private readonly returning: Returning,
    private readonly values: readonly Assignment[],
    private readonly targets: Targets,
  ) {}

  static of(session: Session, table: Table, id: Id, input: AnyRecord): DirectUpdate | undefined {
    if (!session.setup.dialect.directWrites || !returningOf(session, table)) return undefined
    const targets = new Targets()
    const values = unlessRefused(() => valuesOf(session, table, input, targets))
    const returning = values && returningAfter(session, table, values)
    return returning && new DirectUpdate(table, id, returning, values, targets)
  }

  #text(statement: Draft, guard?: DirectWrites['alone']): string {
    const { table, values } = this
    const { home, key } = table
    const settings = values.map((one) => {
      const { sql, use } = one.column
      // A read shows all of a text. It may round a number or a date, whose stored digits must then stay.
      const whole = one.value === null || isWriteOnly(one) || (!use.format && /^(text|enum|boolean)$/.test(use.kind))
      const value = sqlOf(statement, one)
      return `${sql} = ${whole || use.key || values.length === 1 ? value : `case when ${holds(statement, one)} then ${sql} else ${value} end`}`
    })
    for (const [column, sql] of cellsOf(statement, home, [], fillsFor(home, 'onUpdate', values)))
      settings.push(`${column} = ${sql}`)
    const conditions = this.targets.conditions(statement)
    if (!values.some(isWriteOnly)) {
      const same = values.map((one) => holds(statement, one))
      conditions.unshift(`(${joined(same, 'and')}) is not true`)
    }
    const itself = among(statement, statement.row, key, [this.id])
    const all = joined(conditions, 'and')
    return `update ${home.sql} set ${settings.join(', ')} where ${itself} and ${guard?.(statement, home.sql, all) ?? all}${this.returning.sql}`
  }

  /** Whether it can run with no transaction, since nothing can fail after it. */
  canRunAlone(session: Session): boolean {
    return session.canWriteAlone && !this.returning.mayThrow
  }

  /** Gives `undefined` if nothing was written. */
  async run(session: Session): Promise<AnyRecord | undefined> {
    const statement = draftOn(session, this.table.home)
    statement.steady = !session.connection.inTransaction
    const [row] = session.connection.inTransaction
      ? await session.query(statement, this.#text(statement))
      : ((await runAlone(session, statement, this.#text(statement, session.setup.dialect.directWrites?.alone))) ?? [])
    return row && this.returning.read(row)
  }
}
