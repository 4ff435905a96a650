import type { Operator, Value } from '../schema/definition.js'
import type { Attribute } from '../schema/model.js'
import { type ORDER_OPERATORS, ORDERED_OPERATORS, TEXT_OPERATORS } from '../schema/operator-names.js'
import { rulesOf } from '../schema/value-rules.js'
import { and, type Filter, NOTHING, not, oneOf, or } from './filter.js'
import { attributeAt, type FieldPath, isStep, type Refuse, remedyFor, type Step } from './paths.js'

// The parser and the builders both make their nodes here, so that they cannot disagree.

export type Comparison = (typeof ORDER_OPERATORS)[number] | (typeof TEXT_OPERATORS)[number]

/** Refuses a built-in operator that does not suit the field at the end of a path. */
export function checkOperator(path: FieldPath, op: string, refuse: Refuse): void {
  const attribute = attributeAt(path)
  if (path.inside) return
  if (attribute?.kind === 'json') refuse(`A JSON attribute cannot be filtered.${remedyFor(attribute)}`)
  const allowed = attribute ? rulesOf(attribute).operators : ORDERED_OPERATORS
  if (!allowed.includes(op)) refuse(`${op} does not apply to this field. It takes: ${allowed.join(', ')}.`)
}

/** Whether an operator takes any text, whatever the format of its field: a part of a day is no day. */
export const isTextOperator = (op: string): boolean => TEXT_OPERATORS.some((one) => one === op)

export function checkCount(name: string, wanted: number, given: number, refuse: Refuse): void {
  if (given !== wanted) refuse(`${name} takes ${wanted} value${wanted === 1 ? '' : 's'}, not ${given}.`)
}

/** Refuses an operator of the application's own where its field or its number of arguments is wrong. */
export function checkCustom(
  { end, inside }: FieldPath,
  name: string,
  { on, args = [] }: Operator,
  given: number,
  refuse: Refuse,
): void {
  const kind = isStep(end) ? end.relationship.many && end.relationship.target && 'toMany' : end !== 'id' && end.kind
  if (!on.some((one) => one === kind)) refuse(`${name} applies only to fields of these kinds: ${on.join(', ')}.`)
  if (inside?.length) refuse(`${name} applies to a whole attribute, and not to a value inside it.`)
  checkCount(name, args.length, given, refuse)
}

/** A member of the step's types meets the filter, or there is one at all. */
export const has = ({ relationship, targets }: Step, filter?: Filter): Filter =>
  or(
    targets.map((type) => ({ op: 'has', relationship: relationship.name, type: type.name, ...(filter && { filter }) })),
  )

/**
 * Carries a condition back along a path. Past an empty to-one every field counts as `null`, so a condition that
 * `null` meets must hold there too.
 */
export function along(through: readonly Step[], condition: Filter, metByNull = false): Filter {
  let [filter, nullMeets] = [condition, metByNull]
  for (const step of through.toReversed()) {
    nullMeets &&= !step.relationship.many
    filter = nullMeets ? not(has(step, not(filter))) : has(step, filter)
  }
  return filter
}

const present = (path: FieldPath): Filter =>
  isStep(path.end) ? has(path.end) : onValue(path, (field) => ({ op: 'exists', field }))

/** A condition on a relationship is one on its members' ids. */
function onValue({ end, inside }: FieldPath, make: (field: string) => Filter): Filter {
  if (isStep(end)) return has(end, make('id'))
  const filter = make(end === 'id' ? end : end.name)
  return inside ? inJson(filter, inside) : filter
}

/** The same condition on a value inside JSON. The tree cannot gain a node, so this is a `custom` one with a `path`. */
function inJson(filter: Filter, path: readonly string[]): Filter {
  if ('filters' in filter) return { ...filter, filters: filter.filters.map((one) => inJson(one, path)) }
  const args = 'values' in filter ? [...new Set(filter.values)] : 'value' in filter ? [filter.value] : []
  return { op: 'custom', name: filter.op === 'eq' ? 'in' : filter.op, field: Object(filter).field, path, args }
}

/** The array at the end of a path has an element that is one of these values. */
export function holds({ through, end, inside }: FieldPath, args: readonly Value[], refuse: Refuse): Filter {
  if (!inside) return refuse('holds applies only to an array whose attribute says `filterable: true`.')
  return along(through, { op: 'custom', name: 'holds', field: (end as Attribute).name, path: inside, args })
}

export const exists = (path: FieldPath, wanted: boolean): Filter =>
  along(path.through, wanted ? present(path) : not(present(path)), !wanted)

export function anyOf(path: FieldPath, list: readonly (Value | null)[], negated = false): Filter {
  const values = list.filter((value) => value !== null)
  const withNull = values.length < list.length
  if (withNull && !values.length) return exists(path, negated)
  if (negated && isStep(path.end) && path.end.relationship.many)
    return along(path.through, has(path.end, not(oneOf('id', values))))
  const listed = onValue(path, (field) => oneOf(field, values))
  const condition = withNull ? or([not(present(path)), listed]) : listed
  return along(path.through, negated ? not(condition) : condition, withNull !== negated)
}

/** `undefined` stands for an id that cannot exist, which matches nothing. */
export const compare = (path: FieldPath, op: Comparison, value: Value | undefined): Filter =>
  along(
    path.through,
    onValue(path, (field) => (value === undefined ? NOTHING : ({ op, field, value } as Filter))),
  )

export function between(path: FieldPath, low: Value | undefined, high: Value | undefined): Filter {
  const range = (field: string): Filter =>
    low === undefined || high === undefined
      ? NOTHING
      : and([
          { op: 'ge', field, value: low },
          { op: 'le', field, value: high },
        ])
  return along(path.through, onValue(path, range))
}

export function custom({ through, end }: FieldPath, name: string, args: readonly Value[]): Filter {
  const field = end === 'id' ? end : isStep(end) ? end.relationship.name : end.name
  return along(through, { op: 'custom', name, field, args })
}
