import { statSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { sqlite as dialect, plainQuery } from 'jsonapi-kit/internal/sql'
import type { SqliteDriverDatabase } from 'jsonapi-kit/sql'
import { stringLiteral } from '../code/print.js'
import { isInstalled, load } from '../packages.js'
import type { Database } from './database.js'
import { sqliteTyping } from './sqlite-types.js'

type Driver = new (path: string, options: { timeout: number }) => SqliteDriverDatabase

const driver = () => (!isInstalled('libsql') && isInstalled('better-sqlite3') ? 'better-sqlite3' : 'libsql')

/** Prisma and libsql write a path as `file:./shop.db`. */
const pathOf = (location: string) =>
  location.startsWith('file://') ? fileURLToPath(location) : location.replace(/^file:([^?]*).*$/s, '$1')

export const sqlite: Database = {
  accepts: (location) => location.startsWith('file:') || !/^[a-z][\w+:-]+:\//i.test(location),
  dialect,
  packages: () => (driver() === 'libsql' ? { driver: 'libsql' } : { driver: driver(), types: '@types/better-sqlite3' }),

  label(location) {
    const path = pathOf(location)
    // The driver would create it.
    const found = statSync(path, { throwIfNoEntry: false })
    if (found?.isFile()) return path
    // It may be a mistyped URL or a connection string, with a password in it.
    if (/[@=]/.test(location))
      throw new Error('The database is no file, and no URL that starts with postgres:// or mysql://.')
    throw new Error(found ? `${path} is not a file.` : `There is no file ${path}.`)
  },

  connect(location, { write }, { SqliteDialect, resilientSqlite }) {
    const database = new (load<Driver>(driver()))(pathOf(location), { timeout: 5000 })
    database.exec(`pragma foreign_keys = on; pragma query_only = ${write ? 'off' : 'on'}`)
    return new SqliteDialect({ database: resilientSqlite(database) })
  },

  code: (location) => ({
    fromKit: ['resilientSqlite'],
    fromKysely: ['SqliteDialect'],
    driver: `import Database from '${driver()}'`,
    statements: `const database = new Database(process.env.DATABASE_URL ?? ${stringLiteral(pathOf(location))}, { timeout: 5000 })
database.exec('pragma foreign_keys = on')`,
    dialect: 'new SqliteDialect({ database: resilientSqlite(database) })',
  }),

  typing: sqliteTyping,

  async unlisted(run) {
    const rows = await run(
      plainQuery("select name from pragma_table_list where schema = 'main' and type = 'virtual' order by name"),
    )
    return rows.map(({ name }) => ({ what: `${name}`, why: 'Virtual tables.' }))
  },
}
