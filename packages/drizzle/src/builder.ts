import { type SQL, type SQLWrapper, sql } from 'drizzle-orm'
import { mistake } from 'jsonapi-kit/internal'
import { type Builder, bindOwn, type Dialect, Statement } from 'jsonapi-kit/internal/sql'
import type { Db } from './internals.js'
import type { Described } from './sources.js'

/** An expression on the row at hand, whose table has an alias in the store's statement. */
export class RowSql {
  constructor(
    readonly where: string,
    readonly expression: SQLWrapper,
    readonly table: Described,
    readonly column: (name: string) => unknown,
  ) {}
}

/** Stands around each name while an expression is written, so that a text which looks like one is left alone. */
const MARK = '\uFFFF'
const DOTTED_NAMES = /\uFFFF[^\uFFFF]*\uFFFF(?:\.\uFFFF[^\uFFFF]*\uFFFF)*/g

export function drizzleBuilder(dialect: Dialect, own: Db['dialect']): Builder<SQLWrapper | RowSql> {
  function write(statement: Statement, expression: unknown, row?: RowSql): string {
    const text = sql`${expression}`.toQuery({
      casing: own.casing,
      escapeName: (name) => `${MARK}${name}${MARK}`,
      escapeParam: (_, value) => bindOwn(dialect, statement, value),
      escapeString: (value) => own.escapeString(value),
    }).sql
    return text.replace(DOTTED_NAMES, (found) => {
      const names = found.slice(1, -1).split(`${MARK}.${MARK}`)
      if (row) {
        const path = row.table.schema === undefined ? [row.table.name] : [row.table.schema, row.table.name]
        const [column, ...more] = names.slice(path.length)
        if (path.every((name, index) => name === names[index]) && column !== undefined && !more.length)
          return write(statement, row.column(column) as SQL)
      }
      return names.map(dialect.quote).join('.')
    })
  }
  return {
    table: (_, name) => ({ schema: undefined, name }),
    column: (_, name) => name,
    raw: (text) => sql.raw(text),
    embed(statement, expression) {
      if (!(expression instanceof RowSql)) return `(${write(statement, expression)})`
      const text = write(statement, expression.expression, expression)
      refuseOwnTable(dialect, expression, text)
      return `(${text})`
    },
  }
}

/** In a subquery on the row's own table, nothing would tell the inner row's columns from the outer one's. */
function refuseOwnTable({ quote }: Dialect, { where, table }: RowSql, text: string): void {
  const name = table.schema === undefined ? quote(table.name) : `${quote(table.schema)}.${quote(table.name)}`
  const parts = text.split(name)
  const isAliased = (after: string) => /^\s+(as\s+)?["`]/i.test(after)
  if (parts.slice(1).some((after, index) => /\b(from|join)\s+$/i.test(`${parts[index]}`) && !isAliased(after)))
    mistake(where, `its SQL selects from ${table.name}, the row's own table. Give that an alias() there.`)
}

/** Throws now what writing an expression would throw at its first use. */
export const tryOut = (builder: Builder, row: RowSql): void => void builder.embed(new Statement(), row)
