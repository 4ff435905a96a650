import type { Attribute, Kind, Relationship, ResourceType } from 'jsonapi-kit'
import { rulesOf } from 'jsonapi-kit/internal'
import { ofKind } from './attributes.js'
import { STRING } from './json-schema.js'
import { alternatives, query, queryList } from './parameter.js'
import type { Scope } from './scope.js'
import type { JsonSchema, OpenApiParameter } from './types.js'

/** Ids take the operators of numbers. */
const ORDER = rulesOf({ kind: 'number' }).operators

/** Each field gets one parameter. With one for each operator too, a type would have hundreds. */
export function filterParameters({ mux: { schema, limits } }: Scope, type: ResourceType): OpenApiParameter[] {
  const operators = (name: string, builtIn: readonly string[], kind?: Kind | 'toMany') => {
    const own = [...schema.operators].filter(([, { on }]) => kind && on.includes(kind))
    return `Operators, as in filter[${name}][ne]: ${[...builtIn, ...own.map(([one]) => schema.wireName(one))].join(', ')}.`
  }
  const ofAttribute = (attribute: Attribute) => {
    const { wireName, kind } = attribute
    const [name, others] = [`filter[${wireName}]`, operators(wireName, rulesOf(attribute).operators, kind)]
    const value = attribute.decode ? STRING : ofKind(attribute)
    return ['text', 'boolean', 'date'].includes(kind)
      ? query(name, `Equal to this. ${others}`, value)
      : queryList(name, `Any of these. ${others}`, value, limits.filterValues)
  }
  const ofRelationship = ({ wireName, many, target, targets }: Relationship) =>
    // An id means nothing without its type, so a polymorphic relationship has a parameter for each.
    (target ? [wireName] : targets.map((one) => `${wireName}:${one.wireName}`)).map((path) => {
      const others = operators(path, ORDER, many && target ? 'toMany' : undefined)
      return queryList(`filter[${path}]`, `Linked to any of these ids. ${others}`, STRING, limits.filterValues)
    })
  return [
    query(
      'filter',
      'An expression, such as or(eq(id,1),not(lt(id,5))). A dotted path goes through relationships.',
      STRING,
    ),
    queryList('filter[id]', `Any of these. ${operators('id', ORDER)}`, STRING, limits.filterValues),
    ...type.attributes.filter(({ filterable, kind }) => filterable && kind !== 'json').map(ofAttribute),
    ...type.relationships.filter(({ filterable }) => filterable && limits.relationshipHops > 0).flatMap(ofRelationship),
    ...Object.keys(type.options.filters ?? {}).map((name) =>
      query(`filter[${schema.wireName(name)}]`, 'A filter that this API defines.', STRING),
    ),
  ]
}

export function sortParameter({ mux: { limits } }: Scope, type: ResourceType, name = 'sort'): OpenApiParameter {
  const toOnes = type.relationships.filter(({ sortable, many }) => sortable && !many && limits.relationshipHops > 0)
  const fields = [...type.attributes.filter(({ sortable }) => sortable), ...toOnes.filter(({ target }) => target)]
  const keys = ['id', ...fields.map(({ wireName }) => wireName)]
  const through = toOnes.map(({ wireName }) => wireName)
  const items = through.length
    ? { ...STRING, pattern: `^-?(${alternatives(keys)}|${alternatives(through)}[.:].+)$`, examples: ['id'] }
    : { ...STRING, enum: keys.flatMap((key) => [key, `-${key}`]) }
  const paths = through.length ? ` A dotted path goes through ${through.join(', ')}.` : ''
  return queryList(name, `Keys, with a - for descending: ${keys.join(', ')}.${paths}`, items, limits.sortKeys)
}

/** The one type's options. A collection of several types has none. */
const pageOptions = (types: readonly ResourceType[]) => (types.length === 1 ? types[0]?.options.page : undefined)

export function sizeSchema({ mux }: Scope, types: readonly ResourceType[]): JsonSchema & { maximum: number } {
  return { type: 'integer', minimum: 1, maximum: pageOptions(types)?.maxSize ?? mux.limits.pageSize }
}

/** None has a `default`: tools send those, and the styles cannot be mixed. */
export function pageParameters(scope: Scope, types: readonly ResourceType[]): OpenApiParameter[] {
  const { styles = ['number', 'offset', 'cursor'], size = 25, total } = pageOptions(types) ?? {}
  const schema = sizeSchema(scope, types)
  const sized = (name: string) =>
    query(name, `The size of a page. The default is ${Math.min(size, schema.maximum)}.`, schema)
  const ofStyle = {
    number: [
      query('page[number]', 'Paging by number: the page, from 1.', { type: 'integer', minimum: 1 }),
      sized('page[size]'),
    ],
    offset: [
      query('page[offset]', 'Paging by offset: how many to skip.', { type: 'integer', minimum: 0 }),
      sized('page[limit]'),
    ],
    cursor: [
      {
        ...query('page[cursor]', 'Paging by cursor: send it empty to start, then follow the links.', STRING),
        allowEmptyValue: true,
      },
      query('page[after]', 'Paging by cursor: the page after this one.', STRING),
      query('page[before]', 'Paging by cursor: the page before this one.', STRING),
      sized('page[size]'),
    ],
  }
  return [
    ...new Map(styles.flatMap((style) => ofStyle[style]).map((one) => [one.name, one])).values(),
    ...(total === false
      ? []
      : [query('page[total]', 'Whether to count the collection for meta.total.', { type: 'boolean' })]),
  ]
}
