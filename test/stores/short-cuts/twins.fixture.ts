import { ResourceMux, storeHandlers } from 'jsonapi-kit'
import { engineStore, postgres, sqlite } from 'jsonapi-kit/internal/sql'
import { sqlStore } from 'jsonapi-kit/sql'
import { Kysely, SqliteDialect, sql } from 'kysely'
import Sqlite from 'libsql'
import { kyselyBuilder } from '../../../packages/sql/src/connection/kysely.js'
import { kyselyConnection } from '../../../packages/sql/src/connection/kysely-connection.js'
import { freshDatabase } from '../../support/postgres.js'
import { connect, type Db } from '../databases.fixture.js'
import { ATOMIC, call } from '../http.fixture.js'

/** A role that owns nothing. Roles belong to the whole server, so each file has its own. */
export const ROLE = `writer_${crypto.randomUUID().slice(0, 8)}`

let shared: Promise<string> | undefined
let schemas = 0

/** Makes tables by `ddl`. Gives their owner's connection, and one for the store that logs its statements. */
export async function tablesOf(kind: string, ddl: string, { asRole = false, pool = {}, keepsPlans = false } = {}) {
  const statements: string[] = []
  const log = ({ query }) => void statements.push(query.sql)
  if (kind === 'sqlite') {
    const database = new Sqlite(':memory:')
    database.exec(`pragma foreign_keys = on; ${ddl.replace(/\bserial\b/g, 'integer')}`)
    const on = (config = {}): Db => new Kysely({ dialect: new SqliteDialect({ database }), ...config })
    return { owner: on(), db: on({ log }), statements, settings: undefined }
  }
  shared ??= freshDatabase()
  const [url, name] = [await shared, `s${schemas++}`]
  // A prepared statement then has from its first run the plan that it would get after five.
  const options = `-c search_path=${name},public -c plan_cache_mode=${keepsPlans ? 'force_generic_plan' : 'auto'}`
  const settings = { connectionString: url, options, idleTimeoutMillis: 500 }
  const owner = connect(url, {}, settings)
  const role = `do $$ begin create role ${ROLE}; exception when duplicate_object then null; end $$`
  await sql.raw(`${role}; create schema ${name}; grant usage on schema ${name} to ${ROLE}; ${ddl}`).execute(owner)
  const db = connect(url, { log }, { ...settings, options: asRole ? `${options} -c role=${ROLE}` : options, ...pool })
  return { owner, db, statements, settings }
}

export const rowsOf = async (db: Db, text: string) => (await sql.raw<Record<string, unknown>>(text).execute(db)).rows

/** Serves a store. `plain` hides whose transaction it is, so that the mux takes no short cut. */
export function served(store, options = {}, plain = false) {
  const transaction = plain ? (work) => store.transaction(work) : store.transaction
  const api = new ResourceMux(store.schema, { transaction, operations: true, ...options })
  api.handleAll(storeHandlers(store))
  const send = (method: string, url: string, body?: object) =>
    call((request) => api.fetch(request), url, {
      method,
      body,
      headers: url.startsWith('/operations') ? { 'content-type': ATOMIC } : {},
    })
  return { api, send }
}

/** A store that takes `plain` for every table's. With `false` it locks, compares, writes and reads again. */
function assuming(plain: boolean, kind: string, schema, db: Db, mapping) {
  const own = kind === 'sqlite' ? sqlite : postgres
  const describe = async (run, tables) => (await own.describe(run, tables)).map((info) => info && { ...info, plain })
  const dialect = { ...own, describe }
  const [connection, builder] = [kyselyConnection(db, dialect), kyselyBuilder(db, dialect)]
  return engineStore({ name: 'plain', schema, dialect, connection, builder, mapping, options: { onWarning() {} } })
}

/** The same tables twice: served with every short cut, and with none. A `rash` store takes them on any table. */
export async function twins(kind: string, ddl: string, schema, { mapping = {}, asRole = false, rash = false } = {}) {
  async function open(plain: boolean) {
    const tables = await tablesOf(kind, ddl, { asRole, keepsPlans: !plain })
    const store =
      plain || rash
        ? assuming(!plain, kind, schema, tables.db, mapping)
        : sqlStore(schema, tables.db, mapping, { onWarning() {} })
    await store.check()
    tables.statements.length = 0
    return { ...tables, store, serve: (options = {}) => served(store, options, plain) }
  }
  return [await open(false), await open(true)] as const
}
