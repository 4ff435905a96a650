import { conflict, failure, JsonApiError, storeErrors, unavailable, unprocessable } from 'jsonapi-kit'
import type { Fault } from './dialect.js'
import type { Setup } from './statement.js'

export const faultOf = ({ dialect }: Setup, error: unknown): Fault | undefined =>
  error instanceof Error && !(error instanceof JsonApiError) ? dialect.fault(error) : undefined

export const busy = (cause: unknown): JsonApiError => unavailable('The database is busy. Try again.', { cause })

/** The type that a constraint is on, and its field if there is just one. */
function subjectOf({ tables, dialect }: Setup, { table = '', columns = [] }: Fault) {
  const ofTable = tables.columns.filter((one) => !one.expression && dialect.sameName(one.table.name, table))
  const named = ofTable.filter((one) => columns.some((name) => dialect.sameName(one.name, name)))
  const fields = [...new Set(named.map(({ subject }) => subject.field))]
  return { type: (named[0] ?? ofTable[0])?.subject.type, field: fields.length === 1 ? fields[0] : undefined }
}

/** Turns a driver's error into one that a client may see, with no SQL in it. Any other error stays as it is. */
export function translate(setup: Setup, cause: unknown, doing: 'read' | 'write'): unknown {
  const fault = faultOf(setup, cause)
  if (!fault) return cause
  const { type, field } = subjectOf(setup, fault)
  switch (fault.kind) {
    case 'busy':
      return busy(cause)
    case 'down':
      return unavailable('The database is not available. Try again.', { cause })
    case 'complex':
      return failure('limit_exceeded', 'The query is nested more deeply than the database allows.', { cause })
    case 'unique':
      return type ? storeErrors.notUnique(type, field) : failure('not_unique', 'A value is taken.', { cause })
    case 'notNull':
      // No client can fill a column that the mapping does not know, so that is the application's fault.
      return field && field !== 'id' ? storeErrors.required(field) : cause
    case 'foreignKey':
      return conflict('The write would leave a reference to something that does not exist.', { cause })
    case 'conflict':
      return conflict('The write clashes with what is stored.', { cause })
    case 'check':
      return unprocessable('The values break a rule of the database.', { cause })
    case 'value':
      return doing === 'read'
        ? failure('invalid_filter', 'The database cannot use a value of this query.', { cause })
        : storeErrors.unstorable(field, 'The database cannot hold a value of this write.')
  }
}
