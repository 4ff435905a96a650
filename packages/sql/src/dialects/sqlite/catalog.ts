import type { ColumnInfo, ForeignKeyInfo, IndexInfo, TableInfo, TableName } from '../../contract/catalog.js'
import { tableName } from '../../contract/dialect.js'
import { type Run, Statement } from '../../contract/statement.js'
import { standardSql } from '../standard-sql.js'
import { checksOf, wordsOf } from './definition.js'
import type { Survey } from './survey.js'

export type Affinity = 'integer' | 'text' | 'none' | 'real' | 'numeric'

export interface SqliteColumn extends ColumnInfo {
  /** What SQLite converts a value to, where it can. */
  readonly affinity: Affinity
  /** The collation of a unique index on it, in lower case. The catalog does not tell the column's own. */
  readonly collation?: string | undefined
  /** What its rows hold, if that was asked. */
  readonly survey?: Survey | undefined
}

export interface SqliteTable extends TableInfo {
  /** A constraint says ON CONFLICT IGNORE or REPLACE, which would drop a write or another row in silence. */
  readonly resolvesConflicts: boolean
}

/** SQLite folds only ASCII letters in names. */
const folded = (name: string) => name.replace(/[A-Z]/g, (letter) => letter.toLowerCase())

export const sameName = (first: string, second: string): boolean => first === second || folded(first) === folded(second)

/** SQLite's own rules for a declared type, in their order. */
export function affinityOf(type: string): Affinity {
  if (/int/i.test(type)) return 'integer'
  if (/char|clob|text/i.test(type)) return 'text'
  return /^$|blob/i.test(type) ? 'none' : /real|floa|doub/i.test(type) ? 'real' : 'numeric'
}

// A name with no schema means the first database that has it: temp, main, then those attached.
const describeTables = (wanted: string) => `
  with found as materialized (
    select t.key as place, l.schema, l.name, l.type, l.wr, l.strict,
      min(iif(l.schema = 'temp', -1, (select seq from pragma_database_list d where d.name = l.schema)))
    from json_each(${wanted}) t, pragma_table_list(t.value ->> 'name') l
    where coalesce(t.value ->> 'schema', l.schema) = l.schema collate nocase group by t.key)
  select json_object(
    'place', f.place, 'schema', f.schema, 'name', f.name, 'type', f.type, 'withoutRowid', f.wr, 'strict', f.strict,
    'enforced', (select foreign_keys from pragma_foreign_keys),
    'columns', (select json_group_array(json_object(
        'name', name, 'type', type, 'notNull', "notnull", 'default', dflt_value, 'key', pk, 'hidden', hidden))
      from pragma_table_xinfo(f.name, f.schema)),
    'indexes', (select json_group_array(json_object('name', i.name, 'unique', i."unique", 'partial', i.partial, 'origin', i.origin,
        'columns', (select json_group_array(json_object('name', name, 'collation', lower(coll)))
          from pragma_index_xinfo(i.name, f.schema) where key)))
      from pragma_index_list(f.name, f.schema) i),
    'links', (select json_group_array(json_object('id', k.id, 'from', k."from", 'table', k."table", 'onDelete', lower(k.on_delete),
        'onUpdate', lower(k.on_update),
        'found', exists (select 1 from pragma_table_info(k."table", f.schema)),
        'to', coalesce(k."to", (select name from pragma_table_info(k."table", f.schema) where pk = k.seq + 1))))
      from pragma_foreign_key_list(f.name, f.schema) k)
  ) as info from found f`

interface RawTable {
  readonly place: number
  readonly schema: string
  readonly name: string
  readonly type: string
  readonly withoutRowid: number
  readonly strict: number
  readonly enforced: number
  readonly columns: {
    name: string
    type: string
    notNull: number
    default: string | null
    key: number
    hidden: number
  }[]
  readonly indexes: {
    name: string
    unique: number
    partial: number
    origin: string
    columns: { name: string | null; collation: string }[]
  }[]
  readonly links: {
    id: number
    from: string
    table: string
    found: number
    to: string | null
    onDelete: ForeignKeyInfo['onDelete']
    onUpdate: ForeignKeyInfo['onDelete']
  }[]
}

/** A row of `sqlite_schema`: a table, an index or a trigger. */
interface Definition {
  readonly schema: string
  readonly type: string
  readonly name: string
  readonly owner: string
  readonly sql: string
}

async function readDefinitions(run: Run, schemas: readonly string[]): Promise<Definition[]> {
  const statement = new Statement()
  const selects = schemas.map(
    (schema) =>
      `select ${statement.bind(schema)} as schema, type, name, tbl_name as owner, coalesce(sql, '') as sql from ${standardSql.quote(schema)}.sqlite_master`,
  )
  return (await run(statement.finish(selects.join(' union all ')))) as unknown as Definition[]
}

function columnsOf(raw: RawTable, rowid: string | undefined): SqliteColumn[] {
  // The hidden columns of a virtual table are its arguments.
  return raw.columns
    .filter(({ hidden }) => hidden !== 1)
    .map(({ name, type, notNull, default: given, key, hidden }) => {
      const affinity = raw.strict && /^any$/i.test(type) ? 'none' : affinityOf(type)
      const [, size, scale] = /\(\s*(\d+)\s*(?:,\s*(\d+)\s*)?\)/.exec(type) ?? []
      const collations = raw.indexes
        .filter(({ unique }) => unique)
        .sort((a, b) => Number(a.origin === 'c') - Number(b.origin === 'c'))
        .flatMap(({ columns }) => columns.filter((one) => one.name === name))
      const own = given === null || /^null$/i.test(given) ? undefined : given
      return {
        name,
        type,
        affinity,
        nullable: !notNull && name !== rowid && !(key && raw.withoutRowid),
        hasDefault: own !== undefined || name === rowid || hidden > 1,
        default: own,
        counter: name === rowid ? 'highest' : undefined,
        generated: hidden > 1,
        readable: true,
        collation: collations[0]?.collation,
        ...(size && affinity === 'text' && { length: Number(size) }),
        ...(size && /^(numeric|dec)/i.test(type) && { precision: Number(size), scale: Number(scale ?? 0) }),
      }
    })
}

function tableOf(raw: RawTable, definitions: readonly Definition[]): SqliteTable {
  const { schema, name } = raw
  const primaryKey = raw.columns
    .filter(({ key }) => key)
    .sort((a, b) => a.key - b.key)
    .map((column) => column.name)
  // A key that has no index of its own is the row's number.
  const rowid = raw.type === 'table' && !raw.indexes.some(({ origin }) => origin === 'pk') ? primaryKey[0] : undefined
  const columns = columnsOf(raw, rowid)
  const spelt = (given: string) => columns.find((one) => sameName(one.name, given))?.name ?? given
  const columnsIn = (sql: string) => {
    const words = wordsOf(sql).map(spelt)
    return columns.map((one) => one.name).filter((one) => words.includes(one))
  }
  const created = definitions.find(({ type }) => type === 'table')?.sql ?? ''
  const indexes = raw.indexes.map(({ name, unique, partial, columns: parts }): IndexInfo => {
    const names = parts.map((part) => part.name)
    const sql = names.includes(null) ? (definitions.find((one) => one.name === name)?.sql ?? '') : ''
    const inside = sql.slice(sql.indexOf('(')).split(/\bwhere\b/i)[0] ?? ''
    const reads = [...new Set([...names.flatMap((one) => one ?? []), ...columnsIn(inside)])]
    return { name, columns: names, reads, unique: !!unique, partial: !!partial }
  })
  if (rowid !== undefined) indexes.push({ name: '', columns: [rowid], reads: [rowid], unique: true, partial: false })
  const foreignKeys = [...new Set(raw.links.map(({ id }) => id))].reverse().flatMap((id): ForeignKeyInfo[] => {
    const parts = raw.links.filter((link) => link.id === id)
    const { table, onDelete } = parts[0] as RawTable['links'][0]
    const references = parts.flatMap(({ to }) => to ?? [])
    // It names a table that does not exist, or that has no primary key.
    if (references.length < parts.length) return []
    const from = parts.map((part) => spelt(part.from))
    return [{ columns: from, target: { schema, name: table }, references, onDelete, enforced: !!raw.enforced }]
  })
  const intercepted = raw.type !== 'table' || definitions.some(({ type }) => type === 'trigger')
  const unique = raw.indexes.filter((index) => index.unique)
  // A foreign key points to the columns of a unique index.
  const cascadesBack =
    unique.some(({ origin }) => origin !== 'pk') && raw.links.some(({ onUpdate }) => /^(cascade|set)/.test(onUpdate))
  // With no affinity, 1 and '1' are two values and one id. Some versions give a whole real back as an integer.
  const misleading = columns.some(
    (one) =>
      (one.affinity === 'none' || one.affinity === 'real') &&
      unique.some((index) => index.columns.some((part) => part.name === one.name)),
  )
  return {
    schema,
    name,
    view: raw.type === 'view',
    columns,
    primaryKey,
    indexes,
    foreignKeys,
    checks: checksOf(created).map(({ name, sql }) => ({ name, sql, columns: columnsIn(sql) })),
    parts: [],
    intercepted,
    plain: !intercepted && !cascadesBack && !misleading,
    lockable: false,
    returning: raw.type === 'table',
    warnings: raw.links
      .filter(({ found }) => raw.enforced && !found)
      .map(
        ({ from, table }) =>
          `${name}: the foreign key on ${from} names ${table}, which is no table, so SQLite fails every create and delete.`,
      ),
    resolvesConflicts: definitions.some(
      ({ type, sql }) => type === 'table' && /\bon\s+conflict\s+(ignore|replace)\b/i.test(sql),
    ),
  }
}

export async function describe(run: Run, wanted: readonly TableName[]): Promise<(TableInfo | undefined)[]> {
  const statement = new Statement()
  const rows = await run(statement.finish(describeTables(statement.bind(JSON.stringify(wanted)))))
  const raw = rows.map(({ info }): RawTable => JSON.parse(info as string))
  const byOwner = new Map<string, Definition[]>()
  for (const one of await readDefinitions(run, [...new Set(['temp', ...raw.map(({ schema }) => schema)])]))
    byOwner.set(folded(one.owner), [...(byOwner.get(folded(one.owner)) ?? []), one])

  const tables = wanted.map((): TableInfo | undefined => undefined)
  for (const one of raw) {
    // A temporary trigger may be on a table of any database.
    const own = byOwner.get(folded(one.name))?.filter(({ schema }) => schema === one.schema || schema === 'temp')
    tables[one.place] = tableOf(one, own ?? [])
  }
  return tables
}

export async function list(run: Run, schema?: string): Promise<TableName[]> {
  const statement = new Statement()
  const rows = await run(
    statement.finish(`
      select name from pragma_table_list where schema = ${statement.bind(schema ?? 'main')}
      and type in ('table', 'view') and substr(name, 1, 7) <> 'sqlite_' order by name`),
  )
  return rows.map(({ name }) => tableName(standardSql, schema, `${name}`))
}
