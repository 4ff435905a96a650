import { Column, getTableColumns, getViewSelectedFields, is, SQL, Table, View, ViewBaseConfig } from 'drizzle-orm'
import { MySqlTable, getTableConfig as mysqlConfig } from 'drizzle-orm/mysql-core'
import { PgTable, getTableConfig as pgConfig } from 'drizzle-orm/pg-core'
import { type SQLiteTable, getTableConfig as sqliteConfig } from 'drizzle-orm/sqlite-core'
import type { AnyField, Source } from './mapping.js'

export interface ForeignKey {
  readonly columns: readonly AnyField[]
  readonly target: Source
  readonly references: readonly AnyField[]
}

/** A table or a view of a Drizzle schema, whatever its database is. */
export interface Described {
  readonly schema: string | undefined
  readonly name: string
  /** By their keys. */
  readonly fields: ReadonlyMap<string, AnyField>
  readonly primaryKey: readonly AnyField[]
  readonly foreignKeys: readonly ForeignKey[]
}

export const isSource = (value: unknown): value is Source => is(value, Table) || is(value, View)

export const isField = (value: unknown): value is AnyField => is(value, Column) || is(value, SQL.Aliased)

/** Drizzle gives out copies of a column, such as for a table's constraints. This name is the same in all of them. */
export const identityOf = (field: AnyField): string => (is(field, Column) ? field.name : field.fieldAlias)

export const configOf = (table: Table) =>
  is(table, PgTable) ? pgConfig(table) : is(table, MySqlTable) ? mysqlConfig(table) : sqliteConfig(table as SQLiteTable)

export function describe(source: Source): Described {
  if (!is(source, Table)) {
    const { schema, name } = Reflect.get(source, ViewBaseConfig) as Pick<Described, 'schema' | 'name'>
    const fields = Object.entries(getViewSelectedFields(source)).filter(([, field]) => isField(field))
    return { schema, name, fields: new Map(fields as [string, AnyField][]), primaryKey: [], foreignKeys: [] }
  }
  const config = configOf(source)
  const columns = getTableColumns(source)
  return {
    schema: 'schema' in config ? config.schema : undefined,
    name: config.name,
    fields: new Map(Object.entries(columns)),
    primaryKey: config.primaryKeys[0]?.columns ?? Object.values(columns).filter(({ primary }) => primary),
    foreignKeys: config.foreignKeys.map((key) => {
      const { columns, foreignTable, foreignColumns } = key.reference()
      return { columns, target: foreignTable, references: foreignColumns }
    }),
  }
}
