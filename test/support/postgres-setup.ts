import pg from 'pg'
import type { TestProject } from 'vitest/node'
import { startBroker } from './broker.js'
import { startCluster } from './postgres-cluster.mjs'

declare module 'vitest' {
  interface ProvidedContext {
    /** Where a test file asks for the run's PostgreSQL. */
    postgresBroker: string
  }
}

async function dropDatabases(url: string, prefix: string): Promise<void> {
  const client = new pg.Client(url)
  await client.connect()
  const { rows } = await client.query('select datname from pg_database where starts_with(datname, $1)', [prefix])
  for (const { datname } of rows) await client.query(`drop database "${datname}" with (force)`)
  await client.end()
}

const start = () => startCluster({ fsync: 'off', full_page_writes: 'off', max_connections: '200' })

/** Vitest's global setup. */
export default async function setup(project: TestProject): Promise<() => Promise<void>> {
  const broker = await startBroker({ title: 'PostgreSQL', variable: 'TEST_DATABASE_URL', start, dropDatabases })
  project.provide('postgresBroker', broker.url)
  return broker.teardown
}
