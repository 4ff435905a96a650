import { type Content, writeDocument } from '../document/document-writer.js'
import { Graph, type Node } from '../document/graph.js'
import { JsonApiError } from '../document/json-api-error.js'
import type { LinkStyle } from '../document/links.js'
import type { JsonApiResponse } from '../http/response.js'
import type { Meta } from '../schema/definition.js'
import type { Id } from '../schema/ids.js'
import type { ResourceType } from '../schema/model.js'
import type { Member } from '../schema/records.js'
import { toJson } from '../schema/wire-values.js'
import type { Call } from './call.js'
import { cannotInclude, Includer } from './includes.js'
import { mayNeedLinkage, settleLinkage } from './linkage.js'
import { primaryOf, settle } from './primary.js'
import { topLevelLinks } from './top-level-links.js'
import { relationshipVersion, sentVersion, type Version } from './versions.js'
import { Visibility } from './visibility.js'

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
export async function render(call: Call, response: JsonApiResponse): Promise<Rendered> {
  if (response.data === undefined) return withoutData(call, response)
  const { endpoint, exchange } = call
  const visibility = new Visibility(call)
  const style = exchange.linkStyle()
  let primary = primaryOf(call, response)
  if (endpoint.collection || endpoint.linkage || call.access)
    primary = await settle(call, visibility, response, primary)
  const { members } = primary
  const resource = primary.many || endpoint.linkage ? undefined : members[0]
  if (primary.bare && resource) return { text: bare(call, resource, response.meta), resource }

  // The version is read before the includes. If a write comes between them, If-Match then fails, and loses nothing.
  const version = call.versioned && resource ? await sentVersion(call, visibility, resource) : undefined
  const membersVersion =
    call.versioned && endpoint.linkage && endpoint.relationship
      ? await relationshipVersion(visibility, endpoint.relationship, call.id as Id)
      : undefined

  let graph = graphOf(call, members)
  let { meta } = response
  const count = endpoint.linkage ? 0 : graph.nodes.length
  let compound = !!call.query.include
  if (call.query.include?.length) {
    try {
      await expand(call, visibility, graph, style, members, count)
    } catch (error) {
      // With no transaction to undo the write, a 400 would tell the client that it failed.
      const written = endpoint.method !== 'GET' && !call.registry.options.transaction
      if (!written || !(error instanceof JsonApiError) || error.status !== 400) throw error
      graph = graphOf(call, endpoint.linkage ? [] : members)
      compound = false
      meta = { ...meta, includeErrors: error.errors }
    }
  }
  if (version && graph.nodes[0]) reuseLinkage(graph.nodes[0], version)
  if (compound || endpoint.returns.some((type) => mayNeedLinkage(call, type)))
    await settleLinkage(call, visibility, graph)

  const { nodes } = graph
  const links = endpoint.method === 'GET' ? topLevelLinks(call, style, primary.neighbours) : undefined
  const content: Content = {
    data: endpoint.linkage ? undefined : primary.many ? nodes.slice(0, count) : (nodes[0] ?? null),
    linkage: endpoint.linkage && endpoint.relationship ? { relationship: endpoint.relationship, members } : undefined,
    included: compound ? nodes.slice(count) : undefined,
    links:
      call.purpose !== 'request'
        ? undefined
        : links && response.links
          ? { ...links, ...response.links }
          : (links ?? response.links),
    meta: primary.total === undefined ? meta : { total: primary.total, ...meta },
    jsonapi: call.purpose === 'request' ? call.registry.options.jsonapi : undefined,
  }
  const { access } = call
  const hidden = access && ((type: ResourceType) => access.hidden(type))
  const layout = { style, shown: (type: ResourceType) => call.shown(type), hidden, allLinkage: false, omitEmpty: false }
  return {
    text: writeDocument(content, layout).toText(),
    resource,
    tagged: true,
    version: version?.hash ?? membersVersion,
  }
}

function withoutData(call: Call, { status, document, vouched, body, meta, links }: JsonApiResponse): Rendered {
  const { method, path, action } = call.endpoint
  if (document) {
    if (call.access && vouched !== document)
      throw new Error(
        `The handler of ${method} ${path} returned a ready-made document, which policies cannot check. Vouch for it with \`authorized: true\`.`,
      )
    return { text: toJson(document), tagged: 'data' in document }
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
  const included = call.query.include && []
  return toJson({ data: { type: type.wireName, id: type.id.encode(id) }, included, meta, jsonapi }) as string
}

/** At a relationship URL the members are resources of the document only if they are included. */
function graphOf({ endpoint, query }: Call, members: readonly Member[]): Graph {
  const graph = new Graph()
  if (endpoint.linkage && !query.include?.length) return graph
  for (const { type, record } of members) if (record) graph.add(type, record)
  return graph
}

function expand(
  call: Call,
  visibility: Visibility,
  graph: Graph,
  style: LinkStyle,
  members: readonly Member[],
  count: number,
) {
  const { linkage, relationship } = call.endpoint
  const tree = call.query.include ?? []
  if (linkage && relationship && members.some(({ record }) => !record)) throw cannotInclude(relationship)
  return new Includer(call, visibility, graph, style, count).expand(
    graph.nodes.slice(),
    linkage ? (tree[0]?.include ?? []) : tree,
  )
}

function reuseLinkage(node: Node, { linkage }: Version): void {
  for (const [relationship, members] of linkage)
    if (
      relationship.linkage &&
      !node.linkage?.[relationship.index] &&
      (relationship.many || node.record[relationship.name] !== undefined)
    )
      node.setLinkage(relationship, members)
}
