import type { AnyRecord, Links, Meta } from '../schema/definition.js'
import type { FieldName, RecordAmong, RelationshipName, Returned, TypeName } from '../schema/infer.js'
import type { Relationship, ResourceType, Schema } from '../schema/model.js'
import { notAmong } from '../schema/names.js'
import { identifierOf, idOf, type Member, membersOf, typeAmong } from '../schema/records.js'
import { toJson } from '../schema/wire-values.js'
import type { ByteWriter } from './byte-writer.js'
import type { Bytes } from './bytes.js'
import { type Layout, writeDocument } from './document-writer.js'
import { embed } from './embed.js'
import { Graph, type Node } from './graph.js'
import { JsonApiError } from './json-api-error.js'
import { type LinkBuilder, type LinkStyle, linkStyles, linkTo } from './links.js'
import type { ErrorObject, IdentifierObject, JsonApiDocument, JsonApiObject, ResourceObject } from './types.js'
import { unaskedFields } from './unasked.js'

/** The top-level members that any document can carry. */
export interface DocumentOptions {
  readonly links?: Links
  readonly meta?: Meta
  readonly jsonapi?: JsonApiObject
}

/** The options of {@link serialize}. Names are those of the records, not of the wire. */
export interface SerializeOptions<S extends Schema = Schema> extends DocumentOptions {
  /** The paths whose nested records go into `included`. By default all of them do; `[]` gives linkage alone. */
  readonly include?: readonly string[]
  /** Sparse fieldsets, by type. */
  readonly fields?: { readonly [T in TypeName<S>]?: readonly FieldName<S, T>[] }
  /** What every generated link starts with. By default links are root-relative. */
  readonly baseUrl?: string
  /** Writes the generated links. `false` leaves them all out. */
  readonly linkBuilder?: LinkBuilder | false
  /** Leaves out every attribute that is `null`, `''` or `[]`. */
  readonly omitEmpty?: boolean
  /** Puts related resources in the place of their identifiers, and writes no `included`. That is not JSON:API. */
  readonly embed?: boolean
}

/** One record, many or `null`. `undefined` makes a document of `meta` alone. */
export type PrimaryData<Row> = Row | readonly Row[] | null | undefined

/** A record of any of the types `T`, which need not carry its type. */
export type RecordOfAny<S extends Schema, T> = T extends unknown ? Returned<S, T> : never

/** The document that {@link serialize} gives for some primary data. */
export type Serialized<Data> = Data extends undefined
  ? JsonApiDocument<never>
  : JsonApiDocument<unknown> & {
      data: Data extends readonly unknown[] ? ResourceObject[] : Data extends null ? null : ResourceObject
    }

/**
 * Turns records into a JSON:API document. Nested records go into `included`, each once.
 *
 * @example
 * ```ts
 * const document = serialize(schema, 'articles', article, { baseUrl: 'https://example.com/api' })
 * ```
 */
export function serialize<S extends Schema, const T extends TypeName<S>, Data extends PrimaryData<RecordAmong<S, T>>>(
  schema: S,
  type: T | readonly T[],
  data: Data,
  options?: SerializeOptions<S>,
): Serialized<Data>
/** Turns records into a JSON:API document, with a function that tells the type of each. */
export function serialize<S extends Schema, Data extends PrimaryData<RecordOfAny<S, TypeName<S>>>>(
  schema: S,
  type: (record: NonNullable<Data extends readonly (infer Row)[] ? Row : Data>) => TypeName<S>,
  data: Data,
  options?: SerializeOptions<S>,
): Serialized<Data>
export function serialize(schema: Schema, type: AnyType, data: unknown, options: AnyOptions = {}): unknown {
  return documentOf(schema, type, data, options)
}

/** Does what {@link serialize} does, straight to UTF-8. It is several times faster than stringifying the document. */
export function serializeToBytes<S extends Schema, const T extends TypeName<S>>(
  schema: S,
  type: T | readonly T[],
  data: PrimaryData<RecordAmong<S, NoInfer<T>>>,
  options?: SerializeOptions<S>,
): Bytes
/** Writes a document to UTF-8, with a function that tells the type of each record. */
export function serializeToBytes<S extends Schema, Row extends RecordOfAny<S, TypeName<S>>>(
  schema: S,
  type: (record: Row) => TypeName<S>,
  data: PrimaryData<Row>,
  options?: SerializeOptions<S>,
): Bytes
export function serializeToBytes(schema: Schema, type: AnyType, data: unknown, options: AnyOptions = {}): Uint8Array {
  if (options.embed) return new TextEncoder().encode(JSON.stringify(documentOf(schema, type, data, options)))
  return write(schema, type, data, options).toBytes()
}

/**
 * Makes the document of a relationship URL: the linkage that a record holds. Nothing is included unless `include`
 * asks for it, with paths that start at the record.
 */
export function serializeRelationship<S extends Schema, T extends TypeName<S>, Name extends RelationshipName<S, T>>(
  schema: S,
  type: T,
  name: Name,
  record: Returned<S, NoInfer<T>>,
  options: SerializeOptions<S> = {},
): JsonApiDocument<IdentifierObject | IdentifierObject[] | null> {
  const parent = schema.type(type)
  const relationship = relationshipOf([parent], name)[0] as Relationship
  const row = record as AnyRecord
  const decorations = parent.options.relationships?.[name]
  const members = membersOf(row, relationship)?.map((member) => ({
    ...member,
    meta: decorations?.identifierMeta?.(identifierOf(member), row) ?? member.meta,
  }))
  if (!members) throw new TypeError(`The record of ${type} does not hold ${name}.`)
  const layout = layoutOf(schema, options)
  const graph = new Graph()
  for (const path of options.include ?? []) {
    const [first, ...rest] = path.split('.')
    if (first !== name) throw new TypeError(`The include path ${path} must start with ${name}.`)
    follow(graph, nodesOf(graph, members), relationship.targets, rest)
  }
  const id = parent.id.encode(idOf(parent, row))
  const self = linkTo(layout.style, 'relationship', parent, id, relationship)
  const related = linkTo(layout.style, 'related', parent, id, relationship)
  const links = { self, related, ...decorations?.links?.(row), ...options.links }
  const computed = decorations?.meta?.(row)
  const meta = computed ? { ...computed, ...options.meta } : options.meta
  const included = options.include?.length ? graph.nodes : undefined
  const content = { linkage: { relationship, members }, included, links, meta, jsonapi: options.jsonapi }
  const document = JSON.parse(writeDocument(content, layout).toText())
  if (!options.embed) return document
  const { included: resources = [], ...rest } = document
  embed(
    schema,
    [{ type: parent.wireName, relationships: { [relationship.wireName]: rest } }],
    resources,
    options.include,
  )
  return rest
}

/** Makes an error document from errors or error objects. */
export function serializeErrors(
  errors: JsonApiError | readonly (ErrorObject | JsonApiError)[],
  { links, meta, jsonapi }: DocumentOptions = {},
): JsonApiDocument<never> & { errors: ErrorObject[] } {
  return JSON.parse(toJson({ errors: new JsonApiError([errors].flat()).errors, links, meta, jsonapi }) as string)
}

type AnyType = string | readonly string[] | ((record: never) => string)
type AnyOptions = Omit<SerializeOptions, 'fields'> & { readonly fields?: object }

function documentOf(schema: Schema, type: AnyType, data: unknown, options: AnyOptions): JsonApiDocument {
  const document: JsonApiDocument = JSON.parse(write(schema, type, data, options).toText())
  if (!options.embed) return document
  const { included = [], ...rest } = document
  const primary = [rest.data ?? []].flat()
  embed(schema, primary, [...primary, ...included], options.include)
  return rest
}

function write(schema: Schema, type: AnyType, data: unknown, options: AnyOptions): ByteWriter {
  const { include, links, meta, jsonapi } = options
  if (data === undefined && !meta) throw new TypeError('A document needs data or meta. For "none", pass null or [].')
  const layout = layoutOf(schema, options)
  const types =
    typeof type === 'function'
      ? [...schema.types.values()]
      : typeof type === 'string'
        ? [schema.type(type)]
        : type.map((name) => schema.type(name))
  const graph = new Graph()
  const add = (record: AnyRecord) =>
    graph.add(typeof type === 'function' ? schema.type(type(record as never)) : typeAmong(types, record), record)

  let primary: Node | Node[] | null | undefined
  if (Array.isArray(data)) {
    for (const record of data) add(record)
    primary = graph.nodes.slice()
  } else primary = data === null || data === undefined ? data : add(data as AnyRecord)

  const count = graph.nodes.length
  if (include) for (const path of include) follow(graph, graph.nodes.slice(0, count), types, path.split('.'))
  else followAll(graph, layout)
  const compound = graph.nodes.length > count || (include?.length && data !== undefined)
  const included = compound ? graph.nodes.slice(count) : undefined
  return writeDocument({ data: primary, included, links, meta, jsonapi }, layout)
}

const allLinks = linkStyles({ builder: undefined, serves: () => true })
const NO_LINKS: LinkStyle = { base: '', builder: undefined, serves: () => false }
const builtLinks = new WeakMap<LinkBuilder, typeof allLinks>()

function styleOf({ baseUrl = '', linkBuilder: builder }: AnyOptions): LinkStyle {
  if (!builder) return builder === false ? NO_LINKS : allLinks(baseUrl)
  const styles = builtLinks.get(builder) ?? linkStyles({ builder, serves: () => true })
  builtLinks.set(builder, styles)
  return styles(baseUrl)
}

function layoutOf(schema: Schema, options: AnyOptions): Layout {
  const shown = options.fields ? fieldsets(schema, options.fields) : unaskedFields
  return {
    style: styleOf(options),
    shown,
    readable: undefined,
    checkSize: undefined,
    allLinkage: true,
    omitEmpty: options.omitEmpty,
  }
}

function fieldsets(schema: Schema, fields: object): Layout['shown'] {
  const sets = new Map<ResourceType, Set<string>>()
  for (const [name, names] of Object.entries(fields) as [string, string[] | undefined][]) {
    const type = schema.type(name)
    for (const field of names ?? [])
      if (!type.fields.has(field)) throw new TypeError(notAmong(field, `a field of ${name}`, type.fields.keys()))
    if (names) sets.set(type, new Set(names))
  }
  return (type) => sets.get(type) ?? unaskedFields(type)
}

function relationshipOf(types: readonly ResourceType[], name: string): Relationship[] {
  const all = types.flatMap((type) => type.relationships)
  const found = all.filter((relationship) => relationship.name === name)
  if (found.length) return found
  const what = `a relationship of ${types.map((type) => type.name).join(' or ')}`
  throw new TypeError(notAmong(name, what, new Set(all.map((relationship) => relationship.name))))
}

function nodesOf(graph: Graph, members: readonly Member[]): Node[] {
  const nodes: Node[] = []
  for (const { type, record } of members) if (record) nodes.push(graph.add(type, record))
  return nodes
}

/** Adds the nested records along one path. */
function follow(graph: Graph, start: readonly Node[], startTypes: readonly ResourceType[], path: string[]): void {
  let [nodes, types] = [start, startTypes]
  for (const name of path) {
    const relationships = relationshipOf(types, name)
    const reached = new Set<Node>()
    for (const node of nodes) {
      const relationship = relationships.find(({ parent }) => parent === node.type)
      for (const found of nodesOf(graph, (relationship && membersOf(node.record, relationship)) ?? []))
        reached.add(found)
    }
    nodes = [...reached]
    types = [...new Set(relationships.flatMap(({ targets }) => targets))]
  }
}

/** Adds every nested record. It works through a queue, so that a long chain cannot overflow the stack. */
function followAll(graph: Graph, { shown }: Layout): void {
  const queue = graph.nodes.slice()
  for (const node of queue) {
    // The mark is the record that was followed. A merge gives the node a new one, which may hold more.
    if (node.mark === node.record) continue
    const { record } = node
    node.mark = record
    const fields = shown?.(node.type)
    for (const relationship of node.type.relationships) {
      const members = fields?.has(relationship.name) === false ? undefined : membersOf(record, relationship)
      if (!members) continue
      for (const member of members) {
        const reached = member.record && graph.add(member.type, member.record)
        if (reached && reached.mark !== reached.record) queue.push(reached)
      }
      node.setLinkage(relationship, members)
    }
  }
}
