import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'

/** The run's server and the prefix of its databases' names, or the reason why there is none. */
export type SharedServer = { url: string; prefix: string } | { missing: string }

export interface ServerKind {
  readonly title: string
  /** The environment variable that names a server to use in place of one of the run's own. */
  readonly variable: string
  start(): Promise<{ url: string; close(): Promise<void> }>
  dropDatabases(url: string, prefix: string): Promise<void>
}

/** Tells test files where a server is. It starts when the first one asks, so a run that needs none pays nothing. */
export async function startBroker({ title, variable, start, dropDatabases }: ServerKind) {
  const prefix = `kit_test_${randomBytes(4).toString('hex')}_`
  let shared: Promise<SharedServer> | undefined
  let close: (() => Promise<void>) | undefined

  async function open(): Promise<SharedServer> {
    const url = process.env[variable]
    if (url) {
      close = () => dropDatabases(url, prefix)
      return { url, prefix }
    }
    try {
      const server = await start()
      close = server.close
      return { url: server.url, prefix }
    } catch (error) {
      return { missing: `${error}` }
    }
  }

  const broker = createServer(async (_, response) => {
    shared ??= open()
    response.end(JSON.stringify(await shared))
  }).listen(0, '127.0.0.1')
  await once(broker, 'listening')

  async function teardown(): Promise<void> {
    broker.close()
    broker.closeAllConnections()
    const result = await shared
    if (result && 'missing' in result)
      console.warn(`SKIPPED: every test on ${title}. Set ${variable} to run them. ${result.missing}`)
    await close?.()
  }
  return { url: `http://127.0.0.1:${(broker.address() as AddressInfo).port}`, teardown }
}
