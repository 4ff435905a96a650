import { type Filter, failure } from 'jsonapi-kit'
import type { Draft } from '../connection/setup.js'
import type { TextOperator } from '../contract/dialect.js'
import type { JsonScalar } from '../contract/json-value.js'
import type { Column } from '../mapping/tables.js'

const COMPARISONS = { lt: '<', le: '<=', gt: '>', ge: '>=' } as const

/** A condition on what a JSON column or an array holds at a path. */
export function jsonCondition(
  statement: Draft,
  alias: string,
  column: Column,
  { name, path = [], args }: Filter & { op: 'custom' },
): string {
  const { dialect } = statement.setup
  const value = dialect.jsonAt(statement, statement.refer(alias, column), column.info, path)
  if (!value) {
    const detail = 'The database cannot look inside JSON that is stored as text. PostgreSQL can from version 16.'
    throw failure('unsupported_query', detail, { parameter: 'filter' })
  }
  const values = args as readonly JsonScalar[]
  switch (name) {
    case 'exists':
      return value.exists
    case 'in':
      return values.length ? value.among(values) : 'false'
    case 'holds': {
      const elements = (column.codec.labelsOf?.(values) ?? values) as readonly JsonScalar[]
      return elements.length ? value.holds(elements) : 'false'
    }
    case 'lt':
    case 'le':
    case 'gt':
    case 'ge':
      return value.compare(COMPARISONS[name], values[0] as string | number)
    default:
      return dialect.matches(statement, name as TextOperator, value.text, `${values[0]}`)
  }
}
