import { WHICH_BACKEND } from '../dialects/postgres/backend.js'
import type { PgClient } from './pg-cancel.js'
import { steadyName } from './steady.js'

/** What the connections of one pool share. */
export interface Route {
  /** No pooler stands between the pool and the server, so a connection keeps its session. */
  direct: boolean
}

/** Each takes some tens of kilobytes in the server, for as long as its connection lives. */
const MOST_PREPARED = 100

/**
 * The classes of error that a statement may get only because it was prepared: a table has changed since, or the
 * application has run `discard all`. Nothing is written by a statement that fails.
 */
const STALE = /^(0A|26|42)/

/** Gives the function that sends a statement, and prepares the store's steady ones wherever a failure can be made good. */
export function preparing(client: PgClient, query: PgClient['query'], route: Route) {
  /** Whether each name that this connection has prepared still works. */
  const works = new Map<string, boolean>()
  let outsideTransaction = false
  client.connection?.on('readyForQuery', ({ status }) => {
    outsideTransaction = status === 'I'
  })

  async function learnRoute(args: unknown[]): Promise<unknown> {
    const result = (await query(...args)) as { rows: object[] }
    // A pooler makes up the process id that it gives its clients.
    route.direct = Object.values(result.rows[0] ?? {})[0] === `${client.processID}`
    return result
  }

  return (args: unknown[], text: unknown): unknown => {
    const [first, values] = args
    if (text === WHICH_BACKEND) return learnRoute(args)
    // Inside a transaction, a stale statement would fail all of it.
    const name = route.direct && outsideTransaction && client.readyForQuery && steadyName(text as string)
    if (!name || !(works.get(name) ?? works.size < MOST_PREPARED)) return query(...args)
    works.set(name, true)
    const named = typeof first === 'string' ? { name, text } : { ...(first as object), name }
    return (query(named, values) as Promise<unknown>).catch((error) => {
      if (!STALE.test(error?.code)) throw error
      works.set(name, false)
      return query(...args)
    })
  }
}
