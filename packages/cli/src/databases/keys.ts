import { notAmong } from 'jsonapi-kit/internal'
import { type Dialect, isUnique, plainQuery, type Run, type TableInfo, tableName } from 'jsonapi-kit/internal/sql'
import { byName } from '../model/names.js'

/** How many rows of a view are looked at. All of them could take as long as the view's slowest query. */
const SAMPLE = 10_000

export const uniquesOf = ({ indexes }: TableInfo): string[][] =>
  indexes
    .filter(({ unique, partial, columns }) => unique && !partial && !columns.includes(null))
    .toSorted((a, b) => a.columns.length - b.columns.length || byName(a, b))
    .map(({ columns }) => columns as string[])

/** The columns that name a table's rows: those that the user gave, its primary key, a unique index, or a view's `id`. */
export function keyOf(
  { sameName }: Dialect,
  table: TableInfo,
  given: readonly string[] | undefined,
): readonly string[] {
  const names = table.columns.map(({ name }) => name)
  if (given)
    return given.map((wanted) => {
      const name = names.find((one) => sameName(one, wanted))
      if (name === undefined) throw new Error(`--id: ${notAmong(wanted, `a column of ${table.name}`, names)}`)
      return name
    })
  if (table.primaryKey.length) return table.primaryKey
  // The catalog calls every column of a view nullable.
  const isFilled = (name: string) => table.view || table.columns.some((one) => one.name === name && !one.nullable)
  const unique = uniquesOf(table).find((columns) => columns.every(isFilled))
  return unique ?? (table.view ? names.filter((name) => /^id$/i.test(name)).slice(0, 1) : [])
}

/** Whether the catalog leaves open that a key repeats or is null. */
export const isUnproven = (table: TableInfo, key: readonly string[]): boolean =>
  key.length > 0 && (table.view || !isUnique(table, key))

/** The tables whose rows show that their key is none. It takes one statement. */
export async function disproven(
  { quote }: Dialect,
  run: Run,
  keys: readonly (readonly [TableInfo, readonly string[]])[],
): Promise<TableInfo[]> {
  if (!keys.length) return []
  const tests = keys.map(([{ schema, name }, key], place) => {
    const columns = key.map(quote)
    const rows = `select ${columns} from ${tableName({ quote }, schema, name).sql} limit ${SAMPLE}`
    const faulty = ['count(*) > 1', ...columns.map((column) => `${column} is null`)].join(' or ')
    return `case when exists (select 1 from (${rows}) as sample group by ${columns} having ${faulty}) then 'y' else 'n' end as k${place}`
  })
  const [row] = await run(plainQuery(`select ${tests.join(', ')}`))
  return keys.filter((_, place) => row?.[`k${place}`] === 'y').map(([table]) => table)
}
