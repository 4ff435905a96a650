import type { Schema } from '../schema/model.js'
import { notAmong } from '../schema/names.js'
import { type Group, namesIn, refuser } from './parameters.js'
import type { Query } from './query.js'

/** Parses the sparse fieldsets. `id` and `type` are always sent, so naming them is harmless. */
export function parseFields(schema: Schema, groups: readonly Group[]): Query['fields'] {
  const entries = groups.map((group) => {
    const refuse = refuser('invalid_fields', group.name)
    const [name = ''] = group.keys
    if (group.keys.length !== 1) refuse('fields takes one type in brackets, as in fields[articles]=title.')
    const type = schema.wireTypes.get(name) ?? refuse(notAmong(name, 'a type of this API', schema.wireTypes.keys()))
    const names = namesIn(group)
      .filter((one) => type.wireFields.has(one) || (one !== 'id' && one !== 'type'))
      .map(
        (one) => type.wireFields.get(one)?.name ?? refuse(notAmong(one, `a field of ${name}`, type.wireFields.keys())),
      )
    return [type.name, [...new Set(names)]] as const
  })
  return Object.fromEntries(entries)
}

/** The fields that were asked for, if the request names the type. */
export const fieldsetOf = (fields: Query['fields'], type: string): readonly string[] | undefined =>
  Object.hasOwn(fields, type) ? fields[type] : undefined
