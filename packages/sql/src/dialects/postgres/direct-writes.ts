import type { DirectWrites } from '../../contract/dialect.js'
import { valuesClause } from '../standard-sql.js'
import { byColumns } from './by-columns.js'
import type { PostgresColumn } from './catalog.js'
import { isDateType } from './dates.js'
import { INTEGER_BITS } from './numbers.js'
import { bindAs } from './typed-codec.js'

/** Ends each write that has no transaction around it, so that `resilientPool` and a reader of the log can tell. */
export const ALONE = ' /* no transaction */'

/** The milliseconds after its start at which such a write gives way. */
export const PATIENCE = 100

export const directWrites: DirectWrites = {
  comparesAsRead({ kind, format, dateFormat, key }, info, isNull) {
    const { type, labels, deterministic, domain, updatable } = info as PostgresColumn
    // Setting a column to the value that it has still needs the privilege, and runs the checks of its domain.
    if (!updatable || domain || dateFormat) return false
    const isText = !format && (kind === 'text' || kind === 'enum')
    // An empty text in a foreign key is read as `null`, and so is a NaN.
    if (type === 'text' || type === 'varchar') return isText && deterministic && !(isNull && key)
    if (labels || type === 'uuid') return isText
    if (type === 'bool') return kind === 'boolean'
    if (isDateType(type)) return kind === 'date' || (type === 'date' && format === 'day')
    if (INTEGER_BITS.has(type)) return isText || kind === 'number' || kind === 'bigint'
    if (isNull || key) return false
    if (type === 'numeric') return kind === 'number' || format === 'decimal'
    return (type === 'float4' || type === 'float8') && kind === 'number'
  },

  // A lock on the table is waited for before any of this runs, so only the clock shows it. `case` fixes the order.
  alone(statement, table, condition) {
    const patient = `set_config('lock_timeout', '${PATIENCE / 2}', true) <> '' and clock_timestamp() < now() + interval '${PATIENCE} ms'`
    const triggers = `select from pg_catalog.pg_trigger where tgrelid = ${bindAs(statement, table, 'regclass')} and not tgisinternal`
    return `case when ${patient} and not exists (${triggers}) then ${condition} end`
  },
  aloneEnding: ALONE,
  rows: (statement, columns, rows) => byColumns(statement, columns, rows) ?? valuesClause(columns, rows),
}
