import type { ColumnInfo } from '../../contract/catalog.js'
import { tableName, type UsedColumn } from '../../contract/dialect.js'
import { plainQuery, type Run } from '../../contract/statement.js'
import { standardSql } from '../standard-sql.js'

/** What the rows of a column hold. SQLite lets any column hold anything, so its declared type is only a hint. */
export interface Survey {
  /** Every row was looked at, and not only a sample. */
  readonly complete: boolean
  readonly integers: number
  readonly reals: number
  readonly texts: number
  readonly blobs: number
  /** Of a key of UUIDs, how many have capital letters. */
  readonly capitals?: number
  // The rest is known only of dates and booleans.
  /** The least and the greatest of its numbers. */
  readonly least?: number | null
  readonly most?: number | null
  /** The greatest of its texts, which for dates is the latest. */
  readonly text?: string | null
  /** Its texts differ in nothing but their digits, as dates of one spelling do. */
  readonly oneShape?: boolean
  /** Its texts all start as `2024-01-31` or `2024-01-31 12:00:00` does, and have no offset. */
  readonly spaced?: boolean
}

const SAMPLE = 1000

const when = (type: string, sql: string) => `iif(typeof(v) = '${type}', ${sql}, null)`
const NUMBER = "iif(typeof(v) in ('integer', 'real'), max(min(v + 0.0, 1e300), -1e300), null)"
// What follows the seconds and their fraction is the offset.
const SHAPE = when('text', "length(v) || substr(v, 5, 1) || substr(v, 11, 1) || ltrim(substr(v, 20), '.0123456789')")
const SPACED = when(
  'text',
  "v like '____-__-__' or (v like '____-__-__ __:__:__%' and ltrim(substr(v, 20), '.0123456789') = '')",
)

const CLASSES = `'integers', count(${when('integer', '1')}), 'reals', count(${when('real', '1')}),
  'texts', count(${when('text', '1')}), 'blobs', count(${when('blob', '1')})`

const SPELLINGS = `'least', min(${NUMBER}), 'most', max(${NUMBER}), 'text', max(${when('text', 'substr(v, 1, 40)')}),
  'oneShape', min(${SHAPE}) is max(${SHAPE}), 'spaced', coalesce(min(${SPACED}), 1)`

const CAPITALS = `'capitals', total(${when('text', "v glob '*[A-F]*'")})`

const isOrdered = ({ use }: UsedColumn) => use.kind === 'date' || use.kind === 'boolean' || use.format === 'day'

function needsSurvey(used: UsedColumn): boolean {
  const { use, column } = used
  if (isOrdered(used)) return !use.dateFormat
  // Each look at a view may compute all of it, so there a declared type is believed.
  if (used.table.view && /int|char|clob|text/i.test(column.type)) return false
  return !column.counter && (use.kind === 'text' || use.kind === 'json') && use.format !== 'decimal'
}

/** An index can only serve dates or booleans of one spelling, and only all the rows can show that they are. */
const needsAll = (used: UsedColumn) =>
  isOrdered(used) && used.table.indexes.some(({ columns }) => columns.includes(used.column.name))

export async function survey(run: Run, used: readonly UsedColumn[]): Promise<Map<ColumnInfo, ColumnInfo>> {
  const wanted = new Map<ColumnInfo, UsedColumn>()
  const rank = (one: UsedColumn | undefined) => (one ? 1 + Number(isOrdered(one)) : 0)
  for (const one of used) if (needsSurvey(one) && rank(one) > rank(wanted.get(one.column))) wanted.set(one.column, one)
  const columns = [...wanted.values()]
  if (!columns.length) return new Map()

  const selects = columns.map((one, place) => {
    const { table, column } = one
    const [from, name] = [tableName(standardSql, table.schema, table.name).sql, standardSql.quote(column.name)]
    // Passing over empty rows may take a scan, which is worth it only to find a spelling, and not in a view.
    const present = isOrdered(one) && !table.view ? ` where ${name} is not null` : ''
    const sample = needsAll(one) ? '' : `${present} limit ${SAMPLE}`
    const facts = isOrdered(one) ? `${CLASSES}, ${SPELLINGS}` : one.use.uuid ? `${CLASSES}, ${CAPITALS}` : CLASSES
    return `(${place}, (select json_object(${facts}) from (select ${name} as v from ${from}${sample})))`
  })
  const rows = await run(plainQuery(`select column1 as place, column2 as facts from (values ${selects.join(', ')})`))
  return new Map(
    rows.map(({ place, facts }) => {
      const one = columns[Number(place)] as UsedColumn
      return [one.column, { ...one.column, survey: { ...JSON.parse(facts as string), complete: needsAll(one) } }]
    }),
  )
}
