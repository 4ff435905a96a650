import {
  ATOMIC_EXTENSION,
  type DeserializeOptions,
  MEDIA_TYPE,
  type Meta,
  type ResourceType,
  type ResultShape,
  type Schema,
} from 'jsonapi-kit'
import { addInputFields, encodeInput } from './action-input.js'
import type { Client } from './client.js'
import { unreadable } from './client-error.js'
import { linkageDocument, RESTORE, relationshipOf, resourceDocument, stringify, updateDocument } from './documents.js'
import { type Operation, operationBuilder } from './operations.js'
import type { ActionCallOptions, ClientOptions } from './options.js'
import { type FetchPage, pageRequest } from './paging.js'
import { readData, readDocument, resultOf } from './read-response.js'
import type { Result } from './result.js'
import { type Incoming, send } from './transport.js'
import { asLinkage, plainResult, toTree } from './tree.js'
import { baseOf, pathUrl, type QueryOptions, wireId, withQuery } from './url.js'

const ATOMIC = `${MEDIA_TYPE}; ext="${ATOMIC_EXTENSION}"`
const ANY = '*/*'

type Options = QueryOptions &
  ActionCallOptions<unknown> & {
    readonly returns?: string | string[]
    readonly path?: string
    readonly input?: unknown
  }

/**
 * Makes a typed client for any JSON:API server that the schema describes.
 *
 * @example
 * ```ts
 * const client = createClient(schema, { baseUrl: 'https://example.com/api', headers: { authorization } })
 * const { data: article } = await client.get('articles', 1, { include: ['comments.author'] })
 * article.comments[0]?.author.name
 * ```
 */
export function createClient<S extends Schema, Shape extends ResultShape = 'graph'>(
  schema: S,
  options: ClientOptions<Shape>,
): Client<S, Shape>
export function createClient(
  schema: Schema,
  client: ClientOptions<ResultShape>,
): Record<keyof Client<Schema>, unknown> {
  const { shape = 'graph' } = client
  const tree = shape === 'tree'
  if (!tree && shape !== 'graph')
    throw new TypeError(`shape must be 'graph' or 'tree'. It is ${JSON.stringify(shape)}.`)
  const finish = (result: Result<unknown>) => (tree ? plainResult(result) : result)
  const base = baseOf(client.baseUrl)

  const urlOf = (path: string[], types: readonly string[], options: Options) =>
    withQuery(pathUrl(base, path), schema, types, options)
  const pathOf = (type: ResourceType) => type.path.split('/')
  const pathTo = (type: ResourceType, id: unknown, ...rest: string[]) => [...pathOf(type), wireId(type, id), ...rest]

  function request(method: string, url: URL, options: Options, accept = MEDIA_TYPE): Promise<Incoming> {
    const { document, meta, ifMatch, headers, signal } = options
    if (options.body !== undefined && (document || meta))
      throw new TypeError('A request has either a body, or a document and its meta.')
    const json = (document || meta) && stringify({ ...document, ...(meta && { meta }) })
    const own = { accept, 'if-match': ifMatch, 'content-type': json && (accept === ATOMIC ? ATOMIC : MEDIA_TYPE) }
    return send(client, base.origin, {
      method,
      url,
      own,
      headers,
      signal,
      body: json ?? options.body,
      download: accept === ANY,
    })
  }

  function dataOf(response: Incoming, document: unknown, expected: DeserializeOptions): unknown {
    const data = readData(schema, response, document, { ...expected, strict: client.strict })
    return tree ? toTree(schema, data, response.asked) : data
  }

  /** Reads a response that must have primary data, unless it says that the caller's copy is still good. */
  function read(response: Incoming, expected: DeserializeOptions, sent?: ResourceType): Result<unknown> {
    const document = readDocument(schema, response, sent && [sent])
    if (response.status === 304) return resultOf(response, undefined)
    if (!document) throw unreadable(response, 'Expected a JSON:API document, but the body is empty.')
    return resultOf(response, dataOf(response, document, expected), document)
  }

  function present(result: Result<unknown>): unknown {
    if (!result.data && result.status !== 304)
      throw unreadable(result, 'Expected a resource, but the response has none.')
    return finish(result)
  }

  /** Sends a write. The data of a 202 describes a job and not the resource, so it is left in the document. */
  async function write(method: string, path: string[], type: ResourceType, options: Options, returned = false) {
    const response = await request(method, urlOf(path, [type.name], options), options)
    const document = readDocument(schema, response, [type])
    const source = response.status === 204 && method === 'POST' ? (options.document as typeof document) : document
    const readable = returned && response.status !== 202 && source?.data
    return resultOf(
      response,
      readable ? dataOf(response, source, { type: type.name, many: false }) : undefined,
      document,
    )
  }

  /** `locate` runs inside the promise, so that every mistake is a rejection. */
  function fetchData(
    options: Options,
    locate: () => [path: string[], types: string[], many: boolean],
    linkage = false,
  ) {
    const fetchPage: FetchPage<unknown> = async (next) => {
      const [path, types, many] = locate()
      const response = await request('GET', next ?? urlOf(path, types, options), options)
      const result = read(response, { type: types.length > 1 ? types : types[0], many })
      const data = tree && linkage ? asLinkage(result.data, result.document) : result.data
      return [{ ...result, data: data as unknown[] }, response.asked, response.url]
    }
    return pageRequest(fetchPage, (page) => {
      const { next: _, ...rest } = page
      return tree ? plainResult(rest) : page
    })
  }

  const fetchMembers =
    (...infix: string[]) =>
    (name: string, id: unknown, field: string, options: Options = {}) =>
      fetchData(
        options,
        () => {
          const { parent, wireName, targets, many } = relationshipOf(schema.type(name), field)
          return [pathTo(parent, id, ...infix, wireName), targets.map((target) => target.name), many]
        },
        infix.length > 0,
      )

  async function update(name: string, id: unknown, changes: object, options: Options = {}) {
    const type = schema.type(name)
    const document = updateDocument(schema, type, id, { id: wireId(type, id) }, changes)
    return finish(await write('PATCH', pathTo(type, id), type, { ...options, document }, true))
  }

  const writeMembers =
    (method: string) =>
    async (name: string, id: unknown, field: string, linkage: unknown, options: Options = {}) => {
      const { parent, wireName } = relationshipOf(schema.type(name), field)
      const document = linkageDocument(schema, parent, id, field, linkage)
      return finish(
        await write(method, pathTo(parent, id, 'relationships', wireName), parent, { ...options, document }),
      )
    }

  function callAction(name: string, action: string, options: Options, method: string, accept?: string) {
    const type = schema.type(name)
    // An id that is undefined by mistake must not turn the call into an action on the whole collection.
    const path = [...('id' in options ? pathTo(type, options.id) : pathOf(type)), schema.wireName(action)]
    return request(options.method ?? method, urlOf(path, [options.returns ?? name].flat(), options), options, accept)
  }

  async function download(name: string, action: string, options: Options = {}) {
    const response = await callAction(name, action, options, 'GET', ANY)
    if (response.status >= 300) readDocument(schema, response)
    return finish(resultOf(response, response.blob))
  }

  /** Only the compiler knows what the action returns, so the response may hold any type, and so may `include`. */
  async function knownAction(name: string, action: string, options: Options) {
    const returns = [...new Set([name, ...schema.types.keys()])]
    const response = await callAction(name, action, { ...options, returns }, 'POST')
    const document = readDocument(schema, response, [schema.type(name)])
    const data = response.status !== 202 && document?.data !== undefined ? dataOf(response, document, {}) : undefined
    return finish(resultOf(response, data, document))
  }

  const withInput =
    (call: typeof knownAction) =>
    async (name: string, action: string, options: Options = {}) => {
      const encoded = options.input === undefined ? undefined : encodeInput(options.input)
      if (encoded && options.body !== undefined) throw new TypeError('A request has either a body or an input.')
      return call(name, action, { ...options, ...encoded }).catch((error: unknown) => {
        addInputFields(error, encoded && 'meta' in encoded ? '/meta' : '')
        throw error
      })
    }

  const methods: Record<keyof Client<Schema>, unknown> = {
    list: (name: string, options: Options = {}) => fetchData(options, () => [pathOf(schema.type(name)), [name], true]),

    async get(name: string, id: unknown, options: Options = {}) {
      const response = await request('GET', urlOf(pathTo(schema.type(name), id), [name], options), options)
      return present(read(response, { type: name, many: false }))
    },

    async create(name: string, record: object, options: Options = {}) {
      const type = schema.type(name)
      const document = resourceDocument(schema, type, record)
      const result = await write('POST', pathOf(type), type, { ...options, document }, true)
      return result.status === 202 ? finish(result) : present(result)
    },

    update,

    delete: async (name: string, id: unknown, options: Options = {}) =>
      finish(await write('DELETE', pathTo(schema.type(name), id), schema.type(name), options)),

    restore: (name: string, id: unknown, options?: Options) => update(name, id, RESTORE, options),

    related: fetchMembers(),
    getRelationship: fetchMembers('relationships'),
    replaceRelationship: writeMembers('PATCH'),
    addToRelationship: writeMembers('POST'),
    removeFromRelationship: writeMembers('DELETE'),

    async action(name: string, action: string, options: Options = {}) {
      const { returns } = options
      const response = await callAction(name, action, options, 'POST')
      const sent = schema.type(name)
      if (!returns || response.status === 202)
        return finish(resultOf(response, undefined, readDocument(schema, response, [sent])))
      return present(read(response, { type: returns, many: Array.isArray(returns) }, sent))
    },

    download,
    withActions: () => ({ ...methods, action: withInput(knownAction), download: withInput(download) }),

    async operations(build: (builder: unknown) => Operation[], options: Options = {}) {
      const operations = build(operationBuilder(schema))
      const objects = operations.map(({ object }) => object as { op: string; ref?: object; data?: { id?: string } })
      const types = operations.map(({ type }) => type)
      const url = urlOf((options.path ?? 'operations').split('/').filter(Boolean), [], options)
      const response = await request('POST', url, { ...options, document: { 'atomic:operations': objects } }, ATOMIC)
      const document = readDocument(schema, response, types)
      const results: unknown = document ? Reflect.get(document, 'atomic:results') : objects.map(() => ({}))
      if (!Array.isArray(results) || results.length !== objects.length)
        throw unreadable(response, 'Expected atomic:results, with one result for each operation.')
      const data = objects.map(({ op, ref, data: sent }, index) => {
        const result: { data?: unknown; meta?: Meta } = Object(results[index])
        // A server that creates a resource just as it was sent need not send it back.
        const data = ref ? undefined : (result.data ?? (op === 'add' ? sent : undefined))
        return {
          data: data && dataOf(response, { data }, { type: types[index]?.name, many: false }),
          meta: result.meta,
        }
      })
      return finish(resultOf(response, data, document))
    },
  }
  return methods
}
