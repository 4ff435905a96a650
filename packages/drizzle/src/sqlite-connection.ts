import { sql } from 'drizzle-orm'
import type { Connection, RawRow } from 'jsonapi-kit/internal/sql'
import { countIn, toSql, unwrap } from './connection.js'
import type { Db } from './internals.js'
import { loneSqlite } from './lone-sqlite.js'

function direct(db: Db, inTransaction: boolean): Connection<Db> {
  return {
    db,
    inTransaction,
    claimed: true,
    query: async (query) => (await db.all(toSql(query))) as RawRow[],
    async execute(query) {
      const result = await db.run(toSql(query))
      // The drivers for sql.js and Bun give no count.
      return countIn(result ?? ((await db.all(sql`select changes() as count`)) as RawRow[])[0])
    },
    transaction: (work) => db.transaction((inner) => work(direct(inner, true))),
    unwrap,
  }
}

/** A connection to a SQLite: in this process, or on a server of libSQL's. */
export function sqliteConnection(db: Db): Connection<Db> {
  const plain = direct(db, !!db.rollback)
  const lone = !db.rollback && loneSqlite(db)
  if (!lone) return plain
  return {
    ...plain,
    query: (query) => lone.turns.take(() => plain.query(query)),
    transaction: (work) => lone.turns.take(() => lone.transaction((inner) => work(direct(inner, true)))),
  }
}
