import { parseDate } from 'jsonapi-kit/internal'
import { type Run, type SqliteColumn, type Survey, sqlite, type TableInfo } from 'jsonapi-kit/internal/sql'
import type { ValueType } from '../model/source.js'
import type { Typing } from './database.js'

// SQLite lets any column hold anything. So the declared type is taken only if the rows do not speak against it.

const NO_ROWS = { integers: 0, reals: 0, texts: 0, blobs: 0, least: null, most: null, text: null, oneShape: true }
type Rows = Pick<Survey, keyof typeof NO_ROWS>

const CLOCK = /^[(\s]*(current_timestamp|(datetime|unixepoch|julianday)\s*\(|strftime\s*\(\s*'%(s'|Y-%m-%d|F))/i
const BOOLEAN_WORD = /^([01tfyn]|true|false|yes|no)$/i

function declaredType({ type, affinity, length, default: given = '' }: SqliteColumn): ValueType | undefined {
  if (/^bool/i.test(type) || /^(bit|tinyint\s*\(1\))$/i.test(type)) return { is: 'boolean' }
  if (/datetime|timestamp/i.test(type) || CLOCK.test(given)) return { is: 'date' }
  if (/^date$/i.test(type)) return { is: 'day' }
  if (/^json/i.test(type)) return { is: 'json' }
  if (/^(num|dec|money)/i.test(type)) return { is: 'decimal' }
  if (/blob|binary|bytea/i.test(type) && affinity !== 'text') return { is: 'bytes' }
  if (affinity === 'integer') return { is: /big|int8|int64/i.test(type) ? 'bigint' : 'integer' }
  if (affinity === 'real') return { is: 'float' }
  return affinity === 'text' ? { is: 'text', length } : undefined
}

// The survey's numbers have 15 digits, so the bound is a little below the last safe integer.
const isWide = ({ least, most }: Rows) => Math.max(-Number(least), Number(most)) >= 9e15

function fits({ is }: ValueType, rows: Rows): boolean {
  const { integers, reals, texts, blobs, least, most, text } = rows
  if (is === 'bytes') return !(integers + reals + texts)
  if (is === 'json') return !blobs
  if (blobs) return false
  switch (is) {
    case 'boolean':
      return !reals && Number(least) >= 0 && Number(most) <= 1 && (!texts || BOOLEAN_WORD.test(`${text}`))
    case 'day':
      return !(integers + reals) && (!texts || (!!rows.oneShape && text?.length === 10 && !!parseDate(text)))
    case 'date':
      return !texts || !!parseDate(`${text}`.replace(/ (?=[+-])/, ''))
    case 'integer':
      return !(reals + texts) && !isWide(rows)
    case 'bigint':
      return !(reals + texts)
    case 'float':
    case 'decimal':
      return !texts
    default:
      return true
  }
}

function typeOf(column: SqliteColumn, rows: Rows): ValueType {
  const declared = declaredType(column)
  if (declared && fits(declared, rows)) return declared
  if (declared?.is === 'day' && fits({ is: 'date' }, rows)) return { is: 'date' }
  // A text can stand for any mixture.
  if (rows.texts || !(rows.integers + rows.reals + rows.blobs)) return { is: 'text' }
  const found = (['bytes', 'integer', 'bigint', 'float'] as const).find((is) => fits({ is }, rows))
  return { is: found ?? 'text' }
}

export async function sqliteTyping(run: Run, tables: readonly TableInfo[]): Promise<Typing> {
  // The dialect looks at any column that may hold dates. It takes only a sample unless an index is at stake.
  const used = tables.flatMap((table) =>
    table.columns.map((column) => ({ table: { ...table, indexes: [] }, column, use: { kind: 'date' as const } })),
  )
  const surveyed = await sqlite.survey?.(run, used)
  return (column) =>
    typeOf(column as SqliteColumn, (surveyed?.get(column) as SqliteColumn | undefined)?.survey ?? NO_ROWS)
}
