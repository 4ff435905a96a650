import { type Content, writeDocument } from '../../document/document-writer.js'
import { Graph, type Node } from '../../document/graph.js'
import { JsonApiError } from '../../document/json-api-error.js'
import type { Awaitable } from '../../http/message.js'
import type { JsonApiResponse } from '../../http/response.js'
import { countsAnything, hasAggregates } from '../../schema/aggregates.js'
import type { AnyRecord, Meta } from '../../schema/definition.js'
import type { Id } from '../../schema/ids.js'
import type { ResourceType } from '../../schema/model.js'
import { heldBy, type Member } from '../../schema/records.js'
import { toJson } from '../../schema/wire-values.js'
import type { Call } from '../call/call.js'
import { relationshipVersion, sentVersion, type Version } from '../load/etags/versions.js'
import { type Loaders, loadersFor } from '../load/loaders.js'
import { settleAggregates } from './aggregates.js'
import { cannotInclude, Includer } from './includes/includer.js'
import { mayNeedLinkage, settleLinkage } from './linkage.js'
import { type Primary, primaryOf, settle } from './primary.js'
import { readableRecords } from './readable.js'
import { checkBytes, isIrreversible } from './size.js'
import { topLevelLinks } from './top-level-links.js'

/** A response, serialized. */
export interface Rendered {
  /** The document, if there is one. */
  readonly text: string | undefined
  /** The resource that the primary data is, if it is one. */
  readonly resource?: Member | undefined
  /** The response carries data, and so can have an `ETag`. */
  readonly tagged?: boolean
  readonly version?: string | undefined
}

/** Takes a handler's response through the policy, the query and the includes, to the text of a document. */
export function render(call: Call, response: JsonApiResponse): Awaitable<Rendered> {
  if (response.data === undefined) return withoutData(call, response)
  const { endpoint } = call
  const primary = primaryOf(call, response)
  const complete =
    !(call.access || endpoint.collection || endpoint.linkage || call.versioned || call.query.include) &&
    !endpoint.returns.some((type) => mayNeedLinkage(type) || hasAggregates(type))
  if (!complete) return gather(call, response, primary)
  const { nodes } = graphOf(call, primary.members)
  return write(call, response, primary, { nodes, included: undefined, readable: undefined }, undefined)
}

/** Fetches all else that the document needs: what the policy reads, the version, the includes and the linkage. */
async function gather(call: Call, returned: JsonApiResponse, given: Primary): Promise<Rendered> {
  const { endpoint } = call
  const loaders = loadersFor(call)
  const primary = await settle(loaders, returned, given)
  const { members } = primary
  const resource = resourceOf(call, primary)
  if (primary.bare && resource) return { text: bare(call, resource, returned.meta), resource }

  // The version is read before the includes. If a write comes between them, If-Match then fails, and loses nothing.
  const version = call.versioned && resource ? await sentVersion(loaders, resource) : undefined
  const membersVersion =
    call.versioned && endpoint.linkage && endpoint.relationship
      ? await relationshipVersion(loaders, endpoint.relationship, call.id as Id)
      : undefined

  const hash = version?.hash ?? membersVersion
  const compose = async (response: JsonApiResponse, withIncludes: boolean) => {
    const graph = graphOf(call, endpoint.linkage && !withIncludes ? [] : members)
    const count = endpoint.linkage ? 0 : graph.nodes.length
    if (withIncludes && call.view.query.include?.length) {
      // The primary data of a store's own read has the fields that an include of its type would get.
      if (
        endpoint.origin &&
        endpoint.method === 'GET' &&
        endpoint.returns.length === 1 &&
        !endpoint.linkage &&
        returned.vouched === returned.data
      )
        loaders.members.remember(endpoint.returns[0] as ResourceType, members)
      await expand(loaders, graph, members, count)
    }
    if (version && graph.nodes[0]) reuseLinkage(graph.nodes[0], version)
    await settleLinkage(loaders, graph)
    if (countsAnything(call.registry.schema)) await settleAggregates(loaders, graph)
    const included = withIncludes ? graph.nodes.slice(count) : undefined
    const readable = call.access && (await readableRecords(loaders, graph))
    return write(call, response, primary, { nodes: graph.nodes.slice(0, count), included, readable }, hash)
  }
  if (!call.view.query.include || !isIrreversible(call)) return compose(returned, !!call.view.query.include)
  return compose(returned, true).catch((error) => {
    if (!(error instanceof JsonApiError) || error.status !== 400) throw error
    return compose({ ...returned, meta: { ...returned.meta, includeErrors: error.errors } }, false)
  })
}

/** The resources of a document. */
interface Resources {
  readonly nodes: readonly Node[]
  readonly included: readonly Node[] | undefined
  readonly readable: ReadonlyMap<AnyRecord, AnyRecord> | undefined
}

const resourceOf = ({ endpoint }: Call, { many, members }: Primary) =>
  many || endpoint.linkage ? undefined : members[0]

function write(
  call: Call,
  { links: own, meta }: JsonApiResponse,
  primary: Primary,
  { nodes, included, readable }: Resources,
  version: string | undefined,
): Rendered {
  const { endpoint } = call
  const { linkage, relationship } = endpoint
  const style = call.exchange.linkStyle()
  const generated = endpoint.method === 'GET' ? topLevelLinks(call, style, primary.neighbours) : undefined
  const links = generated && own ? { ...generated, ...own } : (generated ?? own)
  // The result of an atomic operation has only data and meta.
  const whole = call.purpose === 'request'
  const content: Content = {
    data: linkage ? undefined : primary.many ? nodes : (nodes[0] ?? null),
    linkage: linkage && relationship ? { relationship, members: primary.members } : undefined,
    included,
    links: whole ? links : undefined,
    meta: primary.total === undefined ? meta : { total: primary.total, ...meta },
    jsonapi: whole ? call.registry.options.jsonapi : undefined,
  }
  // A write that cannot be undone may lose its includes to the limit, but its own resource is always sent.
  const limited = call.registry.limits.responseBytes !== undefined && (!!included || !isIrreversible(call))
  const checkSize = limited ? (bytes: number) => checkBytes(call, bytes) : undefined
  const shown = (type: ResourceType) => call.view.shown(type)
  const out = writeDocument(content, { style, shown, readable, checkSize, allLinkage: false, omitEmpty: false })
  call.exchange.bytesWritten += out.length
  return { text: out.toText(), resource: resourceOf(call, primary), tagged: true, version }
}

function withoutData(call: Call, { status, document, vouched, body, meta, links }: JsonApiResponse): Rendered {
  const { method, path, action } = call.endpoint
  if (document) {
    if (call.access && vouched !== document)
      throw new Error(
        `The handler of ${method} ${path} returned a ready-made document, which policies cannot check. Check it yourself, and mark it with \`authorized: true\`.`,
      )
    const text = toJson(document)
    if (call.registry.limits.responseBytes !== undefined && !isIrreversible(call))
      checkBytes(call, new TextEncoder().encode(text).length)
    return { text, tagged: 'data' in document }
  }
  if (body !== undefined || status === 204 || status === 304 || (status !== 200 && !meta && !links))
    return { text: undefined }
  if (method === 'GET' && !action && status === 200)
    throw new TypeError(
      `The handler of GET ${path} returned no data. For a resource that does not exist, return notFound().`,
    )
  const own = call.purpose === 'request' ? { links, jsonapi: call.registry.options.jsonapi } : {}
  return { text: toJson({ meta: meta ?? {}, ...own }) }
}

function bare(call: Call, { type, id }: Member, meta: Meta | undefined): string {
  const jsonapi = call.purpose === 'request' ? call.registry.options.jsonapi : undefined
  const included = call.view.query.include && []
  return toJson({ data: { type: type.wireName, id: type.id.encode(id) }, included, meta, jsonapi }) as string
}

/** At a relationship URL the members are resources of the document only if they are included. */
function graphOf({ endpoint, view }: Call, members: readonly Member[]): Graph {
  const graph = new Graph()
  if (endpoint.linkage && !view.query.include?.length) return graph
  for (const { type, record } of members) if (record) graph.add(type, record)
  return graph
}

function expand(loaders: Loaders, graph: Graph, members: readonly Member[], count: number) {
  const { call } = loaders
  const { linkage, relationship } = call.endpoint
  const tree = call.view.query.include ?? []
  if (linkage && relationship && members.some(({ record }) => !record)) throw cannotInclude(relationship)
  return new Includer(loaders, graph, call.exchange.linkStyle(), count).expand(
    graph.nodes.slice(),
    linkage ? (tree[0]?.include ?? []) : tree,
  )
}

function reuseLinkage(node: Node, { linkage }: Version): void {
  for (const [relationship, members] of linkage)
    if (
      relationship.linkage &&
      !node.linkage?.[relationship.index] &&
      (relationship.many || heldBy(node.record, relationship) !== undefined)
    )
      node.setLinkage(relationship, members)
}
