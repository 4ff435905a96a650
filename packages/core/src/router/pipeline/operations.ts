import { JsonApiError } from '../../document/json-api-error.js'
import { failure, repoint } from '../../document/problems.js'
import { cannotCheck } from '../../http/entity-tags.js'
import { ATOMIC_EXTENSION, formatMediaType } from '../../http/media-type.js'
import { escapeText, type Reply } from '../../http/message.js'
import { checkContentType, unsupportedMediaType } from '../../http/negotiate.js'
import { existingId } from '../../input/request-document.js'
import { readParameters, refuser } from '../../query/parameters.js'
import { familyOf, readQuery } from '../../query/parse-query.js'
import type { AnyRecord } from '../../schema/definition.js'
import type { Id } from '../../schema/ids.js'
import { notAmong, quote } from '../../schema/names.js'
import { isObject } from '../../schema/values.js'
import { toJson } from '../../schema/wire-values.js'
import { Call, NO_INPUT } from '../call/call.js'
import type { Exchange } from '../call/exchange.js'
import { toError } from '../call/failures.js'
import { finishedBody } from '../call/finish-document.js'
import { baseHeaders } from '../call/headers.js'
import { transact } from '../call/transaction.js'
import type { Intent, Target } from '../contract/resolver.js'
import { preconditionIn } from '../guard/preconditions.js'
import { render } from '../render/render.js'
import type { Endpoint } from '../setup/endpoints.js'
import { dispatch } from './dispatch.js'
import { invalidOperation, OPERATIONS, type Operation, readOperations } from './operations-document.js'
import { documentOf, idIn, inputOf, negotiateHeaders, takesDocument } from './read-request.js'
import { checkResponse, contentType } from './reply.js'
import { notFoundAt, unsupportedWrite } from './unrouted.js'

const METHODS = { add: 'POST', update: 'PATCH', remove: 'DELETE' }
const ON_RESOURCE: Record<Operation['op'], Intent> = { add: 'create', update: 'update', remove: 'delete' }
const ON_RELATIONSHIP: Record<Operation['op'], Intent> = {
  add: 'addToRelationship',
  update: 'updateRelationship',
  remove: 'removeFromRelationship',
}

/** A batch pauses after this many operations, or this many milliseconds. */
const MOST_IN_A_ROW = 50
const LONGEST_RUN = 5

/** Waits for the next turn of the event loop. A message has no least delay, and goes on under a test's fake timers. */
function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    if (typeof MessageChannel === 'undefined') return void setTimeout(resolve)
    const { port1, port2 } = new MessageChannel()
    port1.onmessage = () => {
      port1.close()
      resolve()
    }
    port2.postMessage(undefined)
  })
}

/** Answers `POST /operations`. */
export async function replyToOperations(exchange: Exchange): Promise<Reply> {
  const { registry, request } = exchange
  const { options } = registry
  if (
    !checkContentType(request.headers['content-type'], true, registry.negotiation).extensions.includes(ATOMIC_EXTENSION)
  )
    throw unsupportedMediaType(`Atomic operations must be sent as ${formatMediaType([ATOMIC_EXTENSION], [])}.`)
  negotiateHeaders(exchange, undefined)
  if (exchange.needsState) exchange.state = await options.state?.(request)
  if (preconditionIn(request.headers) === 'If-Match') throw cannotCheck('If-Match', 'a batch has no single resource')
  exchange.parameters = readParameters(exchange.queryString)
  for (const parameter of exchange.parameters) {
    if (!['custom', 'fields'].includes(familyOf(parameter)))
      refuser('unsupported_query', parameter[0])('Of the standard query parameters, operations take only fields.')
  }
  const operations = readOperations(await documentOf(exchange), registry.limits, options)

  let running: number | undefined
  let answered = false
  try {
    return await transact(exchange, async () => {
      const batch = new Batch(exchange)
      const results: string[] = []
      for (const [index, operation] of operations.entries()) {
        running = index
        await batch.pace()
        // A transaction that times out does not wait for its work.
        if (answered) throw new Error('The batch has failed already.')
        results.push(await batch.run(operation))
      }
      running = undefined
      const jsonapi = options.jsonapi ? `,"jsonapi":${toJson(options.jsonapi)}` : ''
      const body = `{"atomic:results":[${results.join(',')}]${jsonapi}}`
      if (options.validateResponses) checkResponse(body, false)
      return {
        status: 200,
        headers: baseHeaders(contentType(exchange, true, false)),
        body: finishedBody(exchange, body, 200),
      }
    })
  } catch (thrown) {
    // The pointer is added outside the transaction, since a store's `transaction` may turn an exception into an error.
    if (running === undefined) throw thrown
    throw repoint(toError(registry, thrown), (pointer = '') => `${OPERATIONS}/${running}${pointer}`)
  } finally {
    answered = true
  }
}

/** Runs the operations of one request. Pointers in its errors start at the operation. */
class Batch {
  private readonly lids = new Map<string, string>()
  private sincePause = 0
  private pausedAt = performance.now()

  constructor(private readonly exchange: Exchange) {}

  private readonly resolveLid = (type: string, lid: string) => this.lids.get(`${type}:${lid}`)

  /** A store in this process never waits for anything, so without a pause no timer or other request would run. */
  async pace(): Promise<void> {
    if (++this.sincePause < MOST_IN_A_ROW && performance.now() - this.pausedAt < LONGEST_RUN) return
    await nextTurn()
    this.sincePause = 0
    this.pausedAt = performance.now()
  }

  /** Gives the text of the result object. */
  async run(operation: Operation): Promise<string> {
    const { exchange } = this
    exchange.forgetAccess()
    const target = operation.href === undefined ? this.byReference(operation) : this.byHref(operation, operation.href)
    const endpoint = exchange.registry.endpoint(target)
    if (!endpoint) throw unsupportedWrite(exchange.registry, target)
    const { data, meta } = operation
    // Data on the removal of a resource is most likely linkage whose relationship was forgotten.
    if (endpoint.intent === 'delete' && data !== undefined && !this.namesTarget(data, endpoint, target))
      throw invalidOperation(
        'A remove with data must name a relationship. To delete the resource, leave data out.',
        '/data',
      )
    if (takesDocument(endpoint) && data === undefined) throw invalidOperation('This operation needs data.', '')
    const lid =
      endpoint.intent === 'create' && isObject(data) && typeof data.lid === 'string'
        ? `${data.type}:${data.lid}`
        : undefined
    if (lid !== undefined && this.lids.has(lid))
      throw failure('invalid_lid', 'An earlier operation has added a resource with this type and lid.', {
        pointer: '/data/lid',
      })

    const id = idIn(endpoint, target.id)
    const read = takesDocument(endpoint)
      ? await inputOf(exchange, endpoint, target, { data, meta }, this.resolveLid)
      : { ...NO_INPUT, meta }
    const query = { ...readQuery(endpoint.rules, exchange.parameters, false), include: undefined }
    const call = new Call(exchange, endpoint, id, query, read, 'operation')
    const response = await dispatch(call)
    if (response.document || response.body !== undefined || response.status >= 300)
      throw new TypeError(
        `The handler of ${endpoint.method} ${endpoint.path} must return records to be an atomic operation.`,
      )
    // The extension gives no data to the result of a removal, or of a change to a relationship.
    const dataless = endpoint.linkage || endpoint.intent === 'delete'
    const { text = '{}', resource } = await render(call, dataless ? { status: 202, meta: response.meta } : response)
    if (lid !== undefined) {
      const assigned = resource?.id ?? ((read.input as AnyRecord).id as Id | undefined)
      if (assigned === undefined)
        throw new TypeError(
          `The create of ${endpoint.type.name} must return its record, so that a lid can stand for it.`,
        )
      this.lids.set(lid, endpoint.type.id.encode(assigned))
    }
    return text
  }

  private namesTarget(data: unknown, { type }: Endpoint, target: Target): boolean {
    return (
      isObject(data) &&
      data.type === type.wireName &&
      existingId(data, '/data', { resolveLid: this.resolveLid }) === target.id
    )
  }

  private byReference({ op, ref, data }: Operation): Target {
    const { schema } = this.exchange.registry
    const [object, at] = ref ? [ref, '/ref'] : [data as Record<string, unknown>, '/data']
    const name = object.type as string
    const type = schema.wireTypes.get(name)
    if (!type)
      throw failure('route_not_found', notAmong(name, 'a type of this API', schema.wireTypes.keys()), {
        pointer: `${at}/type`,
      })
    if (op === 'add' && !ref) return { intent: 'create', type: type.name }
    const id = existingId(object, at, { resolveLid: this.resolveLid })
    if (id === undefined) throw invalidOperation('An update needs an id or a lid.', at)
    if (ref?.relationship === undefined) return { intent: ON_RESOURCE[op], type: type.name, id }
    const relationship = type.relationships.find(({ wireName }) => wireName === ref.relationship)
    if (relationship) return { intent: ON_RELATIONSHIP[op], type: type.name, id, relationship: relationship.name }
    const detail = notAmong(
      `${ref.relationship}`,
      `a relationship of ${name}`,
      type.relationships.map(({ wireName }) => wireName),
    )
    throw failure('route_not_found', detail, { pointer: '/ref/relationship' })
  }

  private byHref({ op }: Operation, href: string): Target {
    const { exchange } = this
    const { registry } = exchange
    const url = escapeText(href)
    const { base } = exchange.linkStyle()
    const prefix = [base, base.replace(/^[a-z]+:\/\/[^/]*/i, ''), exchange.mount].find((one) =>
      url.startsWith(`${one}/`),
    )
    if (prefix === undefined || /[?#]/.test(url))
      throw invalidOperation(
        `href must be a path that starts with ${quote(`${exchange.mount}/`)} and has no query.`,
        '/href',
      )
    const path = url.slice(prefix.length)
    try {
      const target = registry.resolve(METHODS[op], path)
      if (target && !target.action) return target
      if (!target && !registry.resolve('GET', path)) throw notFoundAt(registry, path)
    } catch (error) {
      throw error instanceof JsonApiError ? repoint(error, () => '/href') : error
    }
    throw invalidOperation(`${quote(href)} is not a target of ${op}.`, '/href')
  }
}
