import { join } from 'node:path'
import { inject } from 'vitest'
import { connect, type Db, type Kind, script } from '../stores/databases.fixture.js'
import { SUITE_TABLES } from '../stores/suite-store.fixture.js'
import { forMysql, freshMysql, withForeignKeys } from '../support/mysql.js'
import { freshDatabase } from '../support/postgres.js'

/** A new database with these tables: its URL or file for an ORM, and a second way in for the test itself. */
export async function created(kind: Kind, ddl: string): Promise<{ url: string; direct: Db }> {
  const url =
    kind === 'sqlite'
      ? join(inject('scratch'), `${crypto.randomUUID()}.sqlite`)
      : await (kind === 'mysql' ? freshMysql() : freshDatabase())
  const direct = connect(url)
  await script(
    direct,
    kind === 'sqlite' ? `pragma journal_mode = wal; ${ddl}` : kind === 'mysql' ? withForeignKeys(ddl) : ddl,
  )
  return { url, direct }
}

/** The suite's tables, with foreign keys that delete as the suite expects of a store. */
export function suiteTables(kind: Kind): string {
  const ddl = SUITE_TABLES.replace(
    /((?:mentor|owner|editor)_id integer (?:unique )?references \w+)/g,
    '$1 on delete set null',
  ).replace(/((?:book|tag|sequel|note)_id \w+ not null references \w+)/g, '$1 on delete cascade')
  if (kind !== 'sqlite') return kind === 'mysql' ? forMysql(ddl) : ddl
  return ddl
    .replace(/\b(big)?serial\b/g, 'integer')
    .replace(/\b(uuid|jsonb)\b/g, 'text')
    .replace('timestamptz', 'datetime')
}
