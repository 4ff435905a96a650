import type { ResourceType } from '../schema/model.js'
import { quote } from '../schema/names.js'
import { formatSort } from './format-query.js'
import { exceeded } from './limits.js'
import { type Group, namesIn, onlyValue, refuser } from './parameters.js'
import { fieldsOn, isStep, type Naming, type Refuse, refuseCode, remedyFor, resolvePath, targetOf } from './paths.js'
import { BY_ID, isOwnId, type SortKey } from './query.js'
import { readable, type Scope, soleType } from './scope.js'

/** Reads one key, such as `-author.name`. A to-one on its own sorts by its id. */
export function sortKey(type: ResourceType, text: string, naming: Naming, refuse: Refuse): SortKey {
  const descending = text.startsWith('-')
  const path = resolvePath(type, descending ? text.slice(1) : text, naming, refuse)
  for (const field of fieldsOn(path)) {
    if (field.kind === 'relationship' && field.many)
      refuse(`${quote(field[naming])} is a to-many, so it gives no order.`)
    // The application's own default may use a field that clients cannot sort by, but no secret: cursors hold its values.
    const never = field.kind === 'json' || (field.kind !== 'relationship' && field.writeOnly)
    if (never || (!field.sortable && naming === 'wireName'))
      refuse(`${quote(field[naming])} cannot be sorted.${remedyFor(field)}`)
  }
  const { end } = path
  const through = [...path.through, ...(isStep(end) ? [end] : [])].map((step) => ({
    relationship: step.relationship.name,
    type: targetOf(step, naming, refuse).name,
  }))
  return { through, field: end === 'id' || isStep(end) ? 'id' : end.name, direction: descending ? 'desc' : 'asc' }
}

/** Makes a sort total, so that pages neither repeat nor skip rows. */
export const endingInId = (keys: readonly SortKey[]): readonly SortKey[] =>
  !keys.length || isOwnId(keys.at(-1)) ? keys : [...keys, BY_ID]

export function defaultSort(types: readonly ResourceType[]): readonly SortKey[] {
  const type = soleType(types)
  const refuse: Refuse = (detail) => refuseCode(`The default sort of ${type?.name}: ${detail}`)
  return type?.options.sort ? endingInId(type.options.sort.map((text) => sortKey(type, text, 'name', refuse))) : []
}

export const isDirection = (text: string | undefined): boolean => /^(asc|desc)$/i.test(text ?? '')

/** Parses `sort=-a,b` and `sort[a]=desc`. */
export function parseSort(scope: Scope, groups: readonly Group[]): readonly SortKey[] {
  const { schema, types, limits } = scope
  // Links spell out the default sort, so it is accepted even where its keys could not be asked for one by one.
  const usual = groups.length === 1 && !groups[0]?.keys.length ? readable(scope, defaultSort(types)) : []
  if (usual.length && groups[0]?.values.join() === formatSort(schema, types[0] as ResourceType, usual)) return usual
  const keys: SortKey[] = []
  for (const group of groups) {
    const { name: parameter } = group
    const refuse = refuser('invalid_sort', parameter)
    const direction = group.keys.length ? onlyValue(group, refuse).toLowerCase() : undefined
    if (direction !== undefined && !isDirection(direction)) refuse(`${quote(direction)} is neither asc nor desc.`)
    if (group.keys[0]?.startsWith('-')) refuse('With asc or desc, a key takes no minus sign.')
    for (const text of direction ? [(direction === 'desc' ? '-' : '') + group.keys.join('.')] : namesIn(group)) {
      const type = soleType(types) ?? refuse('A collection of several types cannot be sorted.')
      const key = sortKey(type, text, 'wireName', refuse)
      if (key.through.length > limits.relationshipHops)
        throw exceeded(limits, 'relationshipHops', 'relationships in a sort key', { parameter })
      if (keys.push(key) > limits.sortKeys) throw exceeded(limits, 'sortKeys', 'sort keys', { parameter })
    }
  }
  return keys
}
