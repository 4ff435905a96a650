import { JsonApiError } from '../../document/json-api-error.js'
import { failure, repoint } from '../../document/problems.js'
import { escapeText } from '../../http/message.js'
import { created } from '../../http/response.js'
import { existingId } from '../../input/request-document.js'
import { readQuery } from '../../query/parse-query.js'
import type { AnyRecord } from '../../schema/definition.js'
import type { Id } from '../../schema/ids.js'
import { notAmong, quote } from '../../schema/names.js'
import { isObject } from '../../schema/values.js'
import { Call, NO_INPUT } from '../call/call.js'
import type { Exchange } from '../call/exchange.js'
import type { Intent, Target } from '../contract/resolver.js'
import { render } from '../render/render.js'
import type { Endpoint } from '../setup/endpoints.js'
import { dispatch } from './dispatch.js'
import { invalidOperation, type Operation } from './operations-document.js'
import { idIn, inputOf, takesDocument } from './read-request.js'
import { createsAll } from './short-cuts.js'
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

/** Adding records together takes a savepoint, which pays from this many on. */
const SHORTEST_RUN = 4

/** An operation that has been read. */
interface Step {
  readonly index: number
  readonly href: string | undefined
  /** The type and `lid` of the resource that it adds. */
  readonly lid: string | undefined
  readonly call: Call
}

/** Stops the reading of an operation that names the `lid` of a waiting add. No validator has run by then. */
class NotYetAdded extends Error {}

/** Runs the operations of one request. Pointers in its errors start at the operation. */
export class Batch {
  private readonly lids = new Map<string, string>()
  private readonly results: string[] = []
  /** Adds that have been read, and wait to be written together. */
  private waiting: Step[] = []
  private sincePause = 0
  private pausedAt = performance.now()

  /** `at` learns which operation is running, and so which one a failure is about. */
  constructor(
    private readonly exchange: Exchange,
    private readonly at: (index: number) => void,
  ) {}

  private readonly resolveLid = (type: string, lid: string) => {
    if (this.isWaiting(`${type}:${lid}`)) throw new NotYetAdded()
    return this.lids.get(`${type}:${lid}`)
  }

  private isWaiting(lid: string): boolean {
    return this.waiting.some((step) => step.lid === lid)
  }

  /** Gives the text of each result object. */
  async run(operations: readonly Operation[]): Promise<string[]> {
    for (const [index, operation] of operations.entries()) {
      await this.pace()
      if (!this.continuesRun(operation)) await this.addWaiting()
      let step: Step
      try {
        step = await this.read(index, operation)
      } catch (error) {
        // The failure of an earlier operation comes first.
        await this.addWaiting()
        this.at(index)
        if (!(error instanceof NotYetAdded)) throw error
        step = await this.read(index, operation)
      }
      if (createsAll(step.call)) this.waiting.push(step)
      else {
        await this.addWaiting()
        await this.answer(step)
      }
    }
    await this.addWaiting()
    return this.results
  }

  /** Whether an operation leads to the endpoint of the waiting adds. */
  private continuesRun({ op, ref, href, data }: Operation): boolean {
    const [first] = this.waiting
    if (!first) return true
    return (
      op === 'add' && !ref && href === first.href && isObject(data) && data.type === first.call.endpoint.type.wireName
    )
  }

  /** If the store does not add them together, they run one by one, and a failure points at its own operation. */
  private async addWaiting(): Promise<void> {
    const steps = this.waiting
    const [first] = steps
    if (!first) return
    this.waiting = []
    this.at(first.index)
    const inputs = steps.map(({ call }) => call.received.input as AnyRecord)
    const createAll = steps.length >= SHORTEST_RUN ? createsAll(first.call) : undefined
    const records = await createAll?.(first.call.endpoint.type.name, inputs)
    for (const [place, step] of steps.entries()) {
      if (!records) await this.pace()
      await this.answer(step, records?.[place])
    }
  }

  /** A store in this process never waits for anything, so without a pause no timer or other request would run. */
  private async pace(): Promise<void> {
    if (++this.sincePause < MOST_IN_A_ROW && performance.now() - this.pausedAt < LONGEST_RUN) return
    await nextTurn()
    this.sincePause = 0
    this.pausedAt = performance.now()
  }

  private async read(index: number, operation: Operation): Promise<Step> {
    const { exchange } = this
    this.at(index)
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
    if (lid !== undefined && (this.lids.has(lid) || this.isWaiting(lid)))
      throw failure('invalid_lid', 'An earlier operation has added a resource with this type and lid.', {
        pointer: '/data/lid',
      })

    const id = idIn(endpoint, target.id)
    const read = takesDocument(endpoint)
      ? await inputOf(exchange, endpoint, target, { data, meta }, this.resolveLid)
      : { ...NO_INPUT, meta }
    const query = { ...readQuery(endpoint.rules, exchange.parameters, false), include: undefined }
    return { index, href: operation.href, lid, call: new Call(exchange, endpoint, id, query, read, 'operation') }
  }

  /** Runs the handler, unless the operation's record has been `added` already, and notes the result. */
  private async answer({ index, lid, call }: Step, added?: AnyRecord): Promise<void> {
    const { endpoint } = call
    this.at(index)
    const response = added ? created(added) : await dispatch(call)
    if (response.document || response.body !== undefined || response.status >= 300)
      throw new TypeError(
        `The handler of ${endpoint.method} ${endpoint.path} must return records to be an atomic operation.`,
      )
    // The extension gives no data to the result of a removal, or of a change to a relationship.
    const dataless = endpoint.linkage || endpoint.intent === 'delete'
    const { text = '{}', resource } = await render(call, dataless ? { status: 202, meta: response.meta } : response)
    if (lid !== undefined) {
      const assigned = resource?.id ?? ((call.received.input as AnyRecord).id as Id | undefined)
      if (assigned === undefined)
        throw new TypeError(
          `The create of ${endpoint.type.name} must return its record, so that a lid can stand for it.`,
        )
      this.lids.set(lid, endpoint.type.id.encode(assigned))
    }
    this.results.push(text)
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
