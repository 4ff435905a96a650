import type { Node } from '../../../document/graph.js'
import { type LinkStyle, linkTo } from '../../../document/links.js'
import { failure } from '../../../document/problems.js'
import { sortValues } from '../../../query/apply-query.js'
import type { RowPosition } from '../../../query/cursor.js'
import { formatQuery } from '../../../query/format-query.js'
import { neighbours } from '../../../query/page-links.js'
import { stylesOf } from '../../../query/parse-page.js'
import { type Include, includeAt, type Page } from '../../../query/query.js'
import type { AnyRecord } from '../../../schema/definition.js'
import type { Id } from '../../../schema/ids.js'
import type { Relationship, ResourceType } from '../../../schema/model.js'
import type { Member } from '../../../schema/records.js'
import { originOf } from '../../contract/origin.js'
import type { Loaders } from '../../load/loaders.js'
import { orUnsupported } from '../../load/members.js'

type Positions = ReadonlyMap<Id, RowPosition | undefined>

/** Makes the `next` links of included relationships that a size has cut short. */
export class CutLinks {
  constructor(
    private readonly loaders: Loaders,
    private readonly style: LinkStyle,
  ) {}

  /** Where a store's cut lists end, if they go on by cursor. A cursor made from a record could lose or repeat rows. */
  async positions(
    relationship: Relationship,
    { sort }: Include,
    lists: readonly (readonly Member[] | undefined)[],
    size: number,
  ): Promise<Positions | undefined> {
    const { registry, exchange } = this.loaders.call
    const { target, parent, name } = relationship
    const origin = originOf(registry.entry(parent).handler?.relationships?.[name]?.get)
    if (!origin || !target || !sort?.length || stylesOf([target]).some((style) => style !== 'cursor')) return undefined
    const lasts = lists.flatMap((members) => (members && members.length > size ? (members[size - 1] as Member).id : []))
    return lasts.length ? origin.positions(exchange.contextWith({}), target.name, lasts, sort) : undefined
  }

  /** The relationship URL that goes on where a cut relationship ends. */
  async next(
    parent: Node,
    relationship: Relationship,
    include: Include,
    nodes: readonly Node[],
    positions: Positions | undefined,
  ): Promise<string> {
    const { call, lookup } = this.loaders
    const { schema } = call.registry
    const { targets: types } = relationship
    const url = linkTo(this.style, 'relationship', parent.type, parent.wireId, relationship)
    if (!url) {
      const detail = `${relationship.wireName} cannot be cut here, since it has no relationship URL to go on at.`
      throw failure('unsupported_query', detail, { parameter: `page[${relationship.wireName}][size]` })
    }
    const styles = stylesOf(types)
    const style = styles.find((one) => one !== 'cursor') ?? 'cursor'
    const total = style !== 'cursor' && relationship.target?.options.page?.total !== false
    const page = { style, number: 1, size: nodes.length, offset: 0, total } as Page
    const sort = include.sort ?? []
    const records = nodes.map(({ record }) => record)
    const known = positions?.get(records.at(-1)?.id as Id)
    if (style === 'cursor' && !known) await lookup.prepare(types[0] as ResourceType, records, undefined, sort)
    const positionOf = (record: AnyRecord) =>
      known ?? { values: orUnsupported('include', () => sortValues(lookup.source, types, sort)(record)) }
    const { next } = neighbours({ schema, types, sort }, page, { records, more: true }, positionOf)
    // The link repeats what the client asked for. The policy's additions to it are not the client's to see.
    const asked = includeAt(call.query.include, pathTo(include, call.view.query.include ?? []) ?? [])
    const names = types.map(({ name }) => name)
    return `${url}${url.includes('?') ? '&' : '?'}${formatQuery(schema, names, { filter: asked?.filter, sort: asked?.sort, page: next ?? page })}`
  }
}

function pathTo(wanted: Include, tree: readonly Include[]): string[] | undefined {
  for (const node of tree) {
    const rest = node === wanted ? [] : pathTo(wanted, node.include)
    if (rest) return [node.relationship, ...rest]
  }
  return undefined
}
