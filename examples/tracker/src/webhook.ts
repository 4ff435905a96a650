import { createHmac } from 'node:crypto'
import { eq } from 'drizzle-orm'
import { db } from './database.js'
import type { Mux } from './mux.js'
import { outbox } from './tables.js'

/** Sends the stored messages in order, and stops at the first that fails. */
async function sendAll(url: string, secret: string): Promise<void> {
  for (;;) {
    const [message] = await db.select().from(outbox).orderBy(outbox.id).limit(1)
    if (!message) return
    const { id, body } = message
    const signature = createHmac('sha256', secret).update(`${id}.${body}`).digest('hex')
    const headers = { 'content-type': 'application/json', 'idempotency-key': `${id}`, 'x-signature': signature }
    const signal = AbortSignal.timeout(5000)
    const response = await fetch(url, { method: 'POST', headers, body, signal, redirect: 'error' })
    await response.body?.cancel()
    if (!response.ok) throw new Error(`It answered ${response.status}.`)
    await db.delete(outbox).where(eq(outbox.id, id))
  }
}

/** Tells `url` of each issue that changes. The message is stored in the write's own transaction, so none is lost. */
export function startWebhook(api: Mux, url: string, secret: string): void {
  let running = false
  async function deliver() {
    if (running) return
    running = true
    await sendAll(url, secret).catch((error) => console.warn(`The webhook failed, and will be tried again. ${error}`))
    running = false
  }

  api.onChange('issues', async ({ kind, before, after, changed, state, transaction, afterCommit }) => {
    const body = JSON.stringify({ kind, issue: after ?? before, changed: [...changed], userId: state.userId })
    await transaction.db.insert(outbox).values({ body })
    afterCommit(deliver)
  })

  void deliver()
  setInterval(deliver, 5000).unref()
}
