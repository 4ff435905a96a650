import type { Draft } from '../connection/setup.js'
import type { Fill } from '../contract/declared.js'
import { type Column, codecOf, type Home } from '../mapping/tables.js'
import { type Assignment, checked, sqlOf } from './assignments.js'

// The values that an ORM gives the columns which a write leaves out, such as a default or the time of the last update.

/** What an ORM makes for one row, by column. */
export type Fills = ReadonlyMap<string, Fill>

export function fillsFor({ declared }: Home, when: 'onCreate' | 'onUpdate', given: readonly Assignment[]): Fills {
  const fills = new Map<string, Fill>()
  let now: Date | undefined
  for (const [name, { [when]: make }] of declared) {
    if (!make || given.some(({ column }) => column.name === name)) continue
    now ??= new Date()
    fills.set(name, make(now))
  }
  return fills
}

/** The parts of a new row's id that are among `fills`. Not every database can say afterwards what they were. */
export const filledKey = (key: readonly Column[], fills: Fills): Assignment[] =>
  key.flatMap((column) => {
    const fill = fills.get(column.name)
    if (!fill || !('value' in fill)) return []
    const { value } = fill
    const asText = column.use.kind === 'text' && (typeof value === 'number' || typeof value === 'bigint')
    return typeof value === 'object' ? [] : checked({ column, value: asText ? `${value}` : value, field: 'id' })
  })

function sqlOfFill(statement: Draft, { info, declared }: Home, name: string, fill: Fill): string {
  // A literal such as 'now' in the application's SQL would keep the value that it had when it was prepared.
  if (!('value' in fill)) statement.steady = false
  if (fill.sql !== undefined || !('value' in fill)) return statement.embed(fill.sql)
  const column = info.columns.find((one) => one.name === name)
  const codec = codecOf(statement.setup.dialect, info, fill.use, column, declared.get(name))
  const reason = codec ? codec.refusal(fill.value) : `It is of type ${column?.type}.`
  if (codec && !reason) return codec.write(statement, fill.value)
  throw new TypeError(`${info.name}.${name} cannot hold the value that the ORM's schema gives it. ${reason}`)
}

/** The quoted name and the SQL of each column that a write sets in one row. */
export function cellsOf(
  statement: Draft,
  home: Home,
  values: readonly Assignment[],
  fills: Fills,
): (readonly [column: string, sql: string])[] {
  const cells = values.map((one) => [one.column.sql, sqlOf(statement, one)] as const)
  for (const [name, fill] of fills) {
    if (!values.some(({ column }) => column.name === name))
      cells.push([statement.setup.dialect.quote(name), sqlOfFill(statement, home, name, fill)])
  }
  return cells
}

/** What follows `set` in an update of these values. */
export const settings = (statement: Draft, home: Home, values: readonly Assignment[]): string[] =>
  cellsOf(statement, home, values, fillsFor(home, 'onUpdate', values)).map(([column, sql]) => `${column} = ${sql}`)
