import { defineSchema } from 'jsonapi-kit'
import { sqlStore } from 'jsonapi-kit/sql'
import { sql } from 'kysely'
import { connectMysql, script } from '../stores/databases.fixture.js'
import { serve } from '../stores/http.fixture.js'
import { freshMysql } from '../support/mysql.js'

export const STRICT = "time_zone = '+00:00', sql_mode = 'TRADITIONAL'"
export const LAX = "time_zone = '+00:00', sql_mode = ''"

/** Serves new tables, in a database whose collation ignores case, as most do. */
export async function served(ddl: string, types, { session = STRICT, pool = {}, mapping = {}, ...more } = {}) {
  const { options, schemaOptions } = more as { options?: object; schemaOptions?: object }
  const url = await freshMysql('utf8mb4_general_ci')
  const direct = connectMysql(url, { dateStrings: true }, LAX)
  await script(direct, ddl)
  const db = connectMysql(url, pool, session)
  const warnings: string[] = []
  const onWarning = (message: string) => warnings.push(message)
  const store = sqlStore(defineSchema(types, schemaOptions), db, mapping, { deletes: 'schema', onWarning, ...options })
  await store.check()
  const send = serve(store)
  return {
    url,
    db,
    direct,
    store,
    warnings,
    send,
    ids: async (path: string) => {
      const { document, text } = await send(path)
      return document.data?.map(({ id }) => id) ?? text
    },
    post: (type: string, data: object) => send(`/${type}`, { method: 'POST', body: { data: { type, ...data } } }),
    patch: (type: string, id: string, data: object) =>
      send(`/${type}/${id}`, { method: 'PATCH', body: { data: { type, id, ...data } } }),
    rows: async (text: string) => (await sql.raw<object>(text).execute(direct)).rows.map(Object.values),
  }
}

/** The status, the code and the pointer of a response. */
export const outcome = ({ status, document }) =>
  [status, document?.errors?.[0].code, document?.errors?.[0].source?.pointer].filter(Boolean).join(' ')
