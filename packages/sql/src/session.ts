import { JsonApiError } from 'jsonapi-kit'
import { CompiledQuery } from 'kysely'
import type { RawRow, Run } from './dialect.js'
import { busy, faultOf, translate } from './errors.js'
import type { Database } from './names.js'
import type { Setup, Statement } from './statement.js'

/** Gives up on a promise after a time. The work behind it goes on. */
function within<Result>(promise: Promise<Result>, milliseconds: number, what: string): Promise<Result> {
  if (milliseconds === Infinity) return promise
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(busy(new Error(`Waited ${milliseconds} ms for ${what}.`))), milliseconds)
    promise.then(resolve, reject).finally(() => clearTimeout(timer))
  })
}

function signal(): [Promise<void>, () => void] {
  let send = () => {}
  const sent = new Promise<void>((resolve) => {
    send = resolve
  })
  return [sent, send]
}

const OUTER = 'code inside a transaction used the outer store or `db`, not those that it was given'
const CONNECTION = `SQLite's one connection. Either requests are queueing, or ${OUTER}`
const WORK = `a transaction to end, and rolled it back. Either its work is slow, or ${OUTER}`
const TURN = `an earlier write of the same transaction. Either that write is slow, or ${OUTER}`

/** Runs statements, on the pool or in one transaction. */
export class Session {
  readonly #plain: Database
  /** Savepoints cannot overlap, so the writes of one transaction take turns. */
  #turn = { started: Promise.resolve(), ended: Promise.resolve() }
  #closed = false

  constructor(
    readonly setup: Setup,
    readonly db: Database,
    private readonly depth = 0,
  ) {
    this.#plain = db.withoutPlugins()
  }

  readonly #execute: Run = async (sql, parameters = []) =>
    (await this.#plain.executeQuery<RawRow>(CompiledQuery.raw(sql, parameters as unknown[]))).rows

  readonly run: Run = (sql, parameters) => {
    const { dialect, lockTimeout } = this.setup
    if (this.#closed) return Promise.reject(new Error('This transaction has ended. Use the outer store.'))
    if (!dialect.embedded || this.db.isTransaction) return this.#execute(sql, parameters)
    // Outside a transaction the store only reads, so a statement that runs after all does no harm.
    return this.#retrying(() => within(this.#execute(sql, parameters), lockTimeout, CONNECTION))
  }

  query(statement: Statement, text: string): Promise<RawRow[]> {
    return this.run(...statement.finish(text))
  }

  /** Runs `work` in a transaction, or in a savepoint if this is one. */
  async transaction<Result>(work: (session: Session) => Promise<Result>): Promise<Result> {
    let fromWork: unknown
    const watched = async (session: Session) => {
      try {
        return await work(session)
      } catch (error) {
        fromWork = error
        throw error
      }
    }
    try {
      return await (this.db.isTransaction ? this.#savepoint(watched) : this.#outermost(watched))
    } catch (error) {
      // Had the database's own socket failed, the rollback would have too. This was some other socket of the application.
      if (error === fromWork && faultOf(this.setup, error)?.network) throw error
      throw translate(this.setup, error, 'write')
    }
  }

  /** Work may leave writes behind when it ends, and they must not go on in whatever has the connection next. */
  async #during<Result>(work: (session: Session) => Promise<Result>): Promise<Result> {
    try {
      return await work(this)
    } finally {
      this.#closed = true
    }
  }

  #outermost<Result>(work: (session: Session) => Promise<Result>): Promise<Result> {
    const { dialect, lockTimeout, transactionTimeout } = this.setup
    if (!dialect.embedded) return this.#outlastingDeadlocks(work)

    let begun = false
    const attempt = async () => {
      let abandoned = false
      const [connection, connected] = signal()
      const result = this.db.transaction().execute(async (db) => {
        if (abandoned) throw new Error('The caller has stopped waiting.')
        connected()
        const session = new Session(this.setup, db)
        await dialect.claim?.(session.run)
        begun = true
        // Work that waits for the one connection, which it holds itself, would stop the whole server for ever.
        return session.#during(() => within(work(session), transactionTimeout, WORK))
      })
      await within(Promise.race([connection, result]), lockTimeout, CONNECTION).catch((error) => {
        abandoned = true
        throw error
      })
      return result
    }
    return this.#retrying(attempt, () => !begun)
  }

  /** Writes from the two ends of a link lock its rows in opposite orders, so even single requests can deadlock. */
  async #outlastingDeadlocks<Result>(work: (session: Session) => Promise<Result>): Promise<Result> {
    for (let left = this.setup.deadlockRetries; ; left--) {
      try {
        return await this.db.transaction().execute((db) => new Session(this.setup, db).#during(work))
      } catch (error) {
        // The store's own methods have translated the driver's error already.
        const fault = faultOf(this.setup, error instanceof JsonApiError ? error.cause : error)
        if (!left || !fault?.outrun) throw error
      }
    }
  }

  /** Waits for another process's lock. The driver's own busy timeout would block the event loop meanwhile. */
  async #retrying<Result>(attempt: () => Promise<Result>, mayRetry = () => true): Promise<Result> {
    const deadline = Date.now() + this.setup.lockTimeout
    for (let pause = 2; ; pause = Math.min(pause * 2, 32)) {
      try {
        return await attempt()
      } catch (error) {
        if (faultOf(this.setup, error)?.kind !== 'busy' || !mayRetry() || Date.now() >= deadline) throw error
        await new Promise((resolve) => setTimeout(resolve, pause * Math.random()))
      }
    }
  }

  async #savepoint<Result>(work: (session: Session) => Promise<Result>): Promise<Result> {
    const earlier = this.#turn
    const [started, start] = signal()
    const [ended, end] = signal()
    this.#turn = { started, ended: earlier.ended.then(() => ended) }
    const name = `jsonapi_kit_${this.depth}`
    try {
      // The timeout is for one write that never ends, not for a long queue.
      await earlier.started
      await within(earlier.ended, this.setup.lockTimeout, TURN).finally(start)
      await this.run(`savepoint ${name}`)
      try {
        const result = await new Session(this.setup, this.db, this.depth + 1).#during(work)
        await this.run(`release savepoint ${name}`)
        return result
      } catch (error) {
        await this.#undo(name)
        throw error
      }
    } finally {
      end()
    }
  }

  async #undo(savepoint: string): Promise<void> {
    try {
      await this.run(`rollback to savepoint ${savepoint}`)
      await this.run(`release savepoint ${savepoint}`)
    } catch (error) {
      // Otherwise the database has ended the whole transaction already, and the first error says why.
      if (faultOf(this.setup, error)?.kind === 'down') throw error
    }
  }
}
