import {
  type ColumnInfo,
  mysql as dialect,
  type MysqlColumn,
  plainQuery,
  type Run,
  type TableInfo,
  tableName,
} from 'jsonapi-kit/internal/sql'
import type { MysqlPool } from 'kysely'
import type { ValueType } from '../model/source.js'
import { load } from '../packages.js'
import type { Database } from './database.js'
import { serverLabel } from './server-url.js'

/** The part of `mysql2` that the commands use. */
interface Driver {
  createPool(options: object): MysqlPool & {
    on(event: 'connection', listener: (connection: { query(sql: string, done: () => void): void }) => void): void
  }
}

/** The two servers name the limit on a statement differently. Each runs only the comment that is meant for it. */
const SESSION = [
  "set time_zone = '+00:00', innodb_lock_wait_timeout = 5",
  ' /*M! , max_statement_time = 30 */ /*!80000 , max_execution_time = 30000 */',
]

const TYPES = new Map<string, ValueType>([
  ['bigint', { is: 'bigint' }],
  ['year', { is: 'integer' }],
  ['float', { is: 'float' }],
  ['double', { is: 'float' }],
  ['decimal', { is: 'decimal' }],
  ['date', { is: 'day' }],
  ['datetime', { is: 'date' }],
  ['timestamp', { is: 'date' }],
  ['uuid', { is: 'uuid' }],
  ['json', { is: 'json' }],
])

const isFlag = (column: ColumnInfo) => (column as MysqlColumn).declared.startsWith('tinyint(1)')

/** `boolean` is another name for `tinyint(1)`, which is also used for small numbers. A sample of the rows tells which. */
async function countingFlags(run: Run, tables: readonly TableInfo[]): Promise<Set<ColumnInfo>> {
  const flags = tables.flatMap((table) =>
    table.columns.filter((column) => column.readable && isFlag(column)).map((column) => ({ table, column })),
  )
  if (!flags.length) return new Set()
  const selects = flags.map(({ table, column }, place) => {
    const sample = `select ${dialect.quote(column.name)} as v from ${tableName(dialect, table.schema, table.name).sql} limit 1000`
    return `select ${place} as place from (${sample}) as sample where v not in (0, 1)`
  })
  const rows = await run(plainQuery(selects.join(' union ')))
  return new Set(rows.flatMap(({ place }) => flags[Number(place)]?.column ?? []))
}

function typeOf(column: MysqlColumn, { primaryKey, foreignKeys }: TableInfo): ValueType {
  const { name, type, declared, unsigned, digits = 1, labels, members, length } = column
  if (labels) return { is: 'enum', labels }
  if (members) return { is: 'list', of: { is: 'enum', labels: members } }
  if (type === 'bit') return digits === 1 ? { is: 'boolean' } : digits < 53 ? { is: 'integer' } : { is: 'bigint' }
  if (/^(tiny|small|medium)?int$/.test(type)) return { is: 'integer', min: unsigned ? 0 : undefined }
  const inKey = [primaryKey, ...foreignKeys.map(({ columns }) => columns)].some((key) => key.includes(name))
  if (declared === 'binary(16)' && inKey) return { is: 'uuid' }
  // What has no text, such as a geometry, is served as the bytes that the server keeps.
  return TYPES.get(type) ?? (/(char|text|time|inet\d)$/.test(type) ? { is: 'text', length } : { is: 'bytes' })
}

export const mysql: Database = {
  accepts: (location) => /^(mysql|mariadb):\/\//i.test(location),
  dialect,
  exactTables: true,
  packages: () => ({ driver: 'mysql2' }),

  label(location) {
    const label = serverLabel(location, 'mysql')
    // Unlike pg, mysql2 does not take it as it stands, and says only "URI malformed".
    if (/%(?![\da-f]{2})/i.test(location.replace(/\?.*/s, '')))
      throw new Error('The URL has a % that encodes nothing. Write a % in its password as %25.')
    if (/\/./.test(label)) return label
    throw new Error('The URL names no database. It must be of the form mysql://user:password@host:port/database.')
  },

  connect(uri, _, { MysqlDialect }) {
    const pool = load<Driver>('mysql2').createPool({ uri, connectTimeout: 5000 })
    pool.on('connection', (connection) => connection.query(SESSION.join(''), () => {}))
    return new MysqlDialect({ pool })
  },

  code: () => ({
    fromKit: [],
    fromKysely: ['MysqlDialect'],
    driver: "import { createPool } from 'mysql2'",
    statements: `const uri = process.env.DATABASE_URL
if (!uri) throw new Error('Set DATABASE_URL to the URL of the database.')

// MariaDB runs the first comment, and MySQL the second.
const session =
  "${SESSION[0]}" +
  '${SESSION[1]}'
const pool = createPool({ uri, connectTimeout: 5000 })
pool.on('connection', (connection) => connection.query(session, () => {}))`,
    dialect: 'new MysqlDialect({ pool })',
  }),

  async typing(run, tables) {
    const counting = await countingFlags(run, tables)
    return (column, table) =>
      isFlag(column) && !counting.has(column) ? { is: 'boolean' } : typeOf(column as MysqlColumn, table)
  },
}
