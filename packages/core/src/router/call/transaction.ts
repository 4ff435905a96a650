import type { Reply } from '../../http/message.js'
import type { Exchange } from './exchange.js'
import { report } from './failures.js'

/** Carries a ready-made failure out of a transaction, which only an exception undoes. */
class Rollback extends Error {
  constructor(readonly reply: Reply) {
    super('The response is a failure, so the transaction is undone.')
  }
}

/** Makes a write's reply inside the application's transaction, so that a failure at any step undoes the write. */
export async function transact(exchange: Exchange, work: () => Promise<Reply>): Promise<Reply> {
  const { transaction } = exchange.registry.options
  if (!transaction) return work()
  try {
    return await transaction(async (handle) => {
      exchange.transaction = handle
      // The application may run this again after a conflict.
      exchange.afterCommit = undefined
      exchange.linksLoaded = 0
      exchange.bytesWritten = 0
      const reply = await work()
      if (reply.status >= 400) throw new Rollback(reply)
      return reply
    })
  } catch (error) {
    if (error instanceof Rollback) return error.reply
    throw error
  }
}

/** Runs the registered work in order. One piece that fails does not stop the rest. */
export async function runAfterCommit(exchange: Exchange): Promise<void> {
  for (const work of exchange.afterCommit ?? []) {
    try {
      await work()
    } catch (error) {
      report(exchange, error)
    }
  }
}
