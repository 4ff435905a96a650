import type { TypeName } from '../schema/infer.js'
import type { ResourceType, Schema } from '../schema/model.js'
import { notAmong, quote } from '../schema/names.js'
import type { Filter } from './filter.js'
import { formatExpression, formatFilter, formatHop, wireNameOf } from './format-filter.js'
import { isStep, refuseCode, relationshipsNamed, resolvePath, targetsOf } from './paths.js'
import { type Include, isOwnId, type Page, type Parameter, type SortKey } from './query.js'

/** Any part of a `Query`. Sort keys and include paths may also be text, such as `-author.name`, in the names of the records. */
export interface QueryParts {
  readonly filter?: Filter | undefined
  readonly sort?: readonly (SortKey | string)[] | undefined
  readonly page?: Page | undefined
  readonly include?: readonly (Include | string)[] | undefined
  readonly fields?: { readonly [type: string]: readonly string[] | undefined } | undefined
}

/**
 * Writes a query string, with no leading `?`, that `parseQuery` reads back as the same query.
 *
 * @example
 * ```ts
 * formatQuery(schema, 'articles', { filter: where(schema, 'articles').gt('views', 5), sort: ['-views'] })
 * ```
 */
export function formatQuery<S extends Schema>(
  schema: S,
  type: TypeName<S> | readonly TypeName<S>[],
  { filter, sort, page, include, fields = {} }: QueryParts,
): string {
  const types = ([type].flat() as string[]).map((name) => schema.type(name))
  const first = types[0] as ResourceType
  const parameters: Parameter[] = filter ? formatFilter(schema, first, filter) : []
  if (sort?.length) parameters.push(['sort', formatSort(schema, first, sort)])
  if (include) {
    const options: Parameter[] = []
    const paths = include.flatMap((node) => formatInclude(schema, types, node, '', options))
    parameters.push(['include', paths.join(',')], ...options)
  }
  for (const [name, names] of Object.entries(fields)) {
    const { wireName, fields: known } = schema.type(name)
    const wire = (one: string) =>
      known.get(one)?.wireName ?? refuseCode(notAmong(one, `a field of ${name}`, known.keys()))
    if (names) parameters.push([`fields[${wireName}]`, names.map(wire).join(',')])
  }
  if (page) {
    parameters.push(...formatPage(page))
    const usual = page.style !== 'cursor' && (types.length > 1 || first.options.page?.total !== false)
    if (page.total !== usual) parameters.push(['page[total]', `${page.total}`])
  }
  return joinParameters(parameters)
}

function encode(text: string): string {
  if (/^[\w.,-]*$/.test(text)) return text
  if (/\p{Surrogate}/u.test(text)) refuseCode(`${quote(text)} has half of a surrogate pair, which no URL can hold.`)
  return encodeURIComponent(text).replaceAll('%2C', ',')
}

export const joinParameters = (parameters: readonly Parameter[]): string =>
  parameters.map(([name, value]) => `${encode(name)}=${encode(value)}`).join('&')

export function formatPage(page: Page): Parameter[] {
  if (page.style === 'offset')
    return [
      ['page[offset]', `${page.offset}`],
      ['page[limit]', `${page.size}`],
    ]
  const size: Parameter = ['page[size]', `${page.size}`]
  if (page.style === 'number') return [['page[number]', `${page.number}`], size]
  if (page.token !== undefined) return [['page[after]', page.token], size]
  if (page.before) return [['page[before]', page.before.cursor], size]
  return [page.after ? ['page[after]', page.after.cursor] : ['page[cursor]', ''], size]
}

export function formatSortKey(schema: Schema, root: ResourceType, key: SortKey | string): string {
  if (typeof key === 'string') {
    const { through, end } = resolvePath(root, key.replace(/^-/, ''), 'name', refuseCode)
    const names = [...through, end].map((part) => {
      if (!isStep(part)) return part === 'id' ? part : part.wireName
      const { relationship, targets } = part
      return relationship.wireName + (targets === relationship.targets ? '' : `:${targets[0]?.wireName}`)
    })
    return (key.startsWith('-') ? '-' : '') + names.join('.')
  }
  let type = root
  const names = key.through.map((hop) => {
    const name = formatHop(schema, type, hop)
    type = schema.type(hop.type)
    return name
  })
  return (key.direction === 'desc' ? '-' : '') + [...names, wireNameOf(type, key.field)].join('.')
}

export function formatSort(schema: Schema, root: ResourceType, sort: readonly (SortKey | string)[]): string {
  const [before, last] = [sort.at(-2), sort.at(-1)]
  // The parser adds a final id by itself.
  const implied =
    typeof last === 'object' &&
    typeof before === 'object' &&
    isOwnId(last) &&
    last.direction === 'asc' &&
    !isOwnId(before)
  return (implied ? sort.slice(0, -1) : sort).map((key) => formatSortKey(schema, root, key)).join(',')
}

/** Gives the paths to a node's leaves, and adds the parameters for each parent's members to `options`. */
function formatInclude(
  schema: Schema,
  types: readonly ResourceType[],
  given: Include | string,
  prefix: string,
  options: Parameter[],
): string[] {
  const [name = '', ...rest] = typeof given === 'string' ? given.split('.') : [given.relationship]
  const node: Omit<Partial<Include>, 'include'> = typeof given === 'string' ? {} : given
  const children = typeof given !== 'string' ? given.include : rest.length ? [rest.join('.')] : []
  const relationships = relationshipsNamed(types, name, 'name', refuseCode)
  const targets = targetsOf(relationships)
  const target = targets[0] as ResourceType
  const path = prefix + relationships[0]?.wireName
  if (node.size) options.push([`page[${path}][size]`, `${node.size}`])
  // On its own, a field called `desc` would be read as a direction for the primary data.
  if (node.sort?.length)
    options.push([`sort[${path}]`, formatSort(schema, target, node.sort).replace(/^(asc|desc)$/i, '$&,id')])
  if (node.filter) options.push([`includeFilter[${path}]`, formatExpression(schema, target, node.filter)])
  return children.length
    ? children.flatMap((child) => formatInclude(schema, targets, child, `${path}.`, options))
    : [path]
}
