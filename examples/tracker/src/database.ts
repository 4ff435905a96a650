import { fileURLToPath, pathToFileURL } from 'node:url'
import { sql } from 'drizzle-orm'
import { drizzle } from 'drizzle-orm/libsql'
import { migrate } from 'drizzle-orm/libsql/migrator'
import { drizzleStore } from 'jsonapi-kit/drizzle'
import { schema } from './schema.js'
import { settings } from './settings.js'
import * as tables from './tables.js'

// With this driver, a query on `db` waits while a request has its transaction open. A synchronous one could not.
export const db = drizzle({ connection: { url: pathToFileURL(settings.DATABASE_FILE).href }, casing: 'snake_case' })
await db.run(sql`pragma journal_mode = wal`)
await migrate(db, { migrationsFolder: fileURLToPath(new URL('../migrations', import.meta.url)) })

export const store = drizzleStore(schema, db, tables)
await store.check()
