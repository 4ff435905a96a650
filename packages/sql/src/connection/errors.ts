import {
  conflict,
  type Field,
  failure,
  forbidden,
  JsonApiError,
  storeErrors,
  unavailable,
  unprocessable,
} from 'jsonapi-kit'
import { fieldPointer } from 'jsonapi-kit/internal'
import type { Fault } from '../contract/dialect.js'
import type { Column } from '../mapping/tables.js'
import { isError } from './is-error.js'
import type { Setup } from './setup.js'

/** The table that the store was writing when it got an error. */
export const writtenTables = new WeakMap<Error, string>()

export function faultOf({ dialect, unwrap }: Setup, error: unknown): Fault | undefined {
  if (!isError(error) || error instanceof JsonApiError) return undefined
  const fault = dialect.fault(unwrap?.(error) ?? error)
  if (!fault?.inWritten || fault.table !== undefined) return fault
  const table = writtenTables.get(error)
  return table === undefined ? { kind: fault.kind } : { ...fault, table }
}

/** The same, also for an error that has been translated. */
export const faultBehind = (setup: Setup, error: unknown): Fault | undefined =>
  faultOf(setup, error instanceof JsonApiError ? error.cause : error)

export const busy = (cause: unknown): JsonApiError => unavailable('The database is busy. Try again.', { cause })

export const pointerTo = (field: Field | 'id' | undefined): { pointer?: string } =>
  field ? { pointer: field === 'id' ? '/data/id' : fieldPointer(field) } : {}

const nameOf = (field: Field | 'id') => (field === 'id' ? field : field.wireName)

/** Of the fields that share a column, the one that a client would have written. */
function writerOf(columns: readonly Column[]): Column['subject'] | undefined {
  const rank = ({ subject: { type, field } }: Column) =>
    field === 'id' ? (type.clientIds ? 0 : 2) : field.readOnly ? 3 : 1
  return columns.toSorted((a, b) => rank(a) - rank(b))[0]?.subject
}

/** The type that a fault is about, with the columns that it names and the fields that they hold. */
function subjectOf({ tables, dialect: { sameName } }: Setup, { kind, table, columns = [], constraint }: Fault) {
  const named = ({ name }: { name?: string | undefined }) => !!constraint && name === constraint
  const ofTable = tables.columns.filter(({ expression, home: { info } }) => {
    if (expression) return false
    if (table === undefined) return [...info.indexes, ...info.checks].some(named)
    return [info.name, ...info.parts].some((name) => sameName(name, table))
  })
  const { indexes = [], checks = [], foreignKeys = [] } = ofTable[0]?.home.info ?? {}
  // On MySQL an index may have the name of a constraint.
  const index = kind === 'check' || kind === 'foreignKey' ? undefined : indexes.find(named)
  const names = index?.reads ?? [...checks, ...foreignKeys].find(named)?.columns ?? columns
  const subjects = names.flatMap((name) => writerOf(ofTable.filter((one) => sameName(one.name, name))) ?? [])
  const fields = [...new Set(subjects.map(({ field }) => field))]
  const type = (subjects[0] ?? ofTable[0]?.subject)?.type
  return { type, names, fields, field: fields.length === 1 ? fields[0] : undefined }
}

/** Turns a driver's error into one that a client may see, with no SQL in it. Any other error stays as it is. */
export function translate(setup: Setup, cause: unknown, doing: 'read' | 'write'): unknown {
  const fault = faultOf(setup, cause)
  if (!fault) return cause
  const { type, names, fields, field } = subjectOf(setup, fault)
  const details = { ...pointerTo(field), cause }
  switch (fault.kind) {
    case 'busy':
      return busy(cause)
    case 'down':
      return unavailable('The database is not available. Try again.', { cause })
    case 'complex':
      return failure('limit_exceeded', 'The query is nested more deeply than the database allows.', { cause })
    case 'denied':
      return forbidden(`The database does not allow this ${doing}.`, { cause })
    case 'readOnly':
      return failure('unsupported_write', 'The database cannot write to this table or view.', { cause })
    case 'generated':
      return failure('read_only_field', 'Only the database can write one of these values.', details)
    case 'unique':
      if (!type) return failure('not_unique', 'A value is taken.', { cause })
      if (fields.length < 2) return storeErrors.notUnique(type, field)
      return failure(
        'not_unique',
        `Another of the ${type.wireName} has the same ${fields.map(nameOf).join(' and ')}.`,
        { cause },
      )
    case 'notNull':
      // A column that the store does not know, in a table that it does not know either, is the application's own affair.
      if (!type) return fault.table === undefined ? unprocessable('A value is missing.', { cause }) : cause
      if (field === 'id') return missingId(type)
      if (field) return storeErrors.required(field)
      return failure(
        'unsupported_write',
        `The database needs a value for ${names.join(', ')}, which this write cannot give.`,
        { cause },
      )
    case 'foreignKey':
      return conflict('The write would leave a reference to something that does not exist.', details)
    case 'conflict':
      return conflict('The write clashes with what is stored, or the database refused it.', details)
    case 'check':
      return unprocessable('The values break a rule of the database.', details)
    case 'value':
      return doing === 'read'
        ? failure('invalid_filter', 'The database cannot use a value of this query.', { cause })
        : failure('unstorable_value', 'The database cannot hold a value of this write.', details)
  }
}

/** The database gives a new row no id, and the request brought none. */
export const missingId = ({ wireName, clientIds }: Column['subject']['type']): JsonApiError =>
  clientIds
    ? failure('missing_field', `The database gives ${wireName} no id, so a create must bring one.`, {
        pointer: '/data/id',
      })
    : failure('unsupported_write', `The database gives ${wireName} no id, so none can be created.`)
