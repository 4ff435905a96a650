import { failure } from '../../document/problems.js'
import { both, type Counted, type Filter, type Hop } from '../../query/filter.js'
import { relationshipsAt } from '../../query/parse-include.js'
import { targetsOf } from '../../query/paths.js'
import type { Include, Query, SortKey } from '../../query/query.js'
import { aggregateOf } from '../../schema/aggregates.js'
import type { ResourceType, Schema } from '../../schema/model.js'
import type { Endpoint } from '../setup/endpoints.js'
import type { Access } from './access.js'

/** Rewrites what a client asked for, so that it can learn nothing of hidden rows, and refuses hidden fields. */
export class Restriction {
  constructor(
    private readonly schema: Schema,
    private readonly access: Access,
  ) {}

  /** The result lacks the row rule of the primary data itself. */
  query(query: Query, { returns, rules }: Endpoint): Query {
    const type = returns[0] as ResourceType
    const isDefault = query.include === rules.include.default
    return {
      ...query,
      filter: query.filter && this.filter(type, query.filter, 'filter'),
      sort: this.sort(type, query.sort, 'sort'),
      include: query.include && this.include(rules.include.roots, query.include, isDefault, ''),
    }
  }

  /** The keys of a default sort that the caller may read. The order by any other would give its values away. */
  readableKeys(root: ResourceType, sort: readonly SortKey[]): readonly SortKey[] {
    return sort.filter(({ through, field }) => {
      const types = [root, ...through.map((hop) => this.schema.type(hop.type))]
      return types.every((type, i) => !this.access.hidden(type).has(through[i]?.relationship ?? field))
    })
  }

  private check(type: ResourceType, field: string, parameter: string): void {
    if (!this.access.hidden(type).has(field)) return
    const detail = `You may not read ${type.fields.get(field)?.wireName} of ${type.wireName}.`
    throw failure('forbidden_field', detail, { parameter })
  }

  /** Has a count or a sum leave out the members that the caller may not read. */
  private counting<Part extends { readonly field: string }>(
    type: ResourceType,
    part: Part,
  ): Part & { counted?: Counted } {
    const aggregate = aggregateOf(type, part.field)
    const counted = aggregate && this.access.counted(aggregate)
    return counted ? { ...part, counted } : part
  }

  private hop(type: ResourceType, hop: Hop, parameter: string): Hop {
    this.check(type, hop.relationship, parameter)
    const target = this.schema.type(hop.type)
    const filter = both(this.access.rows(target), hop.filter && this.filter(target, hop.filter, parameter))
    return filter ? { ...hop, filter } : hop
  }

  private filter(type: ResourceType, filter: Filter, parameter: string): Filter {
    switch (filter.op) {
      case 'and':
      case 'or':
        return { ...filter, filters: filter.filters.map((one) => this.filter(type, one, parameter)) }
      case 'not':
        return { ...filter, filter: this.filter(type, filter.filter, parameter) }
      case 'has':
        return { ...this.hop(type, filter, parameter), op: 'has' }
      case 'named':
        for (const field of type.options.filters?.[filter.name]?.reads ?? []) this.check(type, field, parameter)
        return filter
      default: {
        this.check(type, filter.field, parameter)
        const field = type.fields.get(filter.field)
        if (filter.op !== 'custom' || field?.kind !== 'relationship') return this.counting(type, filter)
        const members = both(this.access.rows(field.targets[0] as ResourceType), filter.members)
        return members ? { ...filter, members } : filter
      }
    }
  }

  private sort(root: ResourceType, sort: readonly SortKey[], parameter: string): readonly SortKey[] {
    return sort.map((key) => {
      let type = root
      const through = key.through.map((hop) => {
        const restricted = this.hop(type, hop, parameter)
        type = this.schema.type(hop.type)
        return restricted
      })
      this.check(type, key.field, parameter)
      return this.counting(type, { ...key, through })
    })
  }

  private include(
    types: readonly ResourceType[],
    nodes: readonly Include[],
    isDefault: boolean,
    prefix: string,
  ): Include[] {
    return nodes.flatMap((node) => {
      const relationships = relationshipsAt(types, node)
      if (isDefault && relationships.some(({ parent, name }) => this.access.hidden(parent).has(name))) return []
      for (const { parent, name } of relationships) this.check(parent, name, 'include')
      const targets = targetsOf(relationships)
      const target = targets[0] as ResourceType
      const path = prefix + relationships[0]?.wireName
      return {
        ...node,
        ...(node.filter && { filter: this.filter(target, node.filter, `includeFilter[${path}]`) }),
        ...(node.sort && { sort: this.sort(target, node.sort, `sort[${path}]`) }),
        include: this.include(targets, node.include, isDefault, `${path}.`),
      }
    })
  }
}
