import { postgres as dialect, type PostgresColumn, type PostgresType, plainQuery } from 'jsonapi-kit/internal/sql'
import type { PoolEvents } from 'jsonapi-kit/sql'
import type { PostgresPool } from 'kysely'
import type { ValueType } from '../model/source.js'
import { load } from '../packages.js'
import type { Database } from './database.js'
import { serverLabel } from './server-url.js'

/** The part of `pg` that the commands use. */
interface Driver {
  Pool: new (options: object) => PostgresPool & PoolEvents
}

const TYPES = new Map<string, ValueType>([
  ['int2', { is: 'integer' }],
  ['int4', { is: 'integer' }],
  ['int8', { is: 'bigint' }],
  ['float4', { is: 'float' }],
  ['float8', { is: 'float' }],
  ['numeric', { is: 'decimal' }],
  ['money', { is: 'decimal' }],
  ['bool', { is: 'boolean' }],
  ['date', { is: 'day' }],
  ['timestamp', { is: 'date' }],
  ['timestamptz', { is: 'date' }],
  ['bytea', { is: 'bytes' }],
  ['uuid', { is: 'uuid' }],
  ['json', { is: 'json' }],
  ['jsonb', { is: 'json' }],
])

/** The members of an array are as the server writes them in JSON. */
const IN_JSON: { readonly [Is in ValueType['is']]?: ValueType } = {
  bigint: { is: 'integer' },
  decimal: { is: 'float' },
  date: { is: 'text' },
}

/** Any type that has no better match is a text, which the store compares by that type's rules. */
function typeOf({ name, labels, element, composite }: PostgresType, length: number | undefined): ValueType {
  if (element) {
    const of = element.name === 'money' ? { is: 'text' as const } : typeOf(element, length)
    return { is: 'list', of: IN_JSON[of.is] ?? of }
  }
  if (labels?.length) return { is: 'enum', labels }
  return composite ? { is: 'json' } : (TYPES.get(name) ?? { is: 'text', length, padded: name === 'bpchar' })
}

export const postgres: Database = {
  accepts: (location) => /^postgres(ql)?:\/\//i.test(location),
  dialect,
  packages: () => ({ driver: 'pg', types: '@types/pg' }),

  label: (location) => serverLabel(location, 'postgres') || 'PostgreSQL',

  connect(connectionString, _, { PostgresDialect, resilientPool }) {
    const { Pool } = load<Driver>('pg')
    const pool = new Pool({ connectionString, connectionTimeoutMillis: 5000, keepAlive: true })
    return new PostgresDialect({ pool: resilientPool(pool, { statementTimeout: 30_000, lockTimeout: 5000 }) })
  },

  code: () => ({
    fromKit: ['resilientPool'],
    fromKysely: ['PostgresDialect'],
    driver: "import pg from 'pg'",
    statements: `const connectionString = process.env.DATABASE_URL
if (!connectionString) throw new Error('Set DATABASE_URL to the URL of the database.')

const pool = resilientPool(new pg.Pool({ connectionString, connectionTimeoutMillis: 5000, keepAlive: true }), {
  statementTimeout: 30_000,
  lockTimeout: 5000,
})`,
    dialect: 'new PostgresDialect({ pool })',
  }),

  typing: async () => (column) => typeOf((column as PostgresColumn).base, column.length),

  async unlisted(run) {
    const rows = await run(
      plainQuery(`
        select nspname::text as name from pg_namespace n
        where nspname !~ '^(pg_|information_schema$)' and nspname is distinct from current_schema()
          and exists (select from pg_class where relnamespace = n.oid and relkind in ('r', 'p', 'v', 'm'))
        order by nspname`),
    )
    return rows.map(({ name }) => ({ what: `${name}`, why: 'Other schemas. Choose one with --schema.' }))
  },

  // No client could be asked for the words that a text is searched by.
  filledByTrigger: ({ type }, { intercepted }) => type === 'tsvector' && intercepted,
}
