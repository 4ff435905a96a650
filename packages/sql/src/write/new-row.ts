import { type AnyRecord, type Id, storeErrors, type Value } from 'jsonapi-kit'
import { fieldOf } from 'jsonapi-kit/internal'
import { partsOf, type Table, type Tables, uuidSpelling } from '../mapping/tables.js'
import { type Assignment, checked } from './assignments.js'

// The values of a row that is to be inserted, as far as they can be told without asking the database.

/** The id that the store makes for a new record, if it has to. */
function madeUpId(key: Table['key']): string | undefined {
  const spelling = uuidSpelling(key)
  return spelling && (spelling === 'hyphens' ? crypto.randomUUID() : crypto.randomUUID().replaceAll('-', ''))
}

/** Whether a sequence numbers the row. It does not know the ids that clients chose, so it may give one that is taken. */
export const mayMeetTakenId = ({ type, key }: Table, input: AnyRecord): boolean =>
  input.id === undefined && !!type.clientIds && key[0]?.info?.counter === 'sequence'

function idValues({ key, type }: Table, id: Id): Assignment[] {
  const parts = partsOf(key, id)
  if (!parts) throw storeErrors.unstorable('id', `An id of ${type.wireName} is ${key.length} values, joined by "_".`)
  // Such a column goes on from its highest number, so half of all numbers are kept for the rows that it numbers.
  const half = Math.ceil((key[0]?.info?.largest ?? Infinity) / 2)
  const room = Math.min(half, type.id.kind === 'number' ? 2 ** 52 : 2 ** 62)
  if (key[0]?.info?.counter === 'highest' && type.clientIds === true && Number(id) > room)
    throw storeErrors.unstorable(
      'id',
      `An id above ${BigInt(room)} would leave no room for those that the database gives.`,
    )
  return key.map((column, index) => checked({ column, value: parts[index] as Value, field: 'id' }))
}

/** The values of the id and of the attributes that an input gives. */
export function ownValues(table: Table, input: AnyRecord): Assignment[] {
  const given = input.id === undefined || input.id === null ? [] : idValues(table, input.id as Id)
  for (const [name, column] of table.columns) {
    const value = fieldOf(input, name) as Value | null | undefined
    if (value !== undefined && !column.expression) given.push(checked({ column, value, field: column.subject.field }))
  }
  return given
}

const isSet = (values: readonly Assignment[], name: string | undefined) =>
  values.some(({ column, value }) => column.name === name && value !== null)

/** A null, such as the default of an attribute, yields to a value that another field gives the same column. */
export const withoutYielding = (given: readonly Assignment[]): Assignment[] =>
  given.filter(({ column, value }) => value !== null || !isSet(given, column.name))

/** Takes one value for each column. Throws if a required to-one has none, and adds an id if the store has to make it. */
export function completed({ links }: Tables, table: Table, values: Assignment[]): Assignment[] {
  const { type, key } = table
  for (const relationship of type.relationships) {
    // The database may have a default for a to-one that clients cannot set.
    const { columns = [] } = (relationship.required && links.get(relationship)?.far[0]) || {}
    if (columns.some(({ name, info }) => !isSet(values, name) && !info?.hasDefault))
      throw storeErrors.required(relationship)
  }
  const madeUp = isSet(values, key[0]?.name) ? undefined : madeUpId(key)
  return madeUp ? [...values.filter(({ column }) => column.name !== key[0]?.name), ...idValues(table, madeUp)] : values
}
