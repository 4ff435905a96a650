import type { Dialect } from '../contract/dialect.js'

/** The statements that SQLite and PostgreSQL spell alike. */
export const standardSql = {
  quote: (name) => `"${name.replaceAll('"', '""')}"`,
  orderBy: (sql, descending, nullable) =>
    descending ? `${sql} desc${nullable ? ' nulls first' : ''}` : `${sql}${nullable ? ' nulls last' : ''}`,
} satisfies Partial<Dialect>

/** What follows the table in an `insert`. */
export const valuesClause = (columns: readonly string[], rows: readonly (readonly string[])[]): string =>
  columns.length
    ? `(${columns.join(', ')}) values ${rows.map((row) => `(${row.join(', ')})`).join(', ')}`
    : 'default values'

export const asText = (sql: string): string => `cast(${sql} as text)`
