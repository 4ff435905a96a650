/** The part of a `pg.Pool` that {@link resilientPool} uses. */
export interface PoolEvents {
  on(event: 'error', listener: (error: Error) => void): unknown
  on(event: 'connect', listener: (client: { on(event: 'error', listener: () => void): unknown }) => void): unknown
}

/**
 * Keeps the process alive when a connection of a `pg.Pool` breaks. `pg` emits that as an `error` event, on the pool for
 * an idle connection and on the client for one in a transaction, and Node ends a process in which nobody listens.
 *
 * @example
 * ```ts
 * const pool = resilientPool(new pg.Pool({ connectionString, connectionTimeoutMillis: 5000, lock_timeout: 5000 }))
 * ```
 */
export function resilientPool<Pool extends PoolEvents>(pool: Pool): Pool {
  // A statement on the broken connection fails by itself, and the pool opens another.
  const ignore = () => {}
  pool.on('error', ignore)
  pool.on('connect', (client) => client.on('error', ignore))
  return pool
}
