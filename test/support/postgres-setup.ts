import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import pg from 'pg'
import type { TestProject } from 'vitest/node'
import { startCluster } from './postgres-cluster.mjs'

declare module 'vitest' {
  interface ProvidedContext {
    /** Where a test file asks for the run's PostgreSQL. */
    postgresBroker: string
  }
}

/** The run's PostgreSQL and the prefix of its databases' names, or the reason why there is none. */
export type SharedPostgres = { url: string; prefix: string } | { missing: string }

async function dropDatabases(url: string, prefix: string): Promise<void> {
  const client = new pg.Client(url)
  await client.connect()
  const { rows } = await client.query('select datname from pg_database where starts_with(datname, $1)', [prefix])
  for (const { datname } of rows) await client.query(`drop database "${datname}" with (force)`)
  await client.end()
}

/** Vitest's global setup. The server starts when a test file first asks, so a run that needs none pays nothing. */
export default async function setup(project: TestProject): Promise<() => Promise<void>> {
  const prefix = `kit_test_${randomBytes(4).toString('hex')}_`
  let shared: Promise<SharedPostgres> | undefined
  let close: (() => Promise<void>) | undefined

  async function open(): Promise<SharedPostgres> {
    const url = process.env.TEST_DATABASE_URL
    if (url) {
      close = () => dropDatabases(url, prefix)
      return { url, prefix }
    }
    try {
      const cluster = await startCluster({ fsync: 'off', full_page_writes: 'off', max_connections: '200' })
      close = cluster.close
      return { url: cluster.url, prefix }
    } catch (error) {
      return { missing: `${error}` }
    }
  }

  const broker = createServer(async (_, response) => {
    shared ??= open()
    response.end(JSON.stringify(await shared))
  }).listen(0, '127.0.0.1')
  await once(broker, 'listening')
  project.provide('postgresBroker', `http://127.0.0.1:${(broker.address() as AddressInfo).port}`)

  return async () => {
    broker.close()
    broker.closeAllConnections()
    const result = await shared
    if (result && 'missing' in result)
      console.warn(`SKIPPED: every test on PostgreSQL. Set TEST_DATABASE_URL to run them. ${result.missing}`)
    await close?.()
  }
}
