import type { Members } from '../../contract/dialect.js'
import { isBinary } from './bytes.js'
import type { MysqlColumn } from './catalog.js'

/** Stands for the members in the application's SQL until it is known where they are. */
const MARK = `members_${crypto.randomUUID().replaceAll('-', '')}`

function typeOf({ declared, charset, collation }: MysqlColumn): string {
  return charset
    ? `varchar(3072) character set ${charset} collate ${collation}`
    : declared.replace(/^(uuid|inet\d)$/, 'varchar(45)')
}

/**
 * In MariaDB a subquery in `from` cannot refer to the row at hand, but the argument of `json_table` can. That is no
 * subquery, though, so it is used only where the application's SQL has the members as a table.
 */
export function withMembers(
  { columns, rows, distinct, subquery }: Members,
  write: (members: string) => string,
): string {
  const typed = columns.map((column) => ({ ...column, info: column.info as MysqlColumn }))
  if (!typed[0]?.info.settings.mariadb) return write(subquery)
  // JSON cannot hold bytes.
  const values = typed.map(({ sql, info }) => (isBinary(info.type) ? `hex(${sql})` : sql))
  const paths = typed.map(
    ({ name, info }, index) => `${name} ${isBinary(info.type) ? 'text' : typeOf(info)} path '$[${index}]'`,
  )
  const all = `(select json_arrayagg(${distinct ? 'distinct ' : ''}json_array(${values.join(', ')})) ${rows})`
  const table = `json_table(${all}, '$[*]' columns (${paths.join(', ')}))`
  return write(MARK).replace(new RegExp(`(\\b(?:from|join)\\s+)?${MARK}`, 'gi'), (_, keyword) =>
    keyword ? keyword + table : subquery,
  )
}
