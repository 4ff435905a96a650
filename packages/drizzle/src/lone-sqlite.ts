import { sql } from 'drizzle-orm'
import { unavailable } from 'jsonapi-kit'
import { Turns } from 'jsonapi-kit/internal/sql'
import { type Db, derived, type Session } from './internals.js'

// A SQLite in this process has one connection, which the store shares with the application. Drizzle's own transactions do
// not serve: those of the synchronous drivers commit at the first `await`, and before 0.18 each of libSQL's takes the
// connection away for good, with its pragmas and, for `:memory:`, its data. So the store begins and commits by itself, and
// meanwhile keeps the application's other writes out, since they would be rolled back with its own or find the file locked.

export interface LoneSqlite {
  readonly turns: Turns
  /** Runs `work` with a Drizzle transaction that holds the write lock. The caller has the turn. */
  transaction<Result>(work: (transaction: Db) => Promise<Result>): Promise<Result>
}

interface Executor {
  execute(statement: unknown): Promise<unknown>
  executeMultiple(statements: string): Promise<unknown>
}

interface LibsqlClient extends Executor {
  readonly protocol: string
  transaction(mode: 'deferred'): Promise<Executor & { close(): void }>
  reconnect?(): unknown
}

/** What Drizzle needs of a libSQL transaction. */
interface Begun {
  execute(statement: unknown): Promise<unknown>
  commit(): Promise<unknown>
  rollback(): Promise<unknown>
}

/** Several stores may share one Drizzle instance. */
const known = new WeakMap<Session, LoneSqlite>()

export function loneSqlite({ session, resultKind }: Db): LoneSqlite | undefined {
  const isLocal = resultKind === 'sync' || (session.client as Partial<LibsqlClient> | undefined)?.protocol === 'file'
  if (isLocal && !known.has(session)) known.set(session, resultKind === 'sync' ? synchronous(session) : libsql(session))
  return known.get(session)
}

const ended = () => new Error('This transaction has ended. Use the outer db.')

/** A `prepareQuery` whose statements call `check` each time that they run. */
const checking =
  (session: Session, prepare: Session['prepareQuery'], check: (text: string) => void): Session['prepareQuery'] =>
  (query, ...rest) => {
    const prepared = prepare.call(session, query, ...rest)
    for (const name of ['run', 'all', 'get', 'values']) {
      const method = prepared[name] as (...args: unknown[]) => unknown
      prepared[name] = (...args: unknown[]) => {
        check(query.sql)
        return method.apply(prepared, args)
      }
    }
    return prepared
  }

const isRead = (text: string) =>
  /^[\s(]*(select|explain)\b/i.test(text) ||
  (/^\s*with\b/i.test(text) && !/\b(insert|update|delete|replace) /i.test(text))

const OUTSIDE =
  "A write through Drizzle came while the store had a transaction open on SQLite's one connection, and a synchronous driver cannot wait. Use transaction.db, or make the write inside store.transaction()."

function synchronous(session: Session): LoneSqlite {
  const { prepareQuery } = session
  let open = false
  session.prepareQuery = checking(session, prepareQuery, (text) => {
    if (open && !isRead(text)) throw unavailable('The database is busy. Try again.', { cause: new Error(OUTSIDE) })
  })
  return {
    turns: new Turns(),
    async transaction(work) {
      let over = false
      const own = checking(session, prepareQuery, () => {
        if (over) throw ended()
      })
      // An empty transaction of Drizzle's is the way to its object for one.
      const transaction = derived(session, { prepareQuery: own }).transaction((made) => made)
      const client = session.client as { exec?(text: string): unknown }
      // libsql never ends a prepared statement that found the file locked, and can commit nothing after that.
      const control = (text: string) => (client.exec ? client.exec(text) : transaction.run(sql.raw(text)))
      control('begin immediate')
      open = true
      try {
        const result = await work(transaction)
        control('commit')
        return result
      } catch (error) {
        await quietly(() => control('rollback'))
        throw error
      } finally {
        open = false
        over = true
      }
    },
  }
}

/** Some errors end the transaction themselves, and it is they that the caller must see. */
const quietly = async (rollback: () => unknown): Promise<unknown> => (async () => rollback())().catch(() => {})

/** From 0.18, the client borrows a connection for each statement, and rolls back what the statement leaves open. */
async function hasPool(client: LibsqlClient): Promise<boolean> {
  await client.execute('begin')
  return client.execute('rollback').then(
    () => false,
    () => true,
  )
}

/** `executeMultiple` prepares nothing, so finding the file locked does the connection no harm. */
async function beginPooled(client: LibsqlClient): Promise<Begun> {
  const held = await client.transaction('deferred')
  const rollback = async () => held.close()
  try {
    await held.executeMultiple('rollback; begin immediate')
  } catch (error) {
    await quietly(rollback)
    throw error
  }
  return {
    execute: (statement) => held.execute(statement),
    commit: () => held.executeMultiple('commit').then(() => held.close()),
    rollback,
  }
}

function libsql(session: Session): LoneSqlite {
  const client = session.client as LibsqlClient
  const turns = new Turns()
  let open: Promise<unknown> | undefined
  // This driver can wait, so the application's statements do.
  session.client = new Proxy(client, {
    get(_, name) {
      const member: unknown = Reflect.get(client, name)
      if (typeof member !== 'function') return member
      return async (...args: unknown[]) => {
        while (open) await open
        return member.apply(client, args)
      }
    },
  })

  /** A prepared statement that finds the file locked leaves its connection unable to commit. */
  async function control(text: string): Promise<void> {
    try {
      await client.execute(text)
    } catch (error) {
      if (/^SQLITE_BUSY/.test(`${Object(error).code}`)) await client.reconnect?.()
      throw error
    }
  }

  async function beginShared(): Promise<Begun> {
    // This way of asking for the lock does the connection no harm, but cannot keep it.
    await client.executeMultiple('begin immediate; rollback')
    await control('begin immediate')
    return {
      execute: (statement) => client.execute(statement),
      commit: () => control('commit'),
      rollback: () => client.execute('rollback'),
    }
  }

  let pooled: boolean | undefined

  async function run<Result>(work: (transaction: Db) => Promise<Result>): Promise<Result> {
    pooled ??= await hasPool(client)
    const { execute, commit, rollback } = await (pooled ? beginPooled(client) : beginShared())
    let over = false
    const end = (how: () => Promise<unknown>) => () => {
      over = true
      return how()
    }
    const begun: Begun = {
      execute: (statement) => (over ? Promise.reject(ended()) : execute(statement)),
      commit: end(commit),
      rollback: end(() => quietly(rollback)),
    }
    return derived(session, { client: { transaction: async () => begun } }).transaction(work)
  }

  return {
    turns,
    transaction(work) {
      const result = run(work).finally(() => {
        open = undefined
      })
      open = result.catch(() => {})
      return result
    },
  }
}
