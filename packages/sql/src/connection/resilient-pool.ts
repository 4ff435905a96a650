import { mistake } from 'jsonapi-kit/internal'
import { ALONE, PATIENCE } from '../dialects/postgres/direct-writes.js'
import { fault } from '../dialects/postgres/faults.js'
import { checkParts } from '../mapping/compile-mapping.js'
import { isError } from './is-error.js'
import { type PgClient, sendCancel } from './pg-cancel.js'
import { preparing, type Route } from './pg-prepared.js'
import { listenersOf, offered } from './signals.js'

/** The part of a `pg.Pool` that {@link resilientPool} uses. */
export interface PoolEvents {
  on(event: 'error', listener: (error: Error) => void): unknown
  on(event: 'connect', listener: (client: { on(event: 'error', listener: () => void): unknown }) => void): unknown
}

/** The options of {@link resilientPool}. Timeouts are in milliseconds, hold through PgBouncer, and are off by default. */
export interface PoolOptions {
  /** A statement that has not ended by then is cancelled. */
  readonly statementTimeout?: number | undefined
  /** PostgreSQL's `lock_timeout`, which is set at the start of each transaction. */
  readonly lockTimeout?: number | undefined
  /** With `false`, the store's statements are never prepared. Through a pooler such as PgBouncer they never are. */
  readonly prepare?: boolean | undefined
}

const BEGIN = /^(begin|start transaction)\b[a-z ,]*$/i
/** The pauses between cancel requests. One that comes before its statement has started does nothing. */
const PAUSES = [25, 50, 100, 200, 400, 800, 1600]

const ignore = () => {}
const readied = new WeakSet<object>()

/**
 * Readies a `pg.Pool` for a server. It cancels the reads whose client has left, and keeps the process alive when a
 * connection breaks, which `pg` emits as an `error` event.
 *
 * @example
 * ```ts
 * const pool = resilientPool(new pg.Pool({ connectionString, connectionTimeoutMillis: 5000 }), {
 *   statementTimeout: 30_000,
 *   lockTimeout: 5000,
 * })
 * ```
 */
export function resilientPool<Pool extends PoolEvents>(pool: Pool, given: PoolOptions = {}): Pool {
  checkParts('resilientPool', given, 'an option', ['statementTimeout', 'lockTimeout', 'prepare'])
  const { prepare = true, ...timeouts } = given
  if (typeof prepare !== 'boolean') mistake('resilientPool', `prepare must be true or false. It is: ${prepare}.`)
  for (const [name, value] of Object.entries(timeouts)) {
    if (value !== undefined && !(Number.isInteger(value) && value > 0 && value < 2 ** 31))
      mistake('resilientPool', `${name} must be a positive whole number of milliseconds. It is: ${value}.`)
  }
  if (readied.has(pool)) {
    if (prepare && !timeouts.statementTimeout && !timeouts.lockTimeout) return pool
    mistake('resilientPool', 'this pool has been through resilientPool already. Give the options the first time.')
  }
  readied.add(pool)

  const { options } = pool as { options?: unknown }
  const route = prepare ? { direct: false } : undefined
  const clients = new WeakSet<object>()
  const ready = (client: { on(event: 'error', listener: () => void): unknown }) => {
    if (clients.has(client)) return
    clients.add(client)
    // A statement on the broken connection fails by itself, and the pool opens another.
    client.on('error', ignore)
    if ('query' in client) watchQueries(client as unknown as PgClient, options, timeouts, route)
  }
  pool.on('error', ignore)
  pool.on('connect', ready)
  // The pool may have connections already.
  pool.on('acquire' as 'connect', ready)
  return pool
}

/**
 * Under load, V8 comes to make pg's lists of rows in its old generation. There a dead list keeps its rows, and each
 * collection copies them. So the rows move to a list that dies young.
 */
function withYoungRows(result: unknown): unknown {
  const held = result as { rows?: unknown } | undefined
  if (Array.isArray(held?.rows) && held.rows.length > 1) held.rows = held.rows.splice(0)
  return result
}

function watchQueries(client: PgClient, poolOptions: unknown, timeouts: PoolOptions, route: Route | undefined): void {
  const { statementTimeout, lockTimeout } = timeouts
  const query = client.query.bind(client)
  const reusing = route ? preparing(client, query, route) : (args: unknown[]) => query(...args)

  /** Cancels until the statement has ended. Where that cannot be known, the connection must never be used again. */
  async function stop(statement: Promise<unknown>): Promise<void> {
    const ended = statement.then(
      () => true,
      () => true,
    )
    for (const pause of client.connection ? PAUSES : []) {
      if (!(await sendCancel(client, poolOptions))) break
      if (await Promise.race([ended, new Promise((resolve) => setTimeout(resolve, pause).unref())])) return
    }
    client.end()
  }

  /** A write with no transaction has no `lock_timeout` from a `begin`. It waits only for a lock on a whole table. */
  function timeoutOf(text: unknown): number | undefined {
    if (!lockTimeout || typeof text !== 'string' || !text.endsWith(ALONE)) return statementTimeout
    return Math.min(lockTimeout + PATIENCE, statementTimeout ?? 2 ** 31 - 1)
  }

  async function watch(statement: Promise<unknown>, signal?: AbortSignal, timeout?: number): Promise<unknown> {
    let stopping: Promise<void> | undefined
    const cancel = () => {
      stopping ??= stop(statement)
    }
    const listeners = signal && client.connection && listenersOf(signal).add(cancel)
    const timer = timeout && setTimeout(cancel, timeout)
    try {
      return withYoungRows(await statement)
    } catch (error) {
      // After pg's own `query_timeout` the statement goes on, and whoever had the connection next could commit it.
      if (isError(error) && fault(error)?.abandoned) {
        if (client.connection) await sendCancel(client, poolOptions)
        client.end()
      }
      throw error
    } finally {
      clearTimeout(timer)
      listeners?.delete(cancel)
      // The caller keeps the connection until then, so a late cancel cannot hit the next statement.
      if (stopping) await stopping
    }
  }

  function send(args: unknown[], text: unknown): unknown {
    if (!lockTimeout || typeof text !== 'string' || !BEGIN.test(text)) return reusing(args, text)
    // In the same round trip. A setting of the session would stay with a backend that a pooler gives to others.
    const both = query(`${text}; set local lock_timeout = ${lockTimeout}`) as Promise<unknown[]>
    return both.then(([begun]) => begun)
  }

  client.query = (...args) => {
    // A cursor or a stream runs for as long as its reader likes.
    const [first] = args as [{ submit?: unknown; callback?: unknown; text?: unknown }?]
    if (!first || first.submit || first.callback) return query(...args)
    const callback = typeof args.at(-1) === 'function' && (args.pop() as (error: unknown, result?: unknown) => void)
    const text = typeof first === 'string' ? first : first.text
    const result = watch(send(args, text) as Promise<unknown>, offered(), timeoutOf(text))
    if (!callback) return result
    result.then(
      (value) => process.nextTick(callback, null, value),
      (error) => process.nextTick(callback, error),
    )
    return undefined
  }
}
