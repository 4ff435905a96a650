import type { AnyRecord } from 'jsonapi-kit'
import { faultBehind, missingId } from '../connection/errors.js'
import type { Session } from '../connection/session.js'
import type { Draft } from '../connection/setup.js'
import { joined, type RawRow } from '../contract/statement.js'
import { type Column, namesOf, type Table } from '../mapping/tables.js'
import { type Assignment, sharesColumns } from './assignments.js'
import { comparesAsRead, type Returning, returningOf, runAlone, Targets, unlessRefused } from './direct.js'
import { cellsOf, filledKey, fillsFor } from './fills.js'
import { linksIn, noTarget } from './input.js'
import { completed, mayMeetTakenId, ownValues, withoutYielding } from './new-row.js'

/** Half of the parameters that every driver takes in one statement. The rest is room for the last row and the targets. */
const MOST_PARAMETERS = 16_000

/** Targets with a key of several columns take parameters of their own, and make a long condition. */
const MOST_ROWS = 1000

/** The refusals that the long way would get from the same insert. A second try would use up another number of a sequence. */
const CONSTRAINTS = ['unique', 'notNull', 'check', 'foreignKey', 'conflict'] as const

/** The record of a row that an insert gave back. */
export function createdRecord({ type }: Table, { read }: Returning, row: RawRow): AnyRecord {
  const record = read(row)
  if (record.id === null) throw missingId(type)
  return record
}

/** The values of a new row, or `undefined` if making it takes more than the insert. */
function valuesOf(session: Session, table: Table, input: AnyRecord, targets: Targets): Assignment[] | undefined {
  return unlessRefused(() => {
    const given = ownValues(table, input)
    for (const [link, [member]] of linksIn(session, table, input)) {
      const held = link.holder === 'parent'
      const values = member ? held && targets.add(link, member) : held ? noTarget(link, true) : []
      if (!values) return undefined
      given.push(...values)
    }
    const values = withoutYielding(given)
    return sharesColumns(values) ? undefined : completed(session.setup.tables, table, values)
  })
}

/** Adds the parts of the id that an ORM makes, and gives the values with the SQL of each column. */
function rowOf(statement: Draft, { home, key }: Table, given: readonly Assignment[]) {
  const fills = fillsFor(home, 'onCreate', given)
  const values = fills.size ? [...given, ...filledKey(key, fills)] : given
  return { values, cells: cellsOf(statement, home, values, fills) }
}

/** Whether a column of the key is sure to get a value that is read as an id. An empty text is none. */
function getsId({ name, nullable, codec }: Column, values: readonly Assignment[]): boolean {
  const given = values.find(({ column }) => column.name === name)
  return given ? given.value !== null && given.value !== '' : !nullable && /^(int8|uuid)$/.test(codec.type)
}

/** One insert that checks the targets of its links itself. */
export class DirectCreate {
  private constructor(
    private readonly table: Table,
    private readonly returning: Returning,
    private readonly given: readonly Assignment[],
    private readonly targets: Targets,
  ) {}

  static of(session: Session, table: Table, input: AnyRecord): DirectCreate | undefined {
    const returning = session.setup.dialect.directWrites && returningOf(session, table)
    const targets = new Targets()
    const values = returning && valuesOf(session, table, input, targets)
    return values && new DirectCreate(table, returning, values, targets)
  }

  #text(cells: readonly (readonly [string, string])[], condition: string): string {
    const columns = cells.length ? ` (${cells.map(([column]) => column).join(', ')})` : ''
    const row = cells.map(([, sql]) => sql).join(', ')
    return `insert into ${this.table.home.sql}${columns} select ${row} where ${condition}${this.returning.sql}`
  }

  /** Runs it with no transaction, if nothing can fail after it. Gives `undefined` if nothing was written. */
  async alone(session: Session): Promise<AnyRecord | undefined> {
    const { table, returning } = this
    const alone = session.canWriteAlone && !returning.mayThrow && session.setup.dialect.directWrites?.alone
    if (!alone) return undefined
    const statement = session.draft()
    statement.steady = true
    const { values, cells } = rowOf(statement, table, this.given)
    if (!table.key.every((column) => getsId(column, values))) return undefined
    const text = this.#text(cells, alone(statement, table.home.sql, joined(this.targets.conditions(statement), 'and')))
    const [row] = (await runAlone(session, statement, text, CONSTRAINTS)) ?? []
    return row && returning.read(row)
  }

  /** Runs it in a transaction. Gives `undefined` if nothing was written. */
  async within(session: Session): Promise<AnyRecord | undefined> {
    // An error is final here, and the server may refuse a value of another type before it looks for a missing target.
    if (!this.given.every((one) => one.value === null || comparesAsRead(session, one))) return undefined
    const statement = session.draft()
    const { cells } = rowOf(statement, this.table, this.given)
    const text = this.#text(cells, joined(this.targets.conditions(statement), 'and'))
    const [row] = await session.query(statement, text)
    return row && createdRecord(this.table, this.returning, row)
  }
}

/** Whether a row could point to a later one of its table by something that is no link. One insert would let that pass. */
function mayPointAhead({ home: { info, declared }, key, columns }: Table): boolean {
  const unchecked = [
    ...namesOf([...key, ...columns.values()]),
    ...info.columns
      .filter(({ name, hasDefault }) => hasDefault || declared.get(name)?.onCreate)
      .map(({ name }) => name),
  ]
  return info.foreignKeys.some(
    ({ target, columns }) => target.name === info.name && columns.some((name) => unchecked.includes(name)),
  )
}

/**
 * Adds several records with one insert, as if one after the other. If it cannot, or if any of them fails, it writes
 * nothing and gives `undefined`.
 */
export async function createAll(
  session: Session,
  table: Table,
  inputs: readonly AnyRecord[],
): Promise<AnyRecord[] | undefined> {
  const returning = session.setup.dialect.directWrites && returningOf(session, table)
  if (!returning || mayPointAhead(table) || inputs.some((input) => mayMeetTakenId(table, input))) return undefined
  try {
    return await session.transaction(async (inner) => {
      const records: AnyRecord[] = []
      while (records.length < inputs.length) {
        const rows = await insertSome(inner, table, returning, inputs.slice(records.length, records.length + MOST_ROWS))
        for (const row of rows) records.push(createdRecord(table, returning, row))
      }
      return records
    })
  } catch (error) {
    if (faultBehind(session.setup, error)?.kind === 'down') throw error
    return undefined
  }
}

const oneByOne = () => new Error('These records have to be added one by one.')

/** Inserts as many of the records as fit in a statement. The server gives the rows back in the order of their values. */
async function insertSome(session: Session, table: Table, returning: Returning, inputs: readonly AnyRecord[]) {
  const { home, key } = table
  const [statement, targets] = [session.draft(), new Targets()]
  const rows: Map<string, string>[] = []
  // A column that no row gives may be one that only the database can write, but even that takes `default`.
  const columns = new Set([(key[0] as Column).sql])
  for (const input of inputs) {
    const values = valuesOf(session, table, input, targets)
    if (!values) throw oneByOne()
    const { cells } = rowOf(statement, table, values)
    for (const [column] of cells) columns.add(column)
    rows.push(new Map(cells))
    if (statement.size > MOST_PARAMETERS) break
  }
  // The insert would find out only after using up numbers of a sequence.
  if (targets.mayMissFrom(table)) {
    const asking = session.draft()
    if (!(await session.query(asking, `select 1 as found where ${joined(targets.conditions(asking), 'and')}`)).length)
      throw oneByOne()
  }
  const names = [...columns]
  const lists = rows.map((row) => names.map((name) => row.get(name) ?? 'default'))
  const insert = `insert into ${home.sql} ${session.setup.dialect.directWrites?.rows(statement, names, lists)}`
  const found = `cast(${joined(targets.conditions(statement), 'and')} as text) as found`
  const written = await session.query(statement, `${insert}${returning.sql}, ${found}`)
  if (written.length !== rows.length || written[0]?.found !== 'true') throw oneByOne()
  return written
}
