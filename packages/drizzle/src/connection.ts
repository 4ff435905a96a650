import { Param, SQL, StringChunk } from 'drizzle-orm'
import { mistake } from 'jsonapi-kit/internal'
import { type Connection, type Dialect, isError, offering, type Query, type RawRow } from 'jsonapi-kit/internal/sql'
import { type Db, derived, kindsOf, type Session } from './internals.js'

/** Drizzle writes the placeholders, so the statement passes through its logger like any other. */
export function toSql({ pieces, values }: Query): SQL {
  const chunks: (StringChunk | Param)[] = [new StringChunk(pieces[0] as string)]
  for (const [index, value] of values.entries())
    chunks.push(new Param(value), new StringChunk(pieces[index + 1] as string))
  return new SQL(chunks)
}

/** Told by its members, since it may come from another copy of Drizzle, such as the CommonJS build. */
const isWrapper = (error: Error) => error.name === 'DrizzleError' || ('query' in error && 'params' in error)

export const unwrap = (error: Error): Error => (isWrapper(error) && isError(error.cause) ? unwrap(error.cause) : error)

/** How each driver says how many rows a statement changed. */
const COUNTS = ['rowCount', 'affectedRows', 'rowsAffected', 'changes', 'count']

export function countIn(result: unknown): number {
  const name = COUNTS.find((one) => one in Object(result))
  if (name) return Number((result as Record<string, unknown>)[name] ?? 0)
  throw new TypeError('drizzleStore: this driver does not say how many rows a statement changed.')
}

const rowsIn = (result: unknown) => (Array.isArray(result) ? result : (result as { rows: unknown }).rows) as RawRow[]

/** The sessions of the drivers that send each statement by itself. */
const STATELESS = /^(NeonHttp|XataHttp|SQLiteD1|PgRemote|MySqlRemote|SQLiteRemote|Prisma\w+)Session$/

/** Throws for a driver on which a request's writes could not commit or roll back by themselves. */
export function checkDriver({ session, rollback }: Db): void {
  const [kind = ''] = kindsOf(session)
  if (STATELESS.test(kind))
    mistake('drizzleStore', `it needs transactions that span several statements, which Drizzle's ${kind} cannot give.`)
  const client = Object(session.client)
  const isLone =
    (/^(NodePg|Neon)Session$/.test(kind) && !('totalCount' in client)) ||
    (kind === 'MySql2Session' && !('getConnection' in client))
  if (isLone && !rollback)
    mistake(
      'drizzleStore',
      'on one connection, the transactions of requests would mix. Give drizzle() a pool or a URL.',
    )
}

/** `resilientPool` can cancel a read only if it is sent at once, so this takes the pool's connection first. */
async function cancellable(session: Session, query: Query, signal: AbortSignal): Promise<unknown> {
  const client = await (session.client as { connect(): Promise<{ release(): void }> }).connect()
  try {
    signal.throwIfAborted()
    return await offering(signal, () => derived(session, { client }).execute(toSql(query)))
  } finally {
    client.release()
  }
}

/** A connection to a PostgreSQL or a MySQL, through its pool or in one transaction. */
export function serverConnection(db: Db, dialect: Dialect): Connection<Db> {
  const [kind] = kindsOf(db.session)
  const onPgPool = kind === 'NodePgSession' && !db.rollback
  async function run(query: Query): Promise<unknown> {
    const result = await db.execute(toSql(query))
    return kind === 'MySql2Session' ? (result as unknown[])[0] : result
  }
  return {
    db,
    inTransaction: !!db.rollback,
    single: kind === 'PgliteSession',
    query: async (query, signal) =>
      rowsIn(await (signal && onPgPool ? cancellable(db.session, query, signal) : run(query))),
    execute: async (query) => countIn(await run(query)),
    transaction: (work) =>
      db.transaction(async (inner) => {
        // postgres.js fails a transaction for any error in its scope, even one that a savepoint has undone. The scope of a
        // nested one that has ended runs statements in the same transaction, and no longer watches them.
        const own = kind === 'PostgresJsSession' ? await inner.transaction(async (nested) => nested) : inner
        return work(serverConnection(own, dialect))
      }, dialect.isolation && { isolationLevel: dialect.isolation }),
    unwrap,
  }
}
