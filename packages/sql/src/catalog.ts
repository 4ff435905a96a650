import type { Relationship } from 'jsonapi-kit'
import { INVERSE_HINT } from './compile-mapping.js'
import type { Dialect, Run } from './dialect.js'
import { notAmong } from './mistakes.js'
import type { Tables } from './tables.js'

/**
 * Asks the database what the mapped columns are. Their types decide which values fit and how to compare them, and a
 * column that is never `null` gets simpler conditions. Throws one error that lists all that is missing.
 */
export async function readCatalog(tables: Tables, dialect: Dialect, run: Run): Promise<void> {
  const names = [...new Map(tables.columns.map(({ table }) => [table.sql, table])).values()]
  const described = await dialect.describe(run, names)
  const catalog = new Map(names.map((name, index) => [name.sql, described.filter((one) => one.table === index)]))
  const mistakes = new Map<string, string>()

  for (const column of tables.columns) {
    const { where, table, name, subject } = column
    const columns = catalog.get(table.sql) ?? []
    const found = column.expression ? undefined : columns.find((one) => dialect.sameName(one.name, name))
    if (!columns.length) {
      const joins = tables.links.get(subject.field as Relationship)?.holder === 'join'
      const message = joins
        ? `${where}: there is no join table ${table.sql}. ${INVERSE_HINT}`
        : `${subject.type.name}: there is no table ${table.sql}.`
      mistakes.set(table.sql, message)
    } else if (!found && !column.expression) {
      const known = columns.map((one) => one.name)
      mistakes.set(`${where} ${name}`, `${where}: ${notAmong(name, `a column of ${table.name}`, known)}`)
    } else {
      const codec = dialect.codec(column, found)
      if (codec) column.codec = codec
      else mistakes.set(where, `${where}: the column ${name}, of type ${found?.type}, cannot hold a ${column.kind}.`)
      column.nullable = subject.field !== 'id' && (found?.nullable ?? true)
      column.hasDefault = found?.hasDefault ?? false
    }
  }
  if (mistakes.size)
    throw new TypeError(`The mapping does not match the database.\n${[...mistakes.values()].join('\n')}`)
}
