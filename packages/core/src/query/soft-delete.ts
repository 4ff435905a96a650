import type { AnyRecord } from '../schema/definition.js'
import type { Attribute, ResourceType, Schema } from '../schema/model.js'
import { fieldOf } from '../schema/records.js'
import { both, type Filter, not } from './filter.js'

// The stamp of a type with `softDelete` is a date or a boolean. A null stamp means that the row is present, in both.

/** The stamp of a row that is not deleted. */
export const unstamped = ({ kind }: Attribute): false | null => (kind === 'boolean' ? false : null)

/** The stamp of a row that is deleted at `time`. */
export const stampAt = ({ kind }: Attribute, time: Date): true | Date => kind === 'boolean' || time

export const isDeleted = ({ softDelete }: ResourceType, record: AnyRecord): boolean =>
  !!softDelete && !!fieldOf(record, softDelete.name)

/** The condition that a row is not soft-deleted, or `undefined` for a type that deletes for good. */
export function presentRows({ softDelete }: ResourceType): Filter | undefined {
  if (!softDelete) return undefined
  const field = softDelete.name
  return not(softDelete.kind === 'boolean' ? { op: 'eq', field, value: true } : { op: 'exists', field })
}

/** Rewrites a filter so that none of its paths passes through a soft-deleted row. */
export function throughPresent(schema: Schema, type: ResourceType, filter: Filter): Filter {
  const members = (target: ResourceType, own: Filter | undefined) =>
    both(presentRows(target), own && throughPresent(schema, target, own))
  switch (filter.op) {
    case 'and':
    case 'or':
      return { ...filter, filters: filter.filters.map((one) => throughPresent(schema, type, one)) }
    case 'not':
      return { ...filter, filter: throughPresent(schema, type, filter.filter) }
    case 'has': {
      const inner = members(schema.type(filter.type), filter.filter)
      return inner ? { ...filter, filter: inner } : filter
    }
    case 'custom': {
      const field = type.fields.get(filter.field)
      const inner = field?.kind === 'relationship' && members(field.targets[0] as ResourceType, filter.members)
      return inner ? { ...filter, members: inner } : filter
    }
    default:
      return filter
  }
}
