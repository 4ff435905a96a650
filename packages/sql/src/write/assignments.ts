import { type Field, storeErrors, type Value } from 'jsonapi-kit'
import type { Session } from '../connection/session.js'
import type { Statement } from '../contract/statement.js'
import type { Column } from '../mapping/tables.js'
import { disagreeing, generated } from './refusals.js'

/** A value for a column, and the field that gave it. */
export interface Assignment {
  readonly column: Column
  readonly value: Value | null
  readonly field: Field | 'id'
  /** What the column's codec selected for the value that is replaced. */
  readonly stored?: unknown
}

/** A JSON column that admits no NULL still holds JSON's null. */
const isNull = ({ column: { nullable, use }, value }: Assignment) => value === null && (nullable || use.kind !== 'json')

/** Throws if the column cannot hold the value exactly. */
export function checked(assignment: Assignment): Assignment {
  const { column, value, field } = assignment
  if (column.info?.generated) throw generated(field)
  const reason = isNull(assignment) ? undefined : column.codec.refusal(value as Value)
  if (reason) throw storeErrors.unstorable(field, reason)
  return assignment
}

export const sqlOf = (statement: Statement, assignment: Assignment): string =>
  isNull(assignment) ? 'null' : assignment.column.codec.write(statement, assignment.value as Value, assignment.stored)

async function agree(session: Session, first: Assignment, second: Assignment): Promise<boolean> {
  if (first.value === null || second.value === null) return first.value === second.value
  if (typeof first.value !== 'object' && `${first.value}` === `${second.value}`) return true
  const statement = session.draft()
  const { codec } = first.column
  const [a, b] = [first, second].map((one) => codec.adopt(`(${sqlOf(statement, one)})`))
  return (
    (await session.query(statement, `select 1 as same from (select 1 as one) as here where ${a} = ${b}`)).length > 0
  )
}

/** Whether two of the values are for one column. */
export const sharesColumns = (values: readonly Assignment[]): boolean =>
  new Set(values.map(({ column }) => column.name)).size < values.length

/** Gives one assignment for each column. Fields that share a column must agree, as the database sees it. */
export async function merged(session: Session, assignments: readonly Assignment[]): Promise<Assignment[]> {
  const byColumn = new Map<string, Assignment>()
  for (const one of assignments) {
    const earlier = byColumn.get(one.column.name)
    if (!earlier) byColumn.set(one.column.name, one)
    else if (!(await agree(session, earlier, one))) throw disagreeing(earlier.field, one.field)
  }
  return [...byColumn.values()]
}
