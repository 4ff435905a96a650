import type { IncludeOptions } from '../schema/definition.js'
import { groupBy } from '../schema/groups.js'
import type { Relationship, ResourceType } from '../schema/model.js'
import { quote } from '../schema/names.js'
import { exceeded } from './limits.js'
import { type Group, namesIn, refuser } from './parameters.js'
import { parseFilter } from './parse-filter.js'
import { parseSize } from './parse-page.js'
import { defaultSort, endingInId, isDirection, parseSort } from './parse-sort.js'
import { type Naming, type Refuse, refuseCode, relationshipsNamed, targetsOf } from './paths.js'
import type { Include } from './query.js'
import { readable, type Scope } from './scope.js'

/** What `include` may name at one URL. */
export interface IncludeRules {
  /** The types that paths start from. */
  readonly roots: readonly ResourceType[]
  /** At a relationship URL, every path starts with that relationship. */
  readonly only: Relationship | undefined
  readonly allowed: readonly Include[] | undefined
  readonly default: readonly Include[] | undefined
}

interface Draft {
  readonly relationship: string
  readonly include: Draft[]
}

function addPath(
  tree: Draft[],
  roots: readonly ResourceType[],
  names: readonly string[],
  naming: Naming,
  refuse: Refuse,
): void {
  let reached = roots
  for (const name of names) reached = targetsOf(relationshipsNamed(reached, name, naming, refuse))
  // Among several types, one name on the wire may stand for several in the records. Each gets the branches it has.
  const graft = (nodes: Draft[], types: readonly ResourceType[], depth: number) => {
    const found = types.flatMap((type) => type.relationships.filter((one) => one[naming] === names[depth]))
    for (const relationship of new Set(found.map(({ name }) => name))) {
      const node = nodes.find((one) => one.relationship === relationship) ?? { relationship, include: [] }
      if (!nodes.includes(node)) nodes.push(node)
      graft(node.include, targetsOf(found.filter(({ name }) => name === relationship)), depth + 1)
    }
  }
  graft(tree, roots, 0)
}

/** Checks the application's `allow` and `default`, at start-up. */
export function includeRules(
  roots: readonly ResourceType[],
  options: IncludeOptions = {},
  only?: Relationship,
): IncludeRules {
  const refuse: Refuse = (detail) => refuseCode(`The include option of ${roots.map(({ name }) => name)}: ${detail}`)
  const treeOf = (paths: readonly string[] | undefined) => {
    const tree: Draft[] = []
    for (const path of paths ?? []) addPath(tree, roots, path.split('.'), 'name', refuse)
    return paths && tree.filter(({ relationship }) => !only || relationship === only.name)
  }
  const defaults = treeOf(options.default)
  return { roots, only, allowed: treeOf(options.allow), default: defaults?.length ? defaults : undefined }
}

const covers = (allowed: readonly Include[], asked: readonly Include[]): boolean =>
  asked.every((node) =>
    allowed.some((one) => one.relationship === node.relationship && covers(one.include, node.include)),
  )

/** The relationships that a node of an include tree stands for, among its parents' types. */
export const relationshipsAt = (types: readonly ResourceType[], { relationship }: Include): Relationship[] =>
  types.flatMap((type) => type.relationships.filter(({ name }) => name === relationship))

/** Every node of an include tree, parents first, with its path on the wire. */
export function flatten(
  types: readonly ResourceType[],
  tree: readonly Include[],
  prefix = '',
): { path: string; node: Include; relationships: Relationship[] }[] {
  return tree.flatMap((node) => {
    const relationships = relationshipsAt(types, node)
    const path =
      prefix + (relationships[0] ?? relationshipsNamed(types, node.relationship, 'name', refuseCode)[0])?.wireName
    return [{ path, node, relationships }, ...flatten(targetsOf(relationships), node.include, `${path}.`)]
  })
}

export function parseInclude(
  { limits }: Scope,
  rules: IncludeRules,
  groups: readonly Group[],
): readonly Include[] | undefined {
  if (!groups.length) return rules.default
  const tree: Draft[] = []
  for (const group of groups) {
    const refuse = refuser('invalid_include', group.name)
    if (group.keys.length) refuse('include takes a list of paths, as in include=author,comments.author.')
    for (const path of new Set(namesIn(group))) {
      const names = path.split('.', limits.includeDepth + 1)
      if (names.length > limits.includeDepth)
        throw exceeded(limits, 'includeDepth', 'relationships in an include path', { parameter: group.name })
      if (rules.only && names[0] !== rules.only.wireName)
        refuse(`At this URL every path starts with ${rules.only.wireName}. ${quote(path)} does not.`)
      addPath(tree, rules.roots, names, 'wireName', refuse)
      if (rules.allowed && !covers(rules.allowed, tree)) {
        const allowed = flatten(rules.roots, rules.allowed).map((one) => one.path)
        refuse(`${quote(path)} cannot be included here. These can: ${allowed.join(', ') || 'none'}.`)
      }
    }
  }
  return tree
}

/** The path whose members a parameter is about, as in `page[comments][size]`, or `undefined` if it is about the primary data. */
export function memberPath({ base, keys, values }: Pick<Group, 'base' | 'keys' | 'values'>): string | undefined {
  if (base === 'page') return keys.length > 1 ? keys.slice(0, -1).join('.') : undefined
  if (base === 'sort') return keys.length && !isDirection(values[0]) ? keys.join('.') : undefined
  return base === 'includeFilter' ? keys.join('.') : undefined
}

/** Adds each parent's size, sort and filter to the included to-manys that they name. */
export function withMemberOptions(
  scope: Scope,
  rules: IncludeRules,
  tree: readonly Include[],
  groups: readonly Group[],
): readonly Include[] {
  const toManys = flatten(rules.roots, tree).filter(
    ({ node, relationships }) => relationships.every(({ many }) => many) && !(rules.only && tree.includes(node)),
  )
  const byPath = groupBy(toManys, ({ path }) => path)
  const changes = new Map<Include, Partial<Include>>()
  const spellings = new Map<string, string>()
  for (const group of groups) {
    const code = group.base === 'page' ? 'invalid_page' : group.base === 'sort' ? 'invalid_sort' : 'invalid_filter'
    const refuse = refuser(code, group.name)
    const path = memberPath(group) as string
    const found = byPath.get(path) ?? []
    if (!found.length) {
      const hint = group.base === 'sort' ? ' To sort the primary data by it, give asc or desc.' : ''
      refuse(`${quote(path)} is not an included to-many. These are: ${[...byPath.keys()].join(', ') || 'none'}.${hint}`)
    }
    if (group.base === 'page' && group.keys.at(-1) !== 'size')
      refuse(`An included to-many takes only page[${path}][size].`)
    const earlier = spellings.get(`${group.base} ${path}`)
    if (earlier) refuse(`It means the same as ${earlier}. Give just one of them.`)
    spellings.set(`${group.base} ${path}`, group.name)
    for (const { node, relationships } of found) {
      const members = { ...scope, types: targetsOf(relationships) }
      changes.set(node, { ...changes.get(node), ...memberOption(members, { ...group, keys: [] }) })
    }
  }

  for (const { node, relationships } of toManys) {
    const change = changes.get(node)
    // The `next` link of a cut relationship goes on in the order of the relationship URL, so the cut must use it too.
    const types = targetsOf(relationships)
    const byDefault = change?.size && !change.sort && !relationships[0]?.ordered
    const sort = byDefault ? readable({ ...scope, types }, defaultSort(types)) : []
    if (sort.length) changes.set(node, { ...change, sort })
  }
  const rebuild = (nodes: readonly Include[]): Include[] =>
    nodes.map((node) => ({ ...node, ...changes.get(node), include: rebuild(node.include) }))
  return rebuild(tree)
}

function memberOption(scope: Scope, group: Group): Partial<Include> {
  if (group.base === 'page') return { size: parseSize(scope, group) }
  if (group.base === 'sort') {
    const sort = endingInId(parseSort(scope, [group]))
    return sort.length ? { sort } : {}
  }
  const filter = parseFilter(scope, [group])
  return filter ? { filter } : {}
}
