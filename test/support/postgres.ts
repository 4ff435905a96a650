import { randomBytes } from 'node:crypto'
import pg from 'pg'
import { inject } from 'vitest'
import type { SharedServer } from './broker.js'
import { findBinaries, startCluster } from './postgres-cluster.mjs'

const shared = (await (await fetch(inject('postgresBroker'))).json()) as SharedServer
const mayNotSkip = process.env.CI === 'true'

if ('missing' in shared && mayNotSkip)
  throw new Error(`With CI=true the tests on PostgreSQL may not be skipped. Set TEST_DATABASE_URL. ${shared.missing}`)

/** Whether {@link freshDatabase} works. Guard tests with `describe.skipIf(!hasPostgres)`; the run reports the skip. */
export const hasPostgres = 'url' in shared

/** Gives the URL of a new, empty database with the C collation. It is dropped when the run ends. */
export async function freshDatabase(): Promise<string> {
  if ('missing' in shared) throw new Error(`There is no PostgreSQL. ${shared.missing}`)
  const name = shared.prefix + randomBytes(6).toString('hex')
  const client = new pg.Client(shared.url)
  await client.connect()
  try {
    await client.query(`create database ${name} template template0 encoding 'UTF8' locale 'C'`)
  } finally {
    await client.end()
  }
  const url = new URL(shared.url)
  url.pathname = name
  return url.href
}

/** The major version of the shared server, or 0 if there is none. */
export async function postgresVersion(): Promise<number> {
  if ('missing' in shared) return 0
  const client = new pg.Client(shared.url)
  await client.connect()
  const { rows } = await client.query('show server_version_num').finally(() => client.end())
  return Math.floor(rows[0].server_version_num / 10_000)
}

/** A PostgreSQL that belongs to one test. */
export interface PrivatePostgres {
  readonly url: string
  /** `fast` tells the clients and ends cleanly; `immediate` is a crash. */
  stop(mode?: 'fast' | 'immediate'): Promise<void>
  /** Starts it again, with the same data and port. */
  start(): Promise<void>
  /** Stops it and deletes its data. Every test must end with this. */
  close(): Promise<void>
}

/** Whether {@link privatePostgres} works, which `TEST_DATABASE_URL` cannot stand in for. Use it with `skipIf`. */
export function canStartPostgres(): boolean {
  if (hasPostgres && findBinaries()) return true
  const message = 'the tests that stop and start PostgreSQL, since its server is not installed.'
  if (mayNotSkip) throw new Error(`With CI=true these may not be skipped: ${message}`)
  console.warn(`SKIPPED: ${message}`)
  return false
}

/** Starts a server of the test's own, for it to stop and start. */
export const privatePostgres = (): Promise<PrivatePostgres> => startCluster({ fsync: 'off' })
