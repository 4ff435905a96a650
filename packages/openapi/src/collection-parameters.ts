import type { ResourceType } from 'jsonapi-kit'
import { STRING } from './json-schema.js'
import { alternatives, query, queryList } from './parameter.js'
import type { Scope } from './scope.js'
import type { JsonSchema, OpenApiParameter } from './types.js'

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
