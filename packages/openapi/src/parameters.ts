import type { ResourceType, Route } from 'jsonapi-kit'
import { pageParameters, sizeSchema, sortParameter } from './collection-parameters.js'
import { filterParameters } from './filter-parameters.js'
import { type Includes, targetsOf } from './includes.js'
import { STRING } from './json-schema.js'
import { alternatives, query, queryList } from './parameter.js'
import { idSchema } from './resources.js'
import type { Scope } from './scope.js'
import type { OpenApiParameter, OpenApiReference } from './types.js'

export const hasId = ({ path }: Route): boolean => path.includes('{id}')

/** A precondition on a write is refused unless the stored resource can be read in the write's transaction. */
export const takesIfMatch = ({ mux }: Scope, route: Route): boolean =>
  route.method !== 'GET' && hasId(route) && mux.conditional.includes(route.type)

/** Long lists of parameters recur on many routes, so each parameter is a component. */
const shared = ({ parameters }: Scope, words: readonly string[], parameter: OpenApiParameter): OpenApiReference =>
  parameters.refer([...words, parameter.name], () => parameter, JSON.stringify([words, parameter]))

/** A parser of the application's own may take anything, so nothing is claimed about its family. */
export function fieldsParameters({ mux, parameters }: Scope, types: readonly ResourceType[]): OpenApiReference[] {
  return (mux.options.parsers?.fields ? [] : [...new Set(types)]).flatMap(({ wireName, wireFields }) => {
    const fields = [...wireFields.values()].filter((field) => field.kind === 'relationship' || !field.writeOnly)
    const items = { ...STRING, enum: fields.map((field) => field.wireName) }
    const build = () => queryList(`fields[${wireName}]`, `Sends only these fields of ${wireName}.`, items)
    return fields.length ? parameters.refer(['fields', wireName], build) : []
  })
}

function includeParameter({ mux: { limits } }: Scope, { paths, open, defaults }: Includes): OpenApiParameter {
  const names = paths.map(({ text }) => text)
  const items = open
    ? { pattern: `^${alternatives(names)}(\\.[^.]+){0,${limits.includeDepth - 1}}$`, examples: names.slice(0, 1) }
    : { enum: names }
  const description = [
    `Related resources to send along: ${names.join(', ')}.`,
    open ? ` A dotted path goes on from there, through at most ${limits.includeDepth} relationships.` : '',
    defaults.length ? ` The default is ${defaults.join(',')}.` : '',
  ]
  return queryList('include', description.join(''), { ...STRING, ...items })
}

/** The size, order and filter of each included to-many. At a relationship URL, the first step is the primary data. */
function memberParameters(scope: Scope, { intent }: Route, { paths }: Includes): OpenApiParameter[] {
  return paths.flatMap(({ text, depth, relationships }) => {
    if (!relationships.every(({ many }) => many) || (intent === 'getRelationship' && depth === 1)) return []
    const types = targetsOf(relationships)
    const when = `With include=${text}:`
    const size = query(`page[${text}][size]`, `${when} the most to send for each parent.`, sizeSchema(scope, types))
    if (types.length > 1) return size
    const sort = sortParameter(scope, types[0] as ResourceType, `sort[${text}]`)
    return [
      size,
      { ...sort, description: `${when} their order. ${sort.description}` },
      query(`includeFilter[${text}]`, `${when} a filter expression that they must meet.`, STRING),
    ]
  })
}

function collectionParameters(scope: Scope, { returns }: Route): OpenApiReference[] {
  const { filter, sort, page } = scope.mux.options.parsers ?? {}
  const sole = returns.length === 1 ? returns[0] : undefined
  const own = sole
    ? [...(filter ? [] : filterParameters(scope, sole)), ...(sort ? [] : [sortParameter(scope, sole)])]
    : []
  return [
    ...own.map((one) => shared(scope, [`${sole?.wireName}`], one)),
    ...(page ? [] : pageParameters(scope, returns)).map((one) => shared(scope, [], one)),
  ]
}

function preconditions(scope: Scope, route: Route): OpenApiReference[] {
  const header = (name: string, description: string) => [
    shared(scope, [], { name, in: 'header', description, schema: STRING }),
  ]
  if (takesIfMatch(scope, route))
    return header('If-Match', 'An ETag of the resource. If it has changed since, the answer is 412.')
  if (!scope.mux.options.etag || route.method !== 'GET') return []
  return header('If-None-Match', 'The ETag of an earlier answer. If this one would be the same, it is 304.')
}

/** `includes` is `undefined` for a route that answers with no resources. */
export function parametersOf(
  scope: Scope,
  route: Route,
  includes: Includes | undefined,
): (OpenApiParameter | OpenApiReference)[] {
  const { type, intent, returns, method } = route
  const id: OpenApiParameter = { name: 'id', in: 'path', required: true, schema: idSchema(type) }
  const including = includes?.paths.length && !scope.mux.options.parsers?.include ? includes : undefined
  const members = including && method === 'GET' ? memberParameters(scope, route, including) : []
  return [
    ...(hasId(route) ? [id] : []),
    ...(including ? [includeParameter(scope, including)] : []),
    ...(route.collection ? collectionParameters(scope, route) : []),
    ...(includes ? fieldsParameters(scope, [...(intent === 'getRelationship' ? [] : returns), ...includes.types]) : []),
    ...members.map((one) => shared(scope, [], one)),
    ...preconditions(scope, route),
  ]
}
