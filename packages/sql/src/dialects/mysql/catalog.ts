import type { ColumnInfo, ForeignKeyInfo, IndexInfo, TableInfo, TableName } from '../../contract/catalog.js'
import { tableName } from '../../contract/dialect.js'
import { plainQuery, type Run } from '../../contract/statement.js'
import { toBuffer } from '../bytes.js'
import { quote, textLiteral } from './literals.js'
import { integerRange } from './ranges.js'
import { readSettings, type Settings } from './settings.js'

export interface MysqlColumn extends ColumnInfo {
  /** The whole type, such as `tinyint(1)` or `int unsigned`. */
  readonly declared: string
  readonly unsigned: boolean
  /** Only a column of text has them. */
  readonly charset?: string | undefined
  readonly collation?: string | undefined
  /** The limit on its bytes. */
  readonly bytes?: number | undefined
  /** The digits of a time after its seconds, or the number of its bits. */
  readonly digits?: number | undefined
  /** The values that a `set` may combine, in their order. */
  readonly members?: readonly string[] | undefined
  /** An index has all of it. */
  readonly indexed: boolean
  /** The database writes the time of day into it. */
  readonly clocked: boolean
  readonly settings: Settings
}

export interface MysqlTable extends TableInfo {
  readonly settings: Settings
}

/** A row of the information schema, as texts under names in lower case. What is `null` is left out. */
type Row = { readonly [name: string]: string | undefined }

async function read(run: Run, sql: string): Promise<Row[]> {
  return (await run(plainQuery(sql))).map((row) =>
    Object.fromEntries(
      Object.entries(row).flatMap(([name, raw]) =>
        raw === null ? [] : [[name.toLowerCase(), `${toBuffer(raw) ?? raw}`]],
      ),
    ),
  )
}

/** The rows of one view of the information schema that are about a table. */
type Views = Record<'tables' | 'columns' | 'indexes' | 'keys' | 'rules' | 'checks' | 'triggers', Row[]>

// The two servers' views differ in some columns, so all are selected. Each view is read alone and for one schema,
// since MariaDB would otherwise open every table that it has.
async function readViews(run: Run, { mariadb }: Settings, schema: string, names: readonly string[]): Promise<Views> {
  const about = (view: string, schemaColumn = 'table_schema', tableColumn = 'table_name') =>
    `from information_schema.${view} where ${schemaColumn} = ${textLiteral(schema)} and ${tableColumn} in (${names.map(textLiteral)})`
  const checks = `check_constraints${mariadb ? '' : ' join information_schema.table_constraints using (constraint_schema, constraint_name)'}`
  return {
    tables: await read(run, `select table_schema, table_name, table_type, engine, table_comment ${about('tables')}`),
    columns: await read(run, `select * ${about('columns')} order by ordinal_position`),
    indexes: await read(run, `select * ${about('statistics')} order by index_name, seq_in_index`),
    keys: await read(run, `select * ${about('key_column_usage')} order by constraint_name, ordinal_position`),
    rules: await read(run, `select * ${about('referential_constraints', 'constraint_schema')}`),
    checks: await read(run, `select table_name, constraint_name, check_clause ${about(checks, 'constraint_schema')}`),
    triggers: await read(
      run,
      `select event_object_table as table_name ${about('triggers', 'event_object_schema', 'event_object_table')}`,
    ),
  }
}

function groupBy(rows: readonly Row[], column: string): Map<string, Row[]> {
  const groups = new Map<string, Row[]>()
  for (const row of rows) groups.set(`${row[column]}`, [...(groups.get(`${row[column]}`) ?? []), row])
  return groups
}

const namesIn = (sql = ''): string[] =>
  [...sql.matchAll(/([`"])((?:\1\1|(?!\1).)+)\1/g)].map(([, mark = '', name = '']) =>
    name.replaceAll(mark + mark, mark),
  )

const QUOTED = /'((?:[^'\\]|''|\\.)*)'/gs
const ESCAPES: Record<string, string> = { 0: '\0', n: '\n', r: '\r' }

const labelsIn = (declared: string): string[] =>
  [...declared.matchAll(QUOTED)].map(([, label = '']) =>
    label.replace(/''|\\(.)/gs, (_, escaped = "'") => ESCAPES[escaped] ?? escaped),
  )

/** A text that means the same with and without backslash escapes. */
const constant = (text: string) => (text.includes('\\') ? textLiteral(text) : `'${text.replaceAll("'", "''")}'`)

/** Respells the texts in SQL that the server has printed. Their character set would only be the connection's. */
const standard = (sql: string): string =>
  sql.replace(new RegExp(`(?:\\b_[a-z\\d]+)?${QUOTED.source}`, 'gs'), (quoted) => constant(`${labelsIn(quoted)[0]}`))

/** MariaDB gives a default as SQL. MySQL gives a constant bare, and an expression with its quotes escaped. */
function defaultOf({ column_default: given, extra = '', data_type: type }: Row, { mariadb }: Settings) {
  if (given === undefined || mariadb) return given === 'NULL' ? undefined : given && standard(given)
  if (extra.includes('DEFAULT_GENERATED')) return standard(given.replace(/\\(.)/gs, '$1'))
  return /^(bit|binary|varbinary)$/.test(`${type}`) && given ? given : constant(given)
}

const numberIn = (text: string | undefined) => (text === undefined ? undefined : Number(text))

function columnOf(row: Row, { indexes, checks }: Views, view: boolean, settings: Settings): MysqlColumn {
  const { column_name: name = '', data_type: named = '', column_type: declared = '', extra = '' } = row
  // MariaDB's JSON is a long text with a check.
  const isChecked = ({ check_clause: sql = '' }: Row) => /^json_valid\([^()]*\)$/.test(sql) && namesIn(sql)[0] === name
  const type = named === 'longtext' && checks.some(isChecked) ? 'json' : named
  const [given, generated] = [defaultOf(row, settings), !!row.generation_expression]
  const [counted, unsigned] = [extra.includes('auto_increment'), / unsigned\b/.test(declared) && !/'/.test(declared)]
  const fixed = type === 'decimal' || (/^(float|double)$/.test(type) && row.numeric_scale !== undefined)
  return {
    name,
    type,
    declared,
    unsigned,
    settings,
    generated,
    nullable: row.is_nullable === 'YES',
    hasDefault: given !== undefined || counted || generated,
    // A view shows 0 as the default of a column that its table numbers.
    default: view ? undefined : given,
    counter: counted ? 'highest' : undefined,
    largest: counted ? numberIn(integerRange(type, unsigned)?.most.toString()) : undefined,
    readable: `${row.privileges}`.includes('select'),
    charset: row.character_set_name,
    collation: row.collation_name,
    length: type === 'char' || type === 'varchar' ? numberIn(row.character_maximum_length) : undefined,
    bytes: numberIn(row.character_octet_length),
    precision: fixed ? numberIn(row.numeric_precision) : undefined,
    scale: fixed ? numberIn(row.numeric_scale) : undefined,
    digits: numberIn(type === 'bit' ? row.numeric_precision : row.datetime_precision),
    labels: type === 'enum' ? labelsIn(declared) : undefined,
    members: type === 'set' ? labelsIn(declared) : undefined,
    indexed: indexes.some((one) => one.column_name === name && !one.sub_part && one.index_type === 'BTREE'),
    clocked: /current_timestamp|\b(now|sysdate)\(/i.test(`${given} ${extra}`),
    comment: row.column_comment || undefined,
  }
}

function indexesOf(rows: readonly Row[]): IndexInfo[] {
  return [...groupBy(rows, 'index_name')].map(([name, parts]) => ({
    name,
    columns: parts.map((part) => part.column_name ?? null),
    reads: [...new Set(parts.flatMap((part) => part.column_name ?? namesIn(part.expression)))],
    unique: /^(0|false)$/.test(`${parts[0]?.non_unique}`),
    // These find no row by its value.
    partial: /^(FULLTEXT|SPATIAL)$/.test(`${parts[0]?.index_type}`),
  }))
}

function foreignKeysOf({ keys, rules }: Views, enforced: boolean): ForeignKeyInfo[] {
  const pointing = keys.filter((row) => row.referenced_table_name)
  return [...groupBy(pointing, 'constraint_name')].map(([name, parts]) => {
    const rule = rules.find((row) => row.constraint_name === name)?.delete_rule ?? 'restrict'
    return {
      name,
      columns: parts.map((part) => `${part.column_name}`),
      target: { schema: `${parts[0]?.referenced_table_schema}`, name: `${parts[0]?.referenced_table_name}` },
      references: parts.map((part) => `${part.referenced_column_name}`),
      onDelete: rule.toLowerCase() as ForeignKeyInfo['onDelete'],
      enforced,
    }
  })
}

function tableOf(row: Row, all: Views, settings: Settings): MysqlTable {
  const { table_schema: schema = '', table_name: name = '', engine = '' } = row
  const views = Object.fromEntries(
    Object.entries(all).map(([key, rows]) => [key, rows.filter((one) => one.table_name === name)]),
  ) as Views
  const view = `${row.table_type}`.includes('VIEW')
  const indexes = indexesOf(views.indexes)
  const unsafe = /^(MyISAM|MRG_MyISAM|Aria|MEMORY|CSV|ARCHIVE)$/i.test(engine)
    ? [
        `${name}: its engine, ${engine}, has no transactions and no row locks. A write that fails is not undone. Use InnoDB.`,
      ]
    : []
  return {
    schema,
    name,
    view,
    settings,
    indexes,
    columns: views.columns.map((column) => columnOf(column, views, view, settings)),
    primaryKey: indexes.find((index) => index.name === 'PRIMARY')?.reads ?? [],
    foreignKeys: foreignKeysOf(views, settings.foreignKeyChecks),
    checks: views.checks.map(({ constraint_name: name = '', check_clause: sql = '' }) => ({
      name,
      sql: standard(sql),
      columns: [...new Set(namesIn(sql))],
    })),
    parts: [],
    intercepted: view || views.triggers.length > 0,
    lockable: settings.mariadb || views.columns.some(({ privileges }) => privileges?.includes('update')),
    returning: false,
    comment: view ? undefined : row.table_comment || undefined,
    warnings: [...settings.warnings, ...unsafe],
  }
}

export async function describe(run: Run, wanted: readonly TableName[]): Promise<(TableInfo | undefined)[]> {
  const settings = await readSettings(run)
  const schemaOf = ({ schema }: TableName) => schema ?? settings.database
  const fold = (name: string | undefined) => (settings.tablesIgnoreCase ? name?.toLowerCase() : name)
  const found = new Map<TableName, TableInfo>()
  for (const schema of new Set(wanted.flatMap((table) => schemaOf(table) ?? []))) {
    const tables = wanted.filter((table) => schemaOf(table) === schema)
    const names = tables.map(({ name }) => `${fold(name)}`)
    const views = await readViews(run, settings, `${fold(schema)}`, names)
    for (const table of tables) {
      const row = views.tables.find((one) => fold(one.table_name) === fold(table.name))
      if (row) found.set(table, tableOf(row, views, settings))
    }
  }
  return wanted.map((table) => found.get(table))
}

export async function list(run: Run, schema?: string): Promise<TableName[]> {
  const rows = await read(
    run,
    `select table_name from information_schema.tables
    where table_schema = ${schema === undefined ? 'database()' : textLiteral(schema)} and table_type <> 'SEQUENCE'`,
  )
  return rows
    .map((row) => `${row.table_name}`)
    .sort()
    .map((name) => tableName({ quote }, schema, name))
}
