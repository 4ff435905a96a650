import type { OutlinedColumn } from 'jsonapi-kit/internal/drizzle'
import type { Constant, SourceColumn, ValueType } from '../model/source.js'

/** Only the compiler knows what its `fromDriver` gives. */
export const isOpaque = (column: OutlinedColumn | undefined): boolean =>
  !column || (column.baseColumn ? isOpaque(column.baseColumn) : !!(column.mapTo || column.mapFrom))

/** A list is JSON on the wire, which has no such members. */
const NOT_IN_JSON = ['date', 'bigint', 'buffer']

export const needsValidator = (column: OutlinedColumn | undefined): boolean =>
  isOpaque(column) || NOT_IN_JSON.includes(`${column?.baseColumn?.dataType}`)

function typeOf(column: OutlinedColumn): ValueType {
  const { dataType, columnType, enumValues, baseColumn, length } = column
  if (baseColumn) {
    const of = needsValidator(column) ? { is: 'json' as const } : typeOf(baseColumn)
    return { is: 'list', of: baseColumn.dataType === 'string' && of.is === 'date' ? { is: 'text' } : of }
  }
  if (enumValues?.length) return { is: 'enum', labels: enumValues }
  if (/Timestamp|DateTime/.test(columnType)) return { is: 'date' }
  if (/Date/.test(columnType)) return { is: 'day' }
  switch (dataType) {
    case 'number':
      return { is: /Int|Serial|Year/.test(columnType) ? 'integer' : 'float' }
    case 'bigint':
    case 'boolean':
    case 'json':
      return { is: dataType }
    case 'buffer':
      return { is: 'bytes' }
    // A point, a line or a vector.
    case 'array':
      return { is: 'list', of: { is: 'float' } }
    case 'custom':
      return { is: /bytea|blob|binary/i.test(column.getSQLType()) ? 'bytes' : 'text' }
    default:
      if (/Numeric|Decimal/.test(columnType)) return { is: 'decimal' }
      return columnType === 'PgUUID' ? { is: 'uuid' } : { is: 'text', length, padded: columnType === 'PgChar' }
  }
}

const CONSTANTS = ['text', 'enum', 'integer', 'float', 'bigint', 'boolean']

/** `column` is `undefined` for an expression in a view. */
export function sourceColumn(name: string, column: OutlinedColumn | undefined): SourceColumn {
  const type: ValueType = !column || isOpaque(column) ? { is: 'json' } : typeOf(column)
  const isConstant = CONSTANTS.includes(type.is) && !column?.defaultFn && typeof column?.default !== 'object'
  return {
    name,
    type,
    nullable: !column?.notNull,
    filled: !!column?.hasDefault,
    constant: isConstant ? (column?.default as Constant | undefined) : undefined,
    generated: !!column?.generated || column?.generatedIdentity?.type === 'always' || !!column?.onUpdateFn,
  }
}
