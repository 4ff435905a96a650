import type { JsonApiResponse } from '../../http/response.js'
import { both, type Filter } from '../../query/filter.js'
import type { AnyRecord } from '../../schema/definition.js'
import type { Id } from '../../schema/ids.js'
import type { ResourceType } from '../../schema/model.js'
import type { Call } from '../call/call.js'
import { originOf } from '../contract/origin.js'
import type { AnyContext } from '../contract/untyped.js'
import { Finder } from '../load/finder.js'
import { type Loaders, loadersFor } from '../load/loaders.js'
import { rowsMeeting } from './rows.js'

/** A check of what was written. `id` is that of the resource in the request, which a new one has only now. */
type Check = (loaders: Loaders, id: Id) => Promise<void>

/** Checks the rules again on the rows that a handler has written, while the write can still be undone. */
export class Recheck {
  private readonly checks: Check[] = []
  private own: { readonly rule: Filter | undefined; readonly refusal: () => Error } | undefined = undefined

  constructor(private readonly call: Call) {}

  /** Whether a rule of this type can be checked after the handler. */
  covers(type: ResourceType, rule: Filter | undefined): boolean {
    const { call } = this
    const { origin } = call.endpoint
    if (!origin) return !!call.registry.entry(call.endpoint.type).handler?.recheck
    if (new Finder(call, origin).canAsk(type, rule)) return true
    // Judging records may call the application's own functions, which know only the request's transaction.
    return (
      origin.owns(call.exchange.transaction) && originOf(call.registry.entry(type).handler?.find)?.root === origin.root
    )
  }

  add(check: Check): void {
    this.checks.push(check)
  }

  /** The resource in the request must meet its rule. */
  expectOwn(rule: Filter | undefined, refusal: () => Error): void {
    this.own = { rule, refusal }
  }

  expect(type: ResourceType, ids: readonly Id[], rule: Filter | undefined, refusal: () => Error): void {
    if (!rule || !ids.length) return
    this.add(async (loaders) => {
      if (!(await allMeet(loaders, type, ids, rule))) throw refusal()
    })
  }

  /** Runs the handler, and then the checks. */
  async around(
    context: AnyContext,
    handle: (context: AnyContext) => Promise<JsonApiResponse>,
  ): Promise<JsonApiResponse> {
    const { call } = this
    const { exchange } = call
    const { origin } = call.endpoint
    if (!origin || origin.owns(exchange.transaction)) {
      const response = await handle(context)
      return this.check(context, response).catch((error) => {
        call.objection = { error }
        throw error
      })
    }
    if (!this.own?.rule && !this.checks.length) return handle(context)
    // The request has no transaction of this store's, so the write and its checks get one.
    const outer = exchange.transaction
    return origin
      .transaction(async (transaction) => {
        exchange.transaction = transaction
        return this.check(context, await handle({ ...context, transaction }))
      })
      .finally(() => {
        exchange.transaction = outer
      })
  }

  private async check(context: AnyContext, response: JsonApiResponse): Promise<JsonApiResponse> {
    const { call, own } = this
    const { type, origin, relationship, method, path } = call.endpoint
    const readable = origin && !relationship ? call.access?.rows(type) : undefined
    if (!own?.rule && !readable && !this.checks.length) return response
    const id =
      call.id ?? (((response?.data as AnyRecord | undefined)?.id ?? (context.input as AnyRecord).id) as Id | undefined)
    if (id === undefined)
      throw new TypeError(
        `The handler of ${method} ${path} must return its record, so that the rule can be checked again.`,
      )

    const loaders = loadersFor(call, origin)
    // The response is about to be checked against the row rule. Mostly, one question answers both.
    const combined = own && readable && both(readable, own.rule)
    const shown = combined && loaders.finder.canAsk(type, combined) && (await allMeet(loaders, type, [id], combined))
    if (own?.rule && !shown && !(await allMeet(loaders, type, [id], own.rule))) throw own.refusal()
    for (const check of this.checks) await check(loaders, id)
    return shown ? { ...response, vouched: response.data } : response
  }
}

/** Whether all these rows exist and meet a rule. */
export async function allMeet(loaders: Loaders, type: ResourceType, ids: readonly Id[], rule: Filter | undefined) {
  return (await rowsMeeting(loaders, type, ids, rule, { idsOnly: true }))?.length === new Set(ids).size
}
