import type { AnyRecord, ByteBudget } from 'jsonapi-kit'
import type { Draft } from '../connection/setup.js'
import type { RawRow } from '../contract/statement.js'
import type { Column, Table } from '../mapping/tables.js'
import type { Add } from './keys.js'

/** A value may be this many times its share of the budget, so that rows of uneven size still take one statement. */
const SLACK = 2

/** Values of up to this size are never held back, and columns that hold no longer ones are not measured. */
const SHORT = 255

/** The size of the values that were left out of a record. */
export interface Held {
  /** Of those that take at least this much in a response. */
  readonly sure: number
  /** Of those that may take less, as JSON does that is stored with spaces. */
  readonly unsure: number
}

/** The SQL of a value's size, if its column may hold long ones. */
export function sizeOf({ setup }: Draft, { use, info }: Column, sql: string): string | undefined {
  const isLong = (use.kind === 'text' || use.kind === 'json') && !use.key && (info?.length ?? Infinity) > SHORT
  return isLong ? setup.dialect.size(sql, use, info) : undefined
}

/** Keeps the statements of one read from giving much more than its budget, by holding back long values. */
export class Scale {
  constructor(
    readonly budget: ByteBudget,
    /** The most rows that the budget is shared between. */
    private readonly rows = 1,
    readonly held = new Map<AnyRecord, Held>(),
  ) {}

  /** This scale for a statement of up to so many rows, or for one of so many parts of a read. */
  per(count: number): Scale {
    return new Scale(this.budget, this.rows * count, this.held)
  }

  /** The size past which one of so many values of a row is held back. */
  longest(values: number): number {
    const share = Math.floor((SLACK * this.budget.bytes) / (this.rows * values)) || 0
    return Math.min(Math.max(SHORT, share), 2 ** 31 - 1)
  }

  /**
   * Gives what to select for each of these attributes that may be long and is going to be sent, and the function that
   * notes what a row came without.
   */
  select(statement: Draft, table: Table, alias: string, names: readonly string[], add: Add) {
    const sent = this.budget.sent(table.type.name)
    const long = names.flatMap((name) => {
      const column = table.columns.get(name) as Column
      const sql = sent.includes(name) && statement.refer(alias, column)
      const size = sql && sizeOf(statement, column, sql)
      if (!size) return []
      // An ORM may turn a long text into any value.
      const sure = column.use.kind === 'text' && !column.home.declared.get(column.name)?.codec
      return { name, value: column.codec.select(sql), size, sure }
    })
    if (!long.length) return undefined
    const longest = this.longest(long.length)
    const [sure, unsure] = [true, false].map((wanted) => {
      const sizes = long
        .filter(({ sure }) => sure === wanted)
        .map(({ size }) => `case when ${size} > ${longest} then ${size} else 0 end`)
      return sizes.length ? add(sizes.join(' + ')) : undefined
    })
    return {
      values: new Map(long.map(({ name, value, size }) => [name, `case when ${size} <= ${longest} then ${value} end`])),
      note: (row: RawRow, record: Record<string, unknown>): void => {
        const held = { sure: sure ? Number(row[sure]) : 0, unsure: unsure ? Number(row[unsure]) : 0 }
        if (!held.sure && !held.unsure) return
        // A value that was not fetched must not pass for an empty one.
        for (const { name } of long) if (record[name] === null) delete record[name]
        this.held.set(record, held)
      },
    }
  }
}
