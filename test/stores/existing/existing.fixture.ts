import { defineSchema, ResourceMux, storeHandlers } from 'jsonapi-kit'
import { sqlStore } from 'jsonapi-kit/sql'
import { Kysely, SqliteDialect, sql } from 'kysely'
import Sqlite from 'libsql'
import { freshDatabase, hasPostgres } from '../../support/postgres.js'
import { connect, type Db } from '../databases.fixture.js'
import { call, walk } from '../http.fixture.js'

export const both = hasPostgres ? (['sqlite', 'postgres'] as const) : (['sqlite'] as const)

let shared: Promise<string> | undefined
let schemas = 0

/** A role that owns nothing. Roles belong to the whole server, so each file has its own. */
export const ROLE = `reader_${crypto.randomUUID().slice(0, 8)}`

async function open(kind: string, ddl: string, pool: { settings?: string; types?: object }) {
  if (kind === 'sqlite') {
    const database = new Sqlite(':memory:')
    database.exec(`pragma foreign_keys = on; ${ddl.replace(/\bserial\b/g, 'integer')}`)
    const db: Db = new Kysely({ dialect: new SqliteDialect({ database }) })
    return { owner: db, db }
  }
  shared ??= freshDatabase()
  const [url, name] = [await shared, `s${schemas++}`]
  const on = (settings = '', more = {}) =>
    connect(url, {}, { options: `-c search_path=${name} ${settings}`, idleTimeoutMillis: 200, ...more })
  const owner = on()
  const role = `do $$ begin create role ${ROLE}; exception when duplicate_object then null; end $$`
  await sql.raw(`${role}; create schema ${name}; grant usage on schema ${name} to ${ROLE}; ${ddl}`).execute(owner)
  return { owner, db: on(pool.settings, { types: pool.types }) }
}

/** Serves tables that are made by `ddl`, and gives short ways to ask the API and the database. */
export async function existing(
  kind: string,
  ddl: string,
  types,
  { mapping = {}, options = {}, mux = {}, schema: more = {}, pool = {} } = {},
) {
  const { owner, db } = await open(kind, ddl, pool)
  const schema = defineSchema(types, more)
  const warnings: string[] = []
  const store = sqlStore(schema, db, mapping, { onWarning: (message) => warnings.push(message), ...options })
  await store.check()
  const api = new ResourceMux(schema, { transaction: store.transaction, ...mux }).handleAll(storeHandlers(store))
  const send = (url: string, init?: object) => call((request) => api.fetch(request), url, init)
  /** Gives the status, with the code and the pointer of an error. */
  async function write(method: string, url: string, data?: unknown) {
    const { status, document } = await send(url, { method, body: data === undefined ? undefined : { data } })
    const { code, source } = document?.errors?.[0] ?? {}
    return [status, code, source?.pointer].filter(Boolean).join(' ')
  }
  const data = async (url: string) => (await send(url)).document.data
  return {
    store,
    warnings,
    send,
    write,
    data,
    ids: async (url: string) =>
      [await data(url)]
        .flat()
        .map((one) => one?.id)
        .join(' '),
    walked: async (url: string) => (await walk(send, `${url}&page[size]=1&page[cursor]=`)).pages.flat().join(' '),
    post: (type: string, rest = {}) => write('POST', `/${type}`, { type, ...rest }),
    patch: (type: string, id: string, rest = {}) => write('PATCH', `/${type}/${id}`, { type, id, ...rest }),
    echo: async (url: string) => write('PATCH', url, await data(url)),
    /** The rows of a query by the tables' owner, each as its values joined by `|`. */
    rows: async (text: string) =>
      (await sql.raw<object>(text).execute(owner)).rows.map((row) => Object.values(row).map(String).join('|')),
  }
}

export const one = (type: string, id: string | null) => ({ data: id === null ? null : { type, id } })
export const many = (type: string, ...ids: string[]) => ids.map((id) => ({ type, id }))
