import type { TableInfo } from '../contract/catalog.js'
import type { Dialect } from '../contract/dialect.js'
import type { Run } from '../contract/statement.js'
import { bindLinks, type Deletes } from './bind-links.js'
import { Binder, bindTable, type Catalog } from './bind-tables.js'
import type { Plan, PlannedName } from './plan.js'
import type { Tables } from './tables.js'

function bind(plan: Plan, dialect: Dialect, catalog: Catalog, deletes: Deletes): Tables {
  const binder = new Binder(dialect, catalog)
  for (const planned of plan.tables) {
    const table = bindTable(binder, planned)
    if (table) binder.tables.byType.set(planned.type.name, table)
  }
  bindLinks(binder, plan, deletes)
  if (binder.mistakes.size)
    throw new TypeError(`The mapping does not match the database.\n${[...binder.mistakes].join('\n')}`)
  return binder.tables
}

/** A column that the ORM fills in needs no value from a write, just as if the database did. */
function withDeclaredDefaults(info: TableInfo, { declared }: PlannedName, { sameName }: Dialect): TableInfo {
  if (!declared) return info
  const columns = info.columns.map((column) =>
    declared.some(({ name, onCreate }) => onCreate && sameName(name, column.name))
      ? { ...column, hasDefault: true }
      : column,
  )
  return { ...info, columns }
}

/**
 * Asks the database what the mapped tables are. Their types decide which values fit and how to compare them, and their
 * keys what a link points to. Throws one error that lists all that could not be read.
 */
export async function readCatalog(plan: Plan, dialect: Dialect, run: Run, deletes: Deletes): Promise<Tables> {
  const named = [...plan.tables.map(({ name }) => name), ...plan.links.map(({ table }) => table)]
  const names = [...new Map(named.map((name) => [name.sql, name])).values()]
  const described = await dialect.describe(run, names)
  const tables = new Map(
    names.map((name, index) => [name.sql, described[index] && withDeclaredDefaults(described[index], name, dialect)]),
  )
  const declared = bind(plan, dialect, { tables, surveyed: new Map() }, deletes)

  const used = declared.columns.flatMap(({ home, info, use }) => (info ? { table: home.info, column: info, use } : []))
  const surveyed = await dialect.survey?.(run, used)
  return surveyed?.size ? bind(plan, dialect, { tables, surveyed }, deletes) : declared
}
