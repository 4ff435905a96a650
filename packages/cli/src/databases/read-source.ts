import type { ColumnInfo, Run, TableInfo, TableName } from 'jsonapi-kit/internal/sql'
import { matching, selected } from '../model/selection.js'
import type { Omission, Selection, Source, SourceColumn, SourceForeignKey, SourceTable } from '../model/source.js'
import { messageOf } from '../terminal.js'
import type { Database, Typing } from './database.js'
import { disproven, isUnproven, keyOf, uniquesOf } from './keys.js'
import { constantOf, narrowed } from './sql-text.js'

/** A table of the catalog, with what else had to be asked about it. */
interface Studied {
  readonly info: TableInfo
  readonly key: readonly string[]
  readonly typing: Typing
}

const DENIED = 'This user may not read them.'
const REPEATING = 'The key repeats or is null in some rows. Name another: --id TABLE=COLUMN'

/** A fault of the command line, which leaving out a table would not mend. */
class WrongId extends Error {}

function keysOf({ dialect }: Database, infos: readonly TableInfo[], ids: Selection['ids']) {
  try {
    return new Map(infos.map((info) => [info, keyOf(dialect, info, ids.get(info.name))]))
  } catch (error) {
    throw new WrongId(messageOf(error))
  }
}

async function study(
  database: Database,
  run: Run,
  tables: readonly TableName[],
  ids: Selection['ids'],
): Promise<(Studied | Omission)[]> {
  const infos = (await database.dialect.describe(run, tables)).flatMap((info) => info ?? [])
  const keys = keysOf(database, infos, ids)
  const denied = infos.filter((info) => {
    const needed = info.columns.filter(({ name }) => keys.get(info)?.includes(name))
    return (
      needed.some(({ readable }) => !readable) ||
      (info.columns.length > 0 && info.columns.every(({ readable }) => !readable))
    )
  })
  const unproven = [...keys].filter(([info, key]) => !denied.includes(info) && isUnproven(info, key))
  const repeating = await disproven(database.dialect, run, unproven)
  // A view with no key is left out, so its query need not be run.
  const typing = await database.typing(
    run,
    infos.filter((info) => !info.view || keys.get(info)?.length),
  )
  return [...keys].map(([info, key]) => {
    if (denied.includes(info)) return { what: info.name, why: DENIED }
    if (!repeating.includes(info)) return { info, key, typing }
    if (ids.has(info.name))
      throw new WrongId(`--id: ${key.join(', ')} repeats or is null in some rows of ${info.name}.`)
    return { what: `${info.name} (${key.join(', ')})`, why: REPEATING }
  })
}

/** One broken view fails a statement for all tables, so the halves are tried until it is found. */
async function studyApart(...[database, run, tables, ids]: Parameters<typeof study>): ReturnType<typeof study> {
  try {
    return await study(database, run, tables, ids)
  } catch (error) {
    if (error instanceof WrongId) throw error
    const { kind } = database.dialect.fault(error as Error) ?? {}
    if (kind === 'down' || kind === 'busy')
      throw new Error(`Cannot read the tables: ${messageOf(error)}. If a view is slow, leave it out with --exclude.`)
    if (tables.length === 1) return [{ what: `${tables[0]?.name} (${messageOf(error)})`, why: 'They cannot be read.' }]
    const half = tables.length >> 1
    return [
      ...(await studyApart(database, run, tables.slice(0, half), ids)),
      ...(await studyApart(database, run, tables.slice(half), ids)),
    ]
  }
}

/** Reads a database's catalog, with the same few statements for any number of tables. */
export async function readSource(database: Database, run: Run, selection: Selection, label: string): Promise<Source> {
  const { dialect } = database
  const { schema } = selection
  const listed = await dialect.list(run, schema).catch((error) => {
    throw new Error(`Cannot read ${label}: ${messageOf(error)}`)
  })
  const omissions = selection.tables.length || schema !== undefined ? [] : ((await database.unlisted?.(run)) ?? [])
  if (!listed.length && !omissions.length)
    throw new Error(`${label} has no tables${schema === undefined ? '' : ` in the schema ${schema}`}.`)
  const names = listed.map(({ name }) => name)
  const chosen = new Set(selected(selection, names))
  const ids = new Map(
    [...selection.ids].flatMap(([pattern, key]) =>
      matching('--id', pattern, names).map((name) => [name, key] as const),
    ),
  )

  const results = await studyApart(
    database,
    run,
    listed.filter(({ name }) => chosen.has(name)),
    ids,
  )
  const studied = results.filter((one) => 'info' in one)
  omissions.push(...results.filter((one) => 'why' in one))
  const infos = studied.map(({ info }) => info)
  const tables = studied.map((one) => tableOf(database, one, infos, omissions))
  return { tables, omissions, sameName: dialect.sameName, exactTables: database.exactTables }
}

function columnOf(database: Database, { info, typing }: Studied, column: ColumnInfo): SourceColumn {
  const { name, nullable, generated, comment } = column
  const checks = info.checks.filter(({ columns }) => columns.includes(name)).map(({ sql }) => sql)
  const type = narrowed(typing(column, info), checks, (word) => database.dialect.sameName(word, name))
  const filled = column.hasDefault || !!database.filledByTrigger?.(column, info)
  const constant = column.default === undefined ? undefined : constantOf(column.default, type)
  return { name, type, nullable, filled, constant, generated, comment }
}

/** Spells a foreign key's names as the catalog does, since SQLite keeps them as they were typed. */
function foreignKeysOf(
  { dialect: { sameName } }: Database,
  info: TableInfo,
  all: readonly TableInfo[],
): SourceForeignKey[] {
  return info.foreignKeys.map(({ columns, target: { schema, name }, references }) => {
    const target = all.find((one) => one.schema === schema && sameName(one.name, name))
    const spelt = (given: string) => target?.columns.find((one) => sameName(one.name, given))?.name ?? given
    return {
      columns,
      target: target?.name ?? (schema === info.schema ? name : `${schema}.${name}`),
      references: references.map(spelt),
    }
  })
}

function tableOf(database: Database, studied: Studied, all: readonly TableInfo[], omissions: Omission[]): SourceTable {
  const { info, key } = studied
  const hidden = info.columns.filter(({ readable }) => !readable).map(({ name }) => name)
  for (const name of hidden) omissions.push({ what: `${info.name}.${name}`, why: DENIED })
  const isReadable = (columns: readonly string[]) => !columns.some((name) => hidden.includes(name))
  return {
    name: info.name,
    readOnly: info.view,
    columns: info.columns.filter(({ readable }) => readable).map((column) => columnOf(database, studied, column)),
    key,
    uniques: uniquesOf(info).filter(isReadable),
    foreignKeys: foreignKeysOf(database, info, all).filter(({ columns }) => isReadable(columns)),
    comment: info.comment,
  }
}
