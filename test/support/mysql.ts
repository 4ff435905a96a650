import { randomBytes } from 'node:crypto'
import { createConnection } from 'mysql2/promise'
import { inject } from 'vitest'
import type { SharedServer } from './broker.js'

const quick = inject('quick')
const shared = quick
  ? { missing: 'The quick suite leaves it out.' }
  : ((await (await fetch(inject('mysqlBroker'))).json()) as SharedServer)

if ('missing' in shared && !quick && process.env.CI === 'true')
  throw new Error(`With CI=true the tests on MariaDB may not be skipped. Set TEST_MYSQL_URL. ${shared.missing}`)

/** Whether {@link freshMysql} works. Guard tests with `describe.skipIf(!hasMysql)`; the run reports the skip. */
export const hasMysql = 'url' in shared

async function versionAt(url: string): Promise<string> {
  const connection = await createConnection(url)
  const [rows] = await connection.query({ sql: 'select version()', rowsAsArray: true }).finally(() => connection.end())
  return `${rows}`
}

/** False if `TEST_MYSQL_URL` names a MySQL. */
export const isMariadb = !('url' in shared) || (await versionAt(shared.url)).includes('MariaDB')

/** Gives the URL of a new, empty database, which is dropped when the run ends. By default it compares code points. */
export async function freshMysql(collation = isMariadb ? 'utf8mb4_nopad_bin' : 'utf8mb4_0900_bin'): Promise<string> {
  if ('missing' in shared) throw new Error(`There is no MariaDB. ${shared.missing}`)
  const name = shared.prefix + randomBytes(6).toString('hex')
  const connection = await createConnection(shared.url)
  try {
    await connection.query(`create database ${name} collate ${collation}`)
  } finally {
    await connection.end()
  }
  const url = new URL(shared.url)
  url.pathname = name
  return url.href
}

const REST = String.raw`(?:[^,()]|\([^()]*\))*`
const REFERENCE = String.raw`references [^\s(]+ ?\([^)]*\)(?: on (?:delete|update) (?:cascade|set null|restrict|no action))*`
const INLINE_REFERENCE = new RegExp(
  String.raw`(?<=[(,]\s*)(?!foreign |constraint )("[^"]+"|\w+)( ${REST}?) (${REFERENCE})(${REST})`,
  'g',
)

/** MySQL 8 reads a reference in a column's definition, and ignores it. */
export const withForeignKeys = (ddl: string): string => ddl.replace(INLINE_REFERENCE, '$1$2$4, foreign key ($1) $3')

/** Respells PostgreSQL's `create table` statements, as far as the tests' shared tables need it. */
export const forMysql = (ddl: string): string =>
  withForeignKeys(
    ddl
      .replace(/\bbigserial\b/g, 'bigint auto_increment')
      .replace(/\bserial\b/g, 'integer auto_increment')
      .replace(/\btimestamptz\b/g, 'datetime(6)')
      .replace(/\bjsonb\b/g, 'json')
      .replace(/\bcollate nocase\b/g, 'collate utf8mb4_general_ci')
      .replace(/(?<=\w )uuid\b/g, 'char(36)')
      // Only a text with a length can be in a key.
      .replace(/(?<=\w )text\b/g, 'varchar(255)')
      .replace(/\breferences (\w+)\b(?! ?\()/g, 'references $1 (id)'),
  )
