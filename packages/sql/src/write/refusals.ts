import { conflict, type Field, failure, type Id, type JsonApiError, type ResourceType } from 'jsonapi-kit'
import { quote } from 'jsonapi-kit/internal'
import { pointerTo } from '../connection/errors.js'

const nameOf = (field: Field | 'id') => (field === 'id' ? 'The id' : field.wireName)

export const notWritten = (): JsonApiError =>
  conflict('The database did not carry out this write. A trigger, a rule or a row policy of its own stopped it.')

export const notReadable = ({ wireName }: ResourceType): JsonApiError =>
  conflict(
    `After this write the database would not give the row as one of the ${wireName}, under its id. It was undone.`,
  )

export const ambiguousId = (type: ResourceType, id: Id): JsonApiError =>
  conflict(`Several rows of ${type.wireName} have the id ${quote(type.id.encode(id))}, so none of them can be written.`)

export const changesId = (field: Field | 'id', { wireName }: ResourceType): JsonApiError =>
  conflict(
    `${nameOf(field)} would change the id of one of the ${wireName}. Delete it and create another.`,
    pointerTo(field),
  )

export const disagreeing = (first: Field | 'id', second: Field | 'id'): JsonApiError =>
  conflict(
    `${nameOf(first)} and ${second === 'id' ? 'the id' : second.wireName} share a column, and give it different values.`,
    pointerTo(second),
  )

export const generated = (field: Field | 'id'): JsonApiError =>
  field === 'id'
    ? failure('client_id_not_allowed', 'Only the database can choose this id.', pointerTo(field))
    : failure('read_only_field', `Only the database can write ${field.wireName}.`, pointerTo(field))

export const unlinkable = (field: Field, type: ResourceType, id: Id): JsonApiError =>
  conflict(
    `${type.wireName} ${quote(type.id.encode(id))} has no value in the column that this link points to.`,
    pointerTo(field),
  )
