import { type RawRow, type Run, textOf } from 'jsonapi-kit/internal/sql'
import type { Kysely } from 'kysely'
import type { Api } from '../model/api.js'
import { design } from '../model/design.js'
import type { Selection } from '../model/source.js'
import { needPackages } from '../packages.js'
import type { Database } from './database.js'
import { mysql } from './mysql.js'
import { postgres } from './postgres.js'
import { readSource } from './read-source.js'
import { sqlite } from './sqlite.js'

/** SQLite is last, since it takes whatever is no URL. */
const DATABASES = [postgres, mysql, sqlite]

/** A database whose catalog has been read. */
export interface Opened {
  readonly database: Database
  readonly label: string
  readonly db: Kysely<unknown>
  readonly api: Api
}

function databaseAt(location: string): Database {
  const database = DATABASES.find((one) => one.accepts(location))
  if (database) return database
  throw new Error(
    `The database must be a postgres:// URL, a mysql:// URL or the path of a SQLite file. It starts with ${location.split('/')[0]}`,
  )
}

/** Connects and reads the catalog. The connection ends when `work` does. */
export async function withDatabase(
  {
    location,
    selection,
    write = false,
  }: { readonly location: string; readonly selection: Selection; readonly write?: boolean },
  work: (opened: Opened) => Promise<void>,
): Promise<void> {
  const database = databaseAt(location)
  const label = database.label(location)
  if (selection.schema !== undefined && database.dialect.embedded)
    throw new Error('--schema is for PostgreSQL and MySQL. A SQLite file has only one.')
  needPackages(['kysely', database.packages().driver, 'zod/v4'])
  const toolkit = { ...(await import('kysely')), ...(await import('jsonapi-kit/sql')) }

  // Kysely connects at the first statement.
  const db = new toolkit.Kysely<unknown>({ dialect: database.connect(location, { write }, toolkit) })
  const run: Run = async (query) => {
    const compiled = toolkit.CompiledQuery.raw(textOf(database.dialect, query), [...query.values])
    return (await db.executeQuery<RawRow>(compiled)).rows
  }
  try {
    const api = design(await readSource(database, run, selection, label))
    const [first] = api.omissions
    if (!api.types.length)
      throw new Error(`No table of ${label} can be served.${first ? ` It has ${first.what}: ${first.why}` : ''}`)
    await work({ database, label, db, api })
  } finally {
    await db.destroy()
  }
}
