import { groupBy } from '../schema/groups.js'
import type { TypeName } from '../schema/infer.js'
import type { ResourceType, Schema } from '../schema/model.js'
import { isMemberName, quote } from '../schema/names.js'
import type { Filter } from './filter.js'
import { type Limits, withDefaults } from './limits.js'
import { type Group, groupsOf, readParameters, refuser, splitName } from './parameters.js'
import { parseFields } from './parse-fields.js'
import { parseFilter } from './parse-filter.js'
import { type IncludeRules, includeRules, memberPath, parseInclude, withMemberOptions } from './parse-include.js'
import { parsePage } from './parse-page.js'
import { defaultSort, endingInId, parseSort } from './parse-sort.js'
import type { Include, Page, Parameter, Query, SortKey } from './query.js'
import { readable, type Scope } from './scope.js'

/** Replaces the parser of one parameter family. Throw `badRequest()` for what it cannot read. */
export type FamilyParser<Result> = (context: {
  /** The request's parameters of this family. There may be none. */
  readonly parameters: readonly Parameter[]
  /** The types of the primary data: several if it is polymorphic. */
  readonly types: readonly ResourceType[]
  /** The kit's own parser, for these parameters or for a rewriting of them. */
  readonly builtIn: (parameters: readonly Parameter[]) => Result
}) => Result

/** Parsers of the application's own, by parameter family. */
export interface QueryParsers {
  readonly include?: FamilyParser<readonly Include[] | undefined>
  readonly fields?: FamilyParser<Query['fields']>
  readonly filter?: FamilyParser<Filter | undefined>
  readonly sort?: FamilyParser<readonly SortKey[]>
  readonly page?: FamilyParser<Page>
}

/** The options of {@link parseQuery}. */
export interface ParseQueryOptions {
  readonly limits?: Partial<Limits>
  readonly parsers?: QueryParsers
}

/** What the query may hold at one URL. */
export interface QueryRules extends Scope {
  /** Only a collection takes a filter, a sort and a page. A to-one ignores a page, since some clients always send one. */
  readonly primary: 'collection' | 'toOne' | 'other'
  readonly defaultSort: readonly SortKey[]
  readonly include: IncludeRules
  readonly parsers: QueryParsers
}

/**
 * Parses the query string of a request for a collection, with the type's defaults. A bad one throws a 400.
 *
 * @example
 * ```ts
 * const { filter, sort, page } = parseQuery(schema, 'articles', 'filter[views][gt]=5&sort=-views')
 * ```
 */
export function parseQuery<S extends Schema>(
  schema: S,
  type: TypeName<S>,
  queryString: string,
  { limits, parsers = {} }: ParseQueryOptions = {},
): Query {
  const types = [schema.type(type)]
  const include = includeRules(types, types[0]?.options.include)
  const scope = { schema, types, limits: withDefaults(limits) }
  const rules: QueryRules = { ...scope, primary: 'collection', defaultSort: defaultSort(types), include, parsers }
  return readQuery(rules, readParameters(queryString), false)
}

const FAMILIES = ['include', 'fields', 'filter', 'sort', 'page', 'includeFilter']

/** The family that a parameter belongs to: `members` for those about included to-manys, `custom` for the application's. */
export function familyOf([name, value]: Parameter): string {
  const [base = '', keys = []] = splitName(name) ?? []
  if (FAMILIES.includes(base)) {
    const named = /^\d*$/.test(keys.at(-1) ?? 'none') ? keys.slice(0, -1) : keys
    return memberPath({ base, keys: named, values: [value] }) === undefined ? base : 'members'
  }
  const refuse = refuser('unknown_parameter', name)
  if (!isMemberName(base) || !keys.every((key) => !key || key.split('.').every(isMemberName)))
    refuse(`${quote(name)} is not a legal name for a query parameter.`)
  if (/^[a-z]+$/.test(base))
    refuse(
      `${quote(name)} is not a query parameter. There are: ${FAMILIES.join(', ')}. A custom one needs a character outside a-z, as in myParam.`,
    )
  return 'custom'
}

export function readQuery(rules: QueryRules, all: readonly Parameter[], prefersCursor: boolean): Query {
  const families = groupBy<string, Parameter>(all, familyOf)
  const parse = <Result>(
    family: string,
    own: FamilyParser<Result> | undefined,
    parser: (groups: Group[]) => Result,
  ) => {
    const parameters = families.get(family) ?? []
    const builtIn = (some: readonly Parameter[]) => parser(groupsOf(some))
    return own ? own({ parameters, types: rules.types, builtIn }) : builtIn(parameters)
  }

  const { parsers } = rules
  const fields = parse('fields', parsers.fields, (groups) => parseFields(rules.schema, groups))
  let include = parse('include', parsers.include, (groups) => parseInclude(rules, rules.include, groups))
  const members = families.get('members')
  if (members) include = withMemberOptions(rules, rules.include, include ?? [], groupsOf(members))

  if (rules.primary !== 'collection') {
    for (const family of rules.primary === 'toOne' ? ['filter', 'sort'] : ['filter', 'sort', 'page']) {
      const [name] = families.get(family)?.find(([one, value]) => value || one !== family) ?? []
      if (name) refuser('unsupported_query', name)(`${family} applies only where a collection is read.`)
    }
    const page: Page = { style: 'number', number: 1, size: 1, offset: 0, total: false }
    return { filter: undefined, sort: [], page, include, fields }
  }

  const filter = parse('filter', parsers.filter, (groups) => parseFilter(rules, groups))
  const asked = parse('sort', parsers.sort, (groups): readonly SortKey[] => parseSort(rules, groups))
  const sort = asked.length ? endingInId(asked) : readable(rules, rules.defaultSort)
  const byIds = !!families.get('filter')?.some(([name]) => /^filter\[id](\[(in|eq)])?(\[\d*])?$/.test(name))
  const page = parse('page', parsers.page, (groups) => parsePage(rules, groups, { sort, prefersCursor, byIds }))
  return { filter, sort, page, include, fields }
}
