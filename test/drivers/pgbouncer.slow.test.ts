import { resilientPool } from 'jsonapi-kit/sql'
import { Kysely, PostgresDialect } from 'kysely'
import pg from 'pg'
import { beforeAll, describe, test } from 'vitest'
import { storeSuite } from '../../packages/testing/src/store-suite/index.js'
import { type Db, script } from '../stores/databases.fixture.js'
import { EMPTY_SUITE_TABLES, SUITE_TABLES, suiteSqlStore } from '../stores/suite-store.fixture.js'
import { hasPgBouncer, startPgBouncer } from '../support/pgbouncer.js'
import { freshDatabase } from '../support/postgres.js'

describe.skipIf(!hasPgBouncer)('the store suite through PgBouncer, in transaction mode', () => {
  let db: Db
  beforeAll(async () => {
    // Each transaction gets another backend, which has forgotten all that was set in it.
    const forgetful = { default_pool_size: 4, server_round_robin: 1, server_reset_query_always: 1 }
    const pooler = await startPgBouncer(await freshDatabase(), forgetful)
    const pool = resilientPool(new pg.Pool({ connectionString: pooler.url, connectionTimeoutMillis: 5000 }), {
      statementTimeout: 30_000,
      lockTimeout: 5000,
    })
    db = new Kysely({ dialect: new PostgresDialect({ pool }) })
    await script(db, SUITE_TABLES)
    return () => db.destroy().finally(pooler.close)
  })
  const makeStore = async () => {
    await script(db, EMPTY_SUITE_TABLES)
    return suiteSqlStore(db)
  }
  for (const { name, run } of storeSuite(makeStore)) test(name, run)
})
