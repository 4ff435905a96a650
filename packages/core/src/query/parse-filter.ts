import type { ResourceType } from '../schema/model.js'
import { notAmong } from '../schema/names.js'
import { and, type Filter, or } from './filter.js'
import { conditionOf, customOperator, endsInText, operatorNames } from './filter-arguments.js'
import { type Expansion, hopsOf, namedFilter, parseExpression, within } from './filter-expression.js'
import { type Group, onlyValue, refuser } from './parameters.js'
import { type FieldPath, isStep, type Refuse, resolvePath } from './paths.js'
import { type Scope, soleType } from './scope.js'

/** Whether `filter[name]` means something of the type's own, and so cannot name an expression or a part. */
const isTaken = (scope: Scope, type: ResourceType, name: string): boolean =>
  name === 'id' || type.wireFields.has(name) || namedFilter(scope, type, name) !== undefined

/** Parses the `filter` family into one tree. Separate parameters are ANDed, in the order in which they came. */
export function parseFilter(scope: Scope, given: readonly Group[]): Filter | undefined {
  const groups = given.filter(({ keys, values }) => keys.length || values.some((value) => value.trim()))
  if (!groups[0]) return undefined
  const type =
    soleType(scope.types) ??
    refuser('invalid_filter', groups[0].name)('A collection of several types cannot be filtered.')

  const free = ({ keys }: Group) => keys.length === 1 && !isTaken(scope, type, keys[0] as string)
  const isExpression = (group: Group) => !group.keys.length || (group.keys[0] === 'q' && free(group))
  const parts = new Map<string, { parameter: string; text: string }>()
  if (groups.some(isExpression)) {
    for (const group of groups.filter((one) => free(one) && !isExpression(one))) {
      const text = onlyValue(group, refuser('invalid_filter', group.name))
      parts.set(group.keys[0] as string, { parameter: group.name, text })
    }
  }

  const expansion: Expansion = { scope, parts, used: new Set(), open: new Set(), parsed: new Map(), nodes: 0 }
  const expand = (group: Group) =>
    group.values
      .filter((text) => text.trim())
      .map((text) => parseExpression(expansion, { type, depth: 1, hops: 0 }, group.name, text))
  // Expressions go first, since only they tell which of the other parameters are their parts.
  const expressions = new Map(groups.filter(isExpression).map((group) => [group, expand(group)]))
  const isPart = (group: Group) => free(group) && expansion.used.has(group.keys[0] as string)
  const filters = groups.flatMap(
    (group) => expressions.get(group) ?? (isPart(group) ? [] : bracketed(expansion, type, group)),
  )
  return filters.length ? and(filters) : undefined
}

/** Parses a parameter such as `filter[author.name][contains]=x`. */
function bracketed(expansion: Expansion, type: ResourceType, { name, keys, values }: Group): Filter[] {
  const { scope } = expansion
  const refuse = refuser('invalid_filter', name)
  const count = (filter: Filter) => {
    within(scope.limits, 'filterNodes', ++expansion.nodes, name)
    return filter
  }
  const named = keys.length === 1 && namedFilter(scope, type, keys[0] as string)
  if (named) return [or(values.map((value) => count({ op: 'named', name: named, value })))]

  if (keys.length === 1 && !/[.:]/.test(keys[0] as string) && !isTaken(scope, type, keys[0] as string)) {
    const filters = Object.keys(type.options.filters ?? {}).map(scope.schema.wireName)
    const what = `a field ${filters.length ? 'or a filter ' : ''}of ${type.wireName}`
    refuse(notAmong(keys[0] as string, what, ['id', ...type.wireFields.keys(), ...filters]))
  }

  const { path, op } = pathAndOperator(scope, type, keys, refuse)
  within(scope.limits, 'relationshipHops', hopsOf(path), name)
  const condition = (texts: readonly string[]) => {
    within(scope.limits, 'filterValues', texts.length, name)
    return count(
      conditionOf(
        scope,
        path,
        op,
        texts.map((text) => ({ text })),
        refuse,
      ),
    )
  }
  const split = (texts: readonly string[]) => texts.flatMap((text) => text.split(',', scope.limits.filterValues + 1))
  if (op === 'in' || op === 'between') return [condition(split(values))]
  if (op === 'eq' || op === 'ne') return [condition(endsInText(path, refuse) ? values : split(values))]
  const own = customOperator(scope, op)?.[1]
  const arity = own ? (own.args?.length ?? 0) : 1
  // Several arguments are one list, however it is spelt. Otherwise each repetition is a condition of its own.
  if (arity > 1 && !values.some((text) => text.includes(','))) return [condition(values)]
  return values.map((text) => condition(arity > 1 ? split([text]) : arity === 0 && !text ? [] : [text]))
}

/** The last key is an operator, unless it is a field of the type that the keys before it lead to. */
function pathAndOperator(
  scope: Scope,
  type: ResourceType,
  keys: readonly string[],
  refuse: Refuse,
): { path: FieldPath; op: string } {
  const last = keys.at(-1) as string
  if (keys.length > 1) {
    const path = resolvePath(type, keys.slice(0, -1).join('.'), 'wireName', refuse)
    const isField = isStep(path.end) && path.end.targets.some((target) => target.wireFields.has(last))
    if (!isField && operatorNames(scope).includes(last)) return { path, op: last }
    if (!isStep(path.end)) refuse(notAmong(last, 'an operator of the filter language', operatorNames(scope)))
  }
  return { path: resolvePath(type, keys.join('.'), 'wireName', refuse), op: 'eq' }
}
