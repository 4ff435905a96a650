import { JsonApiError } from '../../../document/json-api-error.js'
import type { JsonApiResponse } from '../../../http/response.js'
import { isStored } from '../../../schema/aggregates.js'
import type { AnyRecord } from '../../../schema/definition.js'
import type { Id } from '../../../schema/ids.js'
import type { Field, ResourceType } from '../../../schema/model.js'
import { fieldOf, identifierOf, isPartial, membersOf, partial, typeAmong } from '../../../schema/records.js'
import { checkedValues } from '../../call/assigned.js'
import { Call } from '../../call/call.js'
import type { AnyContext } from '../../contract/untyped.js'
import { withChanges } from '../../load/stored-values.js'
import { asValue } from '../draft.js'
import { agree } from '../fields.js'
import { changeOf } from '../input.js'
import { Reach } from './reach.js'
import { readAfter, type Snapshot, Snapshots } from './snapshots.js'
import { writeRow } from './stored-rows.js'
import { type Watch, type Write, watchedStore } from './watched-store.js'

export type Handle = (context: AnyContext) => Promise<JsonApiResponse>

/** Whether a call may change a row that has a hook or values for every update, or is a soft delete or a restore. */
export function isWatched({ endpoint, received, registry }: Call): boolean {
  const { type, intent, method, origin } = endpoint
  const { watchers } = registry
  if (method === 'GET') return false
  if (received.restores || (type.softDelete && intent === 'delete')) return true
  if (!watchers.any) return false
  // The application's own functions may write anything, or add it to the input.
  const { middleware, policy } = registry.entry(type)
  if (!origin || middleware.length || policy?.assign) return true
  if (intent === 'delete') return watchers.watchesDeletes(type)
  return (
    watchers.watchesRows(type) ||
    type.relationships.some((one) => received.sent.has(one.name) && watchers.watchesLinks(one))
  )
}

/**
 * Finds out which watched rows a call changes, by reading them before and after. So it does not matter which handler
 * writes them, or through which of their relationships.
 */
export class Changes {
  private readonly snapshots = new Snapshots()
  private readonly values = new Map<ResourceType, AnyRecord>()
  private createdId: Id | undefined

  constructor(private readonly call: Call) {}

  /** Runs the call's handler. */
  async around(context: AnyContext, handle: Handle): Promise<JsonApiResponse> {
    const { call } = this
    const { type, relationship, action, origin } = call.endpoint
    const { schema, storage, watchers } = call.registry
    const watched = !origin && watchers.any && storage.isStore(context.transaction)
    const transaction = watched ? watchedStore(schema, context.transaction as object, this.watch) : context.transaction
    const run = (input: unknown) => handle({ ...context, input, transaction })
    const { id } = call
    if (action) {
      // An action most likely changes its own row, and may do so by the application's own SQL.
      if (id !== undefined) await this.snapshots.take(call, type, [id])
      return run(context.input)
    }
    if (relationship) {
      const write = { type, id, input: { [relationship.name]: context.input }, change: changeOf(call) }
      return this.write(call, write, () => run(context.input))
    }
    const input = call.endpoint.intent === 'delete' && !type.softDelete ? undefined : (context.input as AnyRecord)
    return this.write(call, { type, id, input }, run, (response) => {
      const created = (response?.data as AnyRecord | undefined)?.id ?? input?.id
      this.createdId = created as Id | undefined
      if (created !== undefined || response?.status === 202 || !watchers.watches(type)) return created
      throw new TypeError(`The create of ${type.name} must return its record, so that onChange can be given it.`)
    })
  }

  /** Writes values of the server's own to some rows. */
  async update(type: ResourceType, ids: readonly Id[], input: AnyRecord): Promise<void> {
    const { call } = this
    await this.snapshots.take(call, type, ids)
    for (const id of ids) await this.write(call, { type, id, input }, (given) => writeRow(call, type, id, given))
  }

  /** Gives the changed rows their values, and calls the hooks. `context` is the one that middleware got. */
  async finish(context: AnyContext, response: JsonApiResponse): Promise<JsonApiResponse> {
    const { call } = this
    const { hooks, assigns } = call.registry.watchers
    const rows = this.snapshots.all.filter((row) => hooks.has(row.type) || (row.before && !row.assigned))
    await readAfter(call, rows)
    const due = rows.filter((row) => assigns.has(row.type) && !row.assigned && row.before && row.after && row.kind)
    for (const { type, id } of due) await writeRow(call, type, id, this.valuesOf(type))
    await readAfter(call, due)

    const { transaction, afterCommit } = context
    // The others may link to the call's own row, so whoever replays the changes needs that one first.
    const ownId = call.id ?? this.createdId
    const own = ownId === undefined ? undefined : this.snapshots.get(call.endpoint.type, ownId)
    for (const row of rows.sort((a, b) => Number(b === own) - Number(a === own))) {
      const { kind, type, id, before } = row
      const after = kind === 'delete' ? undefined : row.after
      for (const hook of (kind && hooks.get(type)) || []) {
        const changed = after ? row.changed : new Set<string>()
        const change = { kind, type: type.name, id, before, after, changed, transaction, afterCommit }
        const result = await hook(call.exchange.contextWith(change))
        if (result instanceof JsonApiError) throw result
      }
    }
    return due.length ? this.refreshed(response, due) : response
  }

  /** In a nested transaction, the rows must be read through that one. */
  private readonly watch: Watch = (store, write, perform) => {
    const { exchange, endpoint, id, query, received, purpose } = this.call
    const inner = new Call(exchange.within(store), endpoint, id, query, received, purpose)
    return this.write(inner, write, perform, (record) => (record as AnyRecord).id)
  }

  private async write<Result>(
    call: Call,
    { type, id, input, change }: Write,
    perform: (input: AnyRecord) => Promise<Result>,
    createdId?: (result: Result) => unknown,
  ): Promise<Result> {
    const { snapshots } = this
    const reach = new Reach(call, snapshots)
    if (!input) {
      await reach.delete(type, id as Id)
      return perform(input as never)
    }
    const links = type.relationships.flatMap((link) => {
      const members = fieldOf(input, link.name) === undefined ? undefined : membersOf(input, link)
      return members ? [{ link, members }] : []
    })
    const owned = links.map(({ link }) => link).filter(({ owner }) => !owner)
    const ids = id === undefined ? [] : [id]
    await snapshots.take(call, type, ids, owned)
    await reach.ends(type, ids, input)
    for (const { link, members } of links) await reach.link(link, id, change ?? 'replace', members)

    let row = id === undefined ? undefined : snapshots.get(type, id)
    const result = await perform(row && !change ? this.withValues(row, input) : input)
    const written = id ?? (createdId?.(result) as Id | undefined)
    if (written === undefined) return result
    if (id === undefined && call.registry.watchers.watches(type)) row = snapshots.addNew(type, written)
    for (const link of owned) row?.links.add(link)
    for (const { name, writeOnly } of type.attributes)
      if (writeOnly && fieldOf(input, name) !== undefined) row?.secrets.add(name)
    if (change !== 'remove') for (const { link, members } of links) await reach.linked(link, written, members)
    return result
  }

  /** The values go into the same write, if that plainly changes the row. Whatever else it gave their fields is dropped. */
  private withValues(row: Snapshot, input: AnyRecord): AnyRecord {
    const { type, before = {} } = row
    if (!this.call.registry.watchers.assigns.has(type)) return input
    const values = this.valuesOf(type)
    const rest = Object.fromEntries(Object.entries(input).filter(([name]) => !Object.hasOwn(values, name)))
    const differs = (field: Field) =>
      fieldOf(rest, field.name) !== undefined &&
      (field.kind === 'relationship'
        ? !field.many && !field.owner && !agree(field, rest, before)
        : field.writeOnly || !agree(field, rest, before))
    if (![...type.fields.values()].some(differs)) return rest
    row.assigned = true
    return { ...rest, ...values }
  }

  /** They are asked for once, so that all the rows of one write get the same time. */
  private valuesOf(type: ResourceType): AnyRecord {
    const known = this.values.get(type)
    if (known) return known
    const { exchange, registry } = this.call
    const values: Record<string, unknown> = {}
    for (const assign of registry.watchers.assigns.get(type) ?? [])
      Object.assign(values, checkedValues(type, assign({ state: exchange.state }), 'assignOnUpdate'))
    for (const one of type.attributes.filter(({ name }) => Object.hasOwn(values, name))) {
      const reason = one === type.softDelete ? 'the stamp of softDelete' : !isStored(one) && 'not stored'
      if (reason) throw new TypeError(`The assignOnUpdate of ${type.name} gave ${one.name}, which is ${reason}.`)
    }
    for (const link of type.relationships.filter(({ name }) => Object.hasOwn(values, name))) {
      if (link.many || link.owner)
        throw new TypeError(`The assignOnUpdate of ${type.name} gave ${link.name}, which is not held in its own row.`)
      values[link.name] = asValue(link, (membersOf(values, link) ?? []).map(identifierOf))
    }
    this.values.set(type, values)
    return values
  }

  /** The handler has read its records before these rows got their values. */
  private refreshed(response: JsonApiResponse, due: readonly Snapshot[]): JsonApiResponse {
    const { returns, linkage } = this.call.endpoint
    if (linkage || !response?.data) return response
    const fresh = new Set(due)
    const refresh = (record: AnyRecord) => {
      const row = this.snapshots.get(typeAmong(returns, record), record.id as Id)
      if (!row?.after || !fresh.has(row)) return record
      const { after, type } = row
      const names = [...row.changed].filter(
        (name) => Object.hasOwn(this.valuesOf(type), name) || type.fields.get(name)?.readOnly,
      )
      const copy = withChanges(type, record, Object.fromEntries(names.map((name) => [name, after[name]])))
      return isPartial(record) ? partial(copy) : copy
    }
    const data = Array.isArray(response.data) ? response.data.map(refresh) : refresh(response.data as AnyRecord)
    return { ...response, data, ...(response.vouched === response.data && { vouched: data }) }
  }
}
