import type { Connection } from '../contract/connection.js'
import { plainQuery } from '../contract/statement.js'
import { faultBehind, faultOf } from './errors.js'
import type { Setup } from './setup.js'
import { CONNECTION, signal, within } from './waiting.js'

// The two ways to run an outermost transaction: on a server, and on an embedded database.

type Work<Result> = (connection: Connection) => Promise<Result>

/** Writes from the two ends of a link lock its rows in opposite orders, so even single requests can deadlock. */
export async function onServer<Result>(
  setup: Setup,
  connection: Connection,
  work: Work<Result>,
  retries = setup.deadlockRetries,
): Promise<Result> {
  for (let left = retries; ; left--) {
    try {
      return await settling(setup, connection, work)
    } catch (error) {
      if (!left || !faultBehind(setup, error)?.outrun) throw error
      // At once, it could take a lock again before the winner has woken to take it.
      await new Promise((resolve) => setTimeout(resolve, 25 + 50 * Math.random()))
    }
  }
}

/**
 * When a driver gives up on a statement, the server goes on with it, and a rollback would time out behind it. The next
 * user of the connection would then commit the write. So a transaction that fails keeps its connection until that answers
 * again, though its caller is told at once.
 */
function settling<Result>(setup: Setup, connection: Connection, work: Work<Result>): Promise<Result> {
  const isStuck = (inner: Connection) =>
    inner.query(plainQuery('select 1')).then(
      () => false,
      (error) => !!faultOf(setup, error)?.abandoned,
    )
  return new Promise((resolve, reject) => {
    const guarded: Work<Result> = async (inner) => {
      try {
        const result = await work(inner)
        await inner.beforeCommit?.()
        return result
      } catch (error) {
        const tell = () => reject(error)
        if (faultBehind(setup, error)?.abandoned) tell()
        while (!inner.isIdle?.() && (await isStuck(inner))) tell()
        throw error
      }
    }
    connection.transaction(guarded).then(resolve, reject)
  })
}

export function onEmbedded<Result>(setup: Setup, connection: Connection, work: Work<Result>): Promise<Result> {
  const { dialect, lockTimeout } = setup
  let begun = false
  const attempt = async () => {
    let abandoned = false
    const [connecting, connected] = signal()
    const result = connection.transaction(async (inner) => {
      if (abandoned) throw new Error('The caller has stopped waiting.')
      connected()
      if (!inner.claimed) await dialect.claim?.((sql) => inner.execute(plainQuery(sql)))
      begun = true
      const result = await work(inner)
      await inner.beforeCommit?.()
      return result
    })
    await within(Promise.race([connecting, result]), lockTimeout, CONNECTION).catch((error) => {
      abandoned = true
      throw error
    })
    return result
  }
  return untilUnlocked(setup, attempt, () => !begun)
}

/** Waits for another process's lock. The driver's own busy timeout would block the event loop meanwhile. */
export async function untilUnlocked<Result>(
  setup: Setup,
  attempt: () => Promise<Result>,
  mayRetry = () => true,
): Promise<Result> {
  const deadline = Date.now() + setup.lockTimeout
  for (let pause = 2; ; pause = Math.min(pause * 2, 32)) {
    try {
      return await attempt()
    } catch (error) {
      if (faultOf(setup, error)?.kind !== 'busy' || !mayRetry() || Date.now() >= deadline) throw error
      await new Promise((resolve) => setTimeout(resolve, pause * Math.random()))
    }
  }
}
