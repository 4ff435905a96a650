import type { Connection } from '../contract/connection.js'
import { HEAVY, plainQuery, type Query, type RawRow, type Run } from '../contract/statement.js'
import { faultBehind, faultOf, translate } from './errors.js'
import { Draft, type Setup } from './setup.js'
import { onEmbedded, onServer, untilUnlocked } from './transactions.js'
import { CONNECTION, signal, TURN, WORK, within } from './waiting.js'

type Work<Result> = (session: Session) => Promise<Result>

/** Runs statements, on the pool or in one transaction. */
export class Session {
  /** Savepoints cannot overlap, so the writes of one transaction take turns. */
  #turn = { started: Promise.resolve(), ended: Promise.resolve() }
  /** How many writes have or await their turn. */
  #queued = 0
  #closed = false
  /** The error of a write that could not be undone, after which this transaction must not commit. */
  #spoilt: unknown

  constructor(
    readonly setup: Setup,
    readonly connection: Connection,
    private readonly outer?: Session,
    private readonly abandoned?: AbortSignal,
    private readonly isDecisive = false,
  ) {}

  /** This session for writes whose failure ends the transaction anyway, and which so need no savepoint. */
  decisive(): Session {
    return this.connection.inTransaction ? new Session(this.setup, this.connection, this, undefined, true) : this
  }

  /** Whether a write can run here with no transaction. The store cannot take one back that waits for the one connection. */
  get canWriteAlone(): boolean {
    return !this.connection.inTransaction && !this.#single
  }

  /** This session for one read, which runs no statement once `signal` has fired. */
  until(signal: AbortSignal | undefined): Session {
    return signal ? new Session(this.setup, this.connection, this, signal) : this
  }

  /** Whether all work shares one connection, so that the store must bound the waits for it. */
  get #single(): boolean {
    return this.setup.dialect.embedded || !!this.connection.single
  }

  /** A savepoint's statements would land in whatever goes on after the transaction around it has ended. */
  get #ended(): boolean {
    return this.#closed || (!!this.outer && this.outer.#ended)
  }

  get #depth(): number {
    return this.outer ? this.outer.#depth + 1 : 0
  }

  draft(): Draft {
    return new Draft(this.setup)
  }

  readonly run: Run = (query) => {
    const { connection, setup } = this
    if (this.#ended) return ended()
    if (!this.#single || connection.inTransaction) return this.#read(connection, query)
    // Outside a transaction the store only reads here, so a statement that runs after all does no harm.
    return untilUnlocked(setup, () => within(this.#read(connection, query), setup.lockTimeout, CONNECTION))
  }

  #read(connection: Connection, query: Query): Promise<RawRow[]> {
    const { abandoned } = this
    if (!abandoned) return this.#watching(connection.query(query))
    if (abandoned.aborted) return Promise.reject(abandoned.reason)
    return this.#watching(connection.query(query, abandoned)).catch((error) =>
      Promise.reject(abandoned.aborted ? abandoned.reason : error),
    )
  }

  /** Runs a statement that gives rows. */
  query(statement: Draft, text: string): Promise<RawRow[]> {
    const query = statement.finish(text)
    const { beforeHeavyRead } = this.setup.dialect
    if (!beforeHeavyRead || statement.weight < HEAVY || this.connection.readyForHeavy || this.abandoned?.aborted)
      return this.run(query)
    if (this.#ended) return ended()
    const read = async (connection: Connection) => {
      await connection.execute(plainQuery(beforeHeavyRead))
      return this.#read(connection, query)
    }
    return this.connection.inTransaction ? read(this.connection) : onServer(this.setup, this.connection, read)
  }

  /** Runs a statement that gives none, and says how many rows it changed. */
  execute(statement: Draft, text: string): Promise<number> {
    return this.#execute(statement.finish(text))
  }

  #execute(query: Query): Promise<number> {
    return this.#ended ? ended() : this.#watching(this.connection.execute(query))
  }

  #watching<Result>(statement: Promise<Result>): Promise<Result> {
    if (!this.connection.inTransaction) return statement
    return statement.catch(async (error) => {
      if (faultOf(this.setup, error)?.rolledBack) await this.#lose(error)
      throw error
    })
  }

  /** The server has ended the transaction. What the work still runs must not commit, so it gets one that is rolled back. */
  async #lose(error: unknown): Promise<void> {
    for (let session: Session | undefined = this; session; session = session.outer) session.#spoilt = error
    for (const text of ['rollback', 'begin']) await this.connection.execute(plainQuery(text))
  }

  /**
   * Runs one of the store's own writes. It has no effect outside the database, so it can always be run again. With
   * `mayGoOn`, the caller may catch its failure.
   */
  write<Result>(work: Work<Result>, mayGoOn = false): Promise<Result> {
    return this.#atomically(work, Math.max(this.setup.deadlockRetries, 3), mayGoOn || !this.isDecisive)
  }

  /** Runs `work` in a transaction, or in a savepoint if this is one. */
  transaction<Result>(work: Work<Result>): Promise<Result> {
    return this.#atomically(work, undefined, true)
  }

  async #atomically<Result>(work: Work<Result>, retries: number | undefined, saves: boolean): Promise<Result> {
    // Savepoints take turns in the session that owns the transaction.
    if ((this.abandoned || this.isDecisive) && this.outer) return this.outer.#atomically(work, retries, saves)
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
      return await (this.connection.inTransaction ? this.#inTurn(watched, saves) : this.#outermost(watched, retries))
    } catch (error) {
      // Had the database's own socket failed, the rollback would have too. This was some other socket of the application.
      if (error === fromWork && faultOf(this.setup, error)?.network) throw error
      throw translate(this.setup, error, 'write')
    }
  }

  /** Work may leave writes behind when it ends, and they must not go on in whatever has the connection next. */
  async #during<Result>(work: Work<Result>): Promise<Result> {
    try {
      const result = await work(this)
      if (this.#spoilt) throw this.#spoilt
      return result
    } finally {
      this.#closed = true
    }
  }

  #outermost<Result>(work: Work<Result>, retries: number | undefined): Promise<Result> {
    const { setup, connection } = this
    if (!this.#single) return onServer(setup, connection, (inner) => new Session(setup, inner).#during(work), retries)
    // Work that waits for the one connection, which it holds itself, would stop the whole server for ever.
    const limited: Work<Result> = (session) => within(work(session), setup.transactionTimeout, WORK)
    return onEmbedded(setup, connection, (inner) => new Session(setup, inner).#during(limited))
  }

  async #inTurn<Result>(work: Work<Result>, saves: boolean): Promise<Result> {
    const earlier = this.#turn
    const [started, start] = signal()
    const [ended, end] = signal()
    this.#turn = { started, ended: earlier.ended.then(() => ended) }
    try {
      if (this.#queued++) {
        // The timeout is for one write that never ends, not for a long queue.
        await earlier.started
        await within(earlier.ended, this.setup.lockTimeout, TURN).finally(start)
      } else start()
      return await this.#nested(work, saves ? `jsonapi_kit_${this.#depth}` : undefined)
    } finally {
      this.#queued--
      end()
    }
  }

  /** With no savepoint, a failure cannot be undone, and so keeps the transaction from committing. */
  async #nested<Result>(work: Work<Result>, savepoint: string | undefined): Promise<Result> {
    if (savepoint) await this.#execute(plainQuery(`savepoint ${savepoint}`))
    try {
      const result = await new Session(this.setup, this.connection, this).#during(work)
      if (savepoint) await this.#execute(plainQuery(`release savepoint ${savepoint}`))
      return result
    } catch (error) {
      const fault = faultBehind(this.setup, error)
      if (fault?.abandoned) this.#spoilt = error
      else if (fault?.rolledBack && !this.#ended) await this.#lose(error)
      else if (savepoint) await this.#undo(savepoint)
      else this.#spoilt = error
      throw error
    }
  }

  async #undo(savepoint: string): Promise<void> {
    try {
      await this.#execute(plainQuery(`rollback to savepoint ${savepoint}`))
      await this.#execute(plainQuery(`release savepoint ${savepoint}`))
    } catch (error) {
      if (faultOf(this.setup, error)?.kind === 'down') {
        this.#spoilt = error
        throw error
      }
      // The database has ended the whole transaction already. Later writes must not each commit on their own.
      this.#closed = true
    }
  }
}

const ended = () => Promise.reject(new Error('This transaction has ended. Use the outer store.'))
