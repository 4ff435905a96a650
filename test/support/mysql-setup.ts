import { createConnection } from 'mysql2/promise'
import type { TestProject } from 'vitest/node'
import { startBroker } from './broker.js'
import { startMariadb } from './mariadb-server.mjs'

declare module 'vitest' {
  interface ProvidedContext {
    /** Where a test file asks for the run's MariaDB. */
    mysqlBroker: string
  }
}

async function dropDatabases(url: string, prefix: string): Promise<void> {
  const connection = await createConnection(url)
  const [rows] = await connection.query({ sql: 'show databases', rowsAsArray: true })
  for (const [name] of rows as string[][]) if (name?.startsWith(prefix)) await connection.query(`drop database ${name}`)
  await connection.end()
}

/** Vitest's global setup. */
export default async function setup(project: TestProject): Promise<() => Promise<void>> {
  const broker = await startBroker({ title: 'MariaDB', variable: 'TEST_MYSQL_URL', start: startMariadb, dropDatabases })
  project.provide('mysqlBroker', broker.url)
  return broker.teardown
}
