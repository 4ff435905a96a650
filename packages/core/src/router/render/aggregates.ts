import type { Graph, Node } from '../../document/graph.js'
import { isDecorated } from '../../document/plan.js'
import { NotLoaded, valueReader } from '../../query/evaluate.js'
import type { Counted } from '../../query/filter.js'
import { hasAggregates } from '../../schema/aggregates.js'
import type { AnyRecord } from '../../schema/definition.js'
import { groupBy } from '../../schema/groups.js'
import type { Aggregate, Attribute, ResourceType } from '../../schema/model.js'
import { fieldOf, isPartial, partial } from '../../schema/records.js'
import { originOf } from '../contract/origin.js'
import type { Loaders } from '../load/loaders.js'
import { masked } from './readable.js'

/** A count or a sum that a document needs, with the rules for the members that count. */
interface Wanted {
  readonly attribute: Attribute
  readonly counted: Counted | undefined
}

type Values = Map<Node, Map<PropertyKey, unknown>>

/**
 * Gives the resources of a document their counts and sums, of the members that the caller may read. It comes after the
 * handler, so that it serves any handler, and counts for no row that is not sent.
 */
export async function settleAggregates(loaders: Loaders, graph: Graph): Promise<void> {
  const { access, view } = loaders.call
  const counting = graph.nodes.filter(({ type }) => hasAggregates(type))
  for (const [type, nodes] of groupBy(counting, ({ type }) => type)) {
    const shown = view.shown(type)
    const values: Values = new Map(nodes.map((node) => [node, new Map()]))
    const wanted: Wanted[] = []
    for (const attribute of type.attributes) {
      const { name, aggregate } = attribute
      if (!aggregate) continue
      const isNeeded = shown?.has(name) !== false || (isDecorated(type) && !access?.hidden(type).has(name))
      if (!isNeeded) continue
      const counted = access?.counted(aggregate)
      // A value that the handler gave is of all the members, so it serves only a caller who may read them all.
      if (counted || nodes.some(({ record }) => fieldOf(record, name) === undefined))
        wanted.push({ attribute, counted })
    }
    if (!wanted.length) continue
    await fromStores(loaders, type, wanted, values)
    for (const one of wanted) await fromMembers(loaders, type, one, values)
    for (const [node, own] of values) node.record = withValues(node.record, own)
  }
}

/** Asks each store once, for all that is counted along its own links. */
async function fromStores({ call }: Loaders, type: ResourceType, wanted: readonly Wanted[], values: Values) {
  const nodes = [...values.keys()]
  const storeOf = ({ attribute }: Wanted) =>
    originOf(call.registry.loadOf((attribute.aggregate as Aggregate).relationship))
  for (const [origin, some] of groupBy(wanted, storeOf)) {
    if (!origin) continue
    const asked = new Map(some.map(({ attribute, counted }) => [attribute.name, counted]))
    const ids = nodes.map(({ wireId, id }) => type.id.decode(wireId) ?? id)
    const found = await origin.aggregates(call.exchange.contextWith({}), type.name, ids, asked)
    const byId = new Map(found.map((record) => [record.id, record]))
    for (const [i, node] of nodes.entries()) {
      const record = byId.get(ids[i]) ?? {}
      for (const name of asked.keys()) if (Object.hasOwn(record, name)) values.get(node)?.set(name, record[name])
    }
  }
}

/** Works out what no store has given, from members that are nested or come from one `load`. */
async function fromMembers({ lookup }: Loaders, type: ResourceType, { attribute, counted }: Wanted, values: Values) {
  const { name } = attribute
  const left = [...values].filter(([, own]) => !own.has(name))
  if (!left.length) return
  const records = left.map(([{ record }]) => record)
  await lookup.prepareField(type, records, name, counted)
  const read = valueReader(lookup.source, type, name, counted)
  try {
    for (const [{ record }, own] of left) own.set(name, read(record))
  } catch (cause) {
    if (!(cause instanceof NotLoaded)) throw cause
    const { relationship } = attribute.aggregate as Aggregate
    const own = counted
      ? 'A value in the record will not do, since the caller may not read every member.'
      : 'Or return the value.'
    throw new Error(
      `${type.name}.${name} cannot be worked out. ${cause.message} Give ${relationship.name} a load, or nest its members. ${own}`,
      { cause },
    )
  }
}

/** The application's record is left as it is, since it may be shared between callers. */
function withValues(record: AnyRecord, values: ReadonlyMap<PropertyKey, unknown>): AnyRecord {
  const isPlain = Object.getPrototypeOf(record) === Object.prototype
  const copy = isPlain ? { ...record, ...Object.fromEntries(values) } : masked(record, values)
  return isPartial(record) ? partial(copy) : copy
}
