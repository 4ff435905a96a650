import { plainQuery, type Run } from '../../contract/statement.js'
import { toBuffer } from '../bytes.js'
import { asChar, inUnicode, textFrom, textLiteral } from './literals.js'

/** What the server, the session and the driver are like, as far as the store has to allow for it. */
export interface Settings {
  readonly mariadb: boolean
  /** The default database. */
  readonly database: string | undefined
  readonly tablesIgnoreCase: boolean
  /** A value that does not fit its column is changed with a warning, and not refused. */
  readonly lax: boolean
  readonly foreignKeyChecks: boolean
  /** A selected text arrives as it is, whatever characters it has. */
  readonly plainText: boolean
  /** So does a long blob. */
  readonly plainBlobs: boolean
  /** How many characters of a text a sort is sure to look at. */
  readonly sortLength: number
  /** The session's time zone is UTC, or at a fixed offset from it, or its clocks may change. */
  readonly zone: 'utc' | 'fixed' | 'changing'
  /** The first second since 1970 that a `timestamp` cannot hold. */
  readonly timestampLimit: number
  readonly warnings: readonly string[]
}

const SAMPLE = 'é€語😀'

const FACTS = {
  version: 'version()',
  db: 'database()',
  folds: '@@lower_case_table_names',
  mode: '@@sql_mode',
  checks: '@@foreign_key_checks + 0',
  sorted: '@@max_sort_length',
  zone: "if(@@time_zone = 'SYSTEM', @@system_time_zone, @@time_zone)",
  far: 'from_unixtime(4000000000)',
  charset: '@@character_set_client',
  logged: "if(@@log_bin and @@sql_log_bin, @@binlog_format, 'none')",
}

// A driver's type cast goes by the type of a result, which only a long value in a derived table shares with a blob column.
const SAMPLES = `${inUnicode(textLiteral(SAMPLE))} as short_text,
  ${inUnicode(`left(repeat(${textLiteral(SAMPLE)}, 20000), 80000)`)} as long_text, repeat(x'ff80', 40000) as long_blob`

function* warningsOf({ mode = '', charset, logged }: Facts, isolation: string): Generator<string> {
  if (charset !== 'utf8mb4')
    yield `The connection's character set is ${charset}. The store's values do not depend on it, but names and the values in your own SQL do. Connect with utf8mb4.`
  if (/\b(ORACLE|EMPTY_STRING_IS_NULL)\b/.test(mode))
    yield 'With ORACLE or EMPTY_STRING_IS_NULL in sql_mode, the server may take an empty text for null. Leave them out for this pool.'
  if (logged === 'STATEMENT')
    yield 'With binlog_format STATEMENT, the server refuses writes at read committed, which the store needs. Use MIXED or ROW.'
  if (isolation === 'SERIALIZABLE')
    yield "The session's isolation is serializable, but the transactions that the store begins run at read committed."
}

type Facts = { readonly [Name in keyof typeof FACTS]?: string }

export async function readSettings(run: Run): Promise<Settings> {
  const list = Object.entries(FACTS).map(([name, sql]) => `${asChar(sql)} as ${name}`)
  const [row = {}] = await run(
    plainQuery(`select ${list.join(', ')}, samples.* from (select ${SAMPLES} limit 1) as samples`),
  )
  const facts: Facts = Object.fromEntries(
    Object.keys(FACTS).flatMap((name) => (row[name] === null ? [] : [[name, textFrom(row[name])]])),
  )
  const mariadb = /mariadb/i.test(`${facts.version}`)
  const [{ level } = {}] = await run(
    plainQuery(`select ${asChar(mariadb ? '@@tx_isolation' : '@@transaction_isolation')} as level`),
  )
  const zone = `${facts.zone}`
  return {
    mariadb,
    database: facts.db,
    tablesIgnoreCase: facts.folds !== '0',
    lax: !/STRICT_(TRANS|ALL)_TABLES/.test(`${facts.mode}`),
    foreignKeyChecks: facts.checks !== '0',
    plainText: textFrom(row.short_text) === SAMPLE && textFrom(row.long_text) === SAMPLE.repeat(20_000),
    plainBlobs: !!toBuffer(row.long_blob)?.equals(Buffer.alloc(80_000, 'ff80', 'hex')),
    sortLength: Math.floor(Number(facts.sorted) / 4),
    // A system's zone goes by its abbreviation, and GMT is also London's in winter.
    zone: /^((Etc\/)?UTC|[+-]00:00)$/.test(zone) ? 'utc' : /^[+-]\d\d:\d\d$/.test(zone) ? 'fixed' : 'changing',
    timestampLimit: mariadb && facts.far ? 2 ** 32 : 2 ** 31,
    warnings: [...warningsOf(facts, textFrom(level))],
  }
}
