import { Column, is, SQL, sql } from 'drizzle-orm'
import type { Value } from 'jsonapi-kit'
import type { Builder, DateFormat, DeclaredColumn, Fill, MakeFill } from 'jsonapi-kit/internal/sql'
import { convertedCodec } from './converted-codec.js'
import type { AnyField } from './mapping.js'

/** What some classes of column have besides. */
interface Particular extends Column {
  readonly mode?: string
  readonly baseColumn?: Particular
  readonly mapTo?: unknown
  readonly mapFrom?: unknown
}

/** The columns whose values only Drizzle knows how to spell. */
const CONVERTED = /^(Pg(Point|Line|Geometry|Vector|HalfVector)|SQLite(BigInt|BlobJson)$)/
/** The elements of an array that are the same in Drizzle as in the JSON that PostgreSQL makes of them. */
const PLAIN_ELEMENTS = /^Pg(Text|Varchar|Char|UUID|Enum|Boolean|Integer|SmallInt|Real|DoublePrecision|BigInt53|Json)/

function isPlainArray({ baseColumn, columnType }: Particular): boolean {
  return baseColumn ? isPlainArray(baseColumn) : PLAIN_ELEMENTS.test(columnType)
}

const isConverted = (column: Particular) =>
  column.baseColumn ? !isPlainArray(column) : !!(column.mapTo || column.mapFrom) || CONVERTED.test(column.columnType)

/** How a column's mode keeps a date in an integer. */
export function dateFormatOf(field: AnyField): DateFormat | undefined {
  if (!is(field, Column) || field.columnType !== 'SQLiteTimestamp') return undefined
  return (field as Particular).mode === 'timestamp' ? 'seconds' : 'milliseconds'
}

function fillOf(column: Column, make: (() => unknown) | undefined): MakeFill | undefined {
  const fill = (): Fill => {
    const value = make?.() ?? null
    if (is(value, SQL)) return { sql: value }
    const param = sql.param(value, column)
    return value === null ? { sql: param } : { sql: param, value: value as Value, use: { kind: 'text' } }
  }
  return make && fill
}

/** What Drizzle writes where an insert leaves a column out, in its own order of preference. */
function defaultOf(column: Column): (() => unknown) | undefined {
  // SQLite has no `default` in a list of values, so Drizzle writes the declared one itself.
  if (column.columnType.startsWith('SQLite') && column.default !== undefined && column.default !== null)
    return () => column.default
  return column.defaultFn ?? (column.default ? undefined : column.onUpdateFn)
}

function codecOf(column: Column, builder: Builder): DeclaredColumn['codec'] {
  if (isConverted(column)) return (use, plain) => convertedCodec(column, builder, use, plain)
  if (dateFormatOf(column) !== 'seconds') return undefined
  // Drizzle drops the milliseconds, and so that it can read every row, the store does too.
  const whole = (value: Value) => (value instanceof Date ? new Date(Math.floor(+value / 1000) * 1000) : value)
  return (use, plain) => {
    const codec = plain(use)
    return (
      codec && {
        ...codec,
        refusal: (value) => codec.refusal(whole(value)),
        write: (statement, value) => codec.write(statement, whole(value)),
      }
    )
  }
}

/** All that Drizzle does to a column's values and the database does not. */
export function declaredColumn(column: Column, name: string, builder: Builder): DeclaredColumn {
  const codec = codecOf(column, builder)
  if (column.generated?.type === 'always') return { name, codec }
  return { name, codec, onCreate: fillOf(column, defaultOf(column)), onUpdate: fillOf(column, column.onUpdateFn) }
}
