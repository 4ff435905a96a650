import { failure } from '../document/problems.js'
import { fieldPointer, resourceNotFound } from '../document/store-errors.js'
import { created, type JsonApiResponse, noContent, ok, paged } from '../http/response.js'
import type { PageOf } from '../query/apply-query.js'
import { both, type Filter } from '../query/filter.js'
import { stampAt } from '../query/soft-delete.js'
import type { RelationshipHandler, ResourceHandler } from '../router/contract/handlers.js'
import { BYTES, DIFFERENCES, type Difference, KNOWN, setOrigin } from '../router/contract/origin.js'
import type {
  AnyContext,
  AnyRelationshipHandler,
  AnyResourceHandler,
  AnySelection,
} from '../router/contract/untyped.js'
import type { AnyRecord } from '../schema/definition.js'
import type { Id } from '../schema/ids.js'
import type { RelationshipName, RelationshipsOf, Switched, TypeName } from '../schema/infer.js'
import type { Relationship, ResourceType, Schema } from '../schema/model.js'
import { type AnyIdentifier, identifierOf, idOf, keyOf, listOf, typeAmong } from '../schema/records.js'
import type { LinkChange, MemberQuery, Store, UntypedStore } from './store.js'
import { StoreOrigin } from './store-origin.js'

/** The handlers that a store gives for one relationship. */
export type StoreRelationshipHandler<
  S extends Schema,
  T extends TypeName<S>,
  Name extends RelationshipName<S, T>,
  R = RelationshipsOf<S, T>[Name],
> = Required<
  Pick<
    RelationshipHandler<S, T, Name>,
    | 'get'
    | 'related'
    | 'load'
    | (Switched<R, { readonly readOnly: true }> extends true
        ? never
        : 'update' | (R extends { readonly many: true } ? 'add' | 'remove' : never))
  >
>

/** The handlers that a store gives for one type. */
export type StoreResourceHandler<S extends Schema, T extends TypeName<S>> = Required<
  Pick<ResourceHandler<S, T>, 'list' | 'get' | 'create' | 'update' | 'delete' | 'find'>
> & { relationships: { [Name in RelationshipName<S, T>]: StoreRelationshipHandler<S, T, Name> } }

/**
 * Makes every handler of every type from a store. They apply the whole query and the row rule, and join the request's
 * transaction.
 *
 * @example
 * ```ts
 * const stored = storeHandlers(store)
 * new ResourceMux(schema, { transaction: store.transaction })
 *   .handleAll({ ...stored, articles: { ...stored.articles, create: myCreate } })
 * ```
 */
export function storeHandlers<S extends Schema>(
  // Inferring the schema from the methods too would take the compiler minutes where types share many field names.
  store: { readonly schema: S } & NoInfer<Store<S>>,
): { [T in TypeName<S>]: StoreResourceHandler<S, T> }
export function storeHandlers(typed: Store): object {
  const store = typed as unknown as UntypedStore
  const origin = new StoreOrigin(store)
  const handlers = Object.fromEntries(
    [...store.schema.types].map(([name, type]) => [name, resourceHandler(origin, type)]),
  )
  setOrigin(handlers, origin)
  return handlers
}

const APPLIED = { applied: true }
const VOUCHED = { authorized: true }

const missing = (type: ResourceType, { id }: AnyContext) => resourceNotFound(type, type.id.encode(id as Id))

const toResponse = ({ records, total, more, positionOf }: PageOf<AnyRecord>): JsonApiResponse =>
  paged(records, { total, more: !!more, positionOf, authorized: true })

/** These handlers vouch for the row rule, so it must hold even if the application has called one with a filter of its own. */
function withRule(context: AnySelection, type: string, filter: Filter | undefined): Filter | undefined {
  const rule = context.readable(type)
  const present = !rule || filter === rule || (filter?.op === 'and' && filter.filters.includes(rule))
  return present ? filter : both(rule, filter)
}

function resourceHandler(origin: StoreOrigin, type: ResourceType): AnyResourceHandler {
  const { name } = type
  const storeOf = ({ transaction }: AnyContext) => origin.storeIn(transaction)
  return {
    async list(context) {
      const { sort, page } = context.query
      const [filter, fields] = [withRule(context, name, context.query.filter), context.fields(name, APPLIED)]
      const query = { filter, sort, page, fields, byteBudget: context[BYTES] }
      return toResponse(await origin.read(context, (store, signal) => store.list(name, { ...query, signal })))
    },
    async get(context) {
      const [filter, fields] = [withRule(context, name, context.query.filter), context.fields(name, APPLIED)]
      const [ids, byteBudget] = [[context.id as Id], context[BYTES]]
      const [record] = await origin.read(context, (store, signal) =>
        store.find(name, ids, { filter, fields, byteBudget, signal }),
      )
      return record ? ok(record, VOUCHED) : missing(type, context)
    },
    find(context) {
      const { ids, filter, lock, lockLinks } = context
      return origin.find(context, name, ids, { filter, fields: undefined, lock, lockLinks })
    },
    create: async (context) => created(await storeOf(context).create(name, context.input as AnyRecord)),
    async update(context) {
      const record = await update(storeOf(context), type, context)
      return record ? ok(record) : missing(type, context)
    },
    delete: async (context) => ((await remove(storeOf(context), type, context)) ? noContent() : missing(type, context)),
    relationships: Object.fromEntries(type.relationships.map((one) => [one.name, relationshipHandler(origin, one)])),
  }
}

/** The mux gives a soft delete its stamp as `input`. An action that calls this handler has another input. */
function remove(store: UntypedStore, { name, softDelete }: ResourceType, { id, intent, input }: AnyContext) {
  if (!softDelete) return store.delete(name, id as Id)
  const given = intent === 'delete' ? (input as AnyRecord | undefined) : undefined
  return store.update(name, id as Id, { [softDelete.name]: stampAt(softDelete, new Date()), ...given })
}

async function update(store: UntypedStore, type: ResourceType, context: AnyContext): Promise<AnyRecord | undefined> {
  const id = context.id as Id
  const input = { ...(context.input as AnyRecord) }
  const differences: [Relationship, Difference][] = []
  for (const relationship of type.relationships) {
    const { name, wireName } = relationship
    if (!relationship.many || !Object.hasOwn(input, name)) continue
    const members = input[name] as AnyIdentifier[]
    const difference = differenceIn(context, relationship, members)
    if (difference || !relationship.replace) delete input[name]
    if (difference && !difference.added.length && !difference.removed.length) continue
    if (relationship.replace) {
      if (difference) differences.push([relationship, difference])
    } else if (difference || !(await holdsJust(store, relationship, id, members))) {
      // Some clients write `data: []` for a to-many that they never loaded, so one is replaced only where the schema says so.
      if (!(await store.find(type.name, [id], { fields: [] })).length) return undefined
      const detail = `An update of the resource cannot replace ${wireName}. Use its relationship URL, or have the server declare it with \`replace: true\` or \`linkage: true\`.`
      throw failure('replacement_not_allowed', detail, { pointer: fieldPointer(relationship) })
    }
  }
  if (!differences.length) return store.update(type.name, id, input)
  return store.transaction(async (inner) => {
    for (const [relationship, difference] of differences) await writeDifference(inner, relationship, difference)
    return inner.update(type.name, id, input)
  })
}

async function holdsJust(store: UntypedStore, relationship: Relationship, id: Id, members: readonly AnyIdentifier[]) {
  const { parent, name, targets, ordered } = relationship
  const sent = new Set(members.map(keyOf))
  const fields = Object.fromEntries(targets.map((target) => [target.name, []]))
  const [records = []] = await store.load(parent.name, [{ id }], name, { fields, limit: sent.size + 1 })
  const keys = records.map((record) => keyOf({ type: typeAmong(targets, record).name, id: idOf(parent, record) }))
  const reordered = ordered && [...sent].some((key, i) => key !== keys[i])
  return keys.length === sent.size && keys.every((key) => sent.has(key)) && !reordered
}

/** The difference that the guard has checked, if these are the members that it checked. */
function differenceIn(context: AnyContext, relationship: Relationship, members: readonly AnyIdentifier[]) {
  const difference = context[DIFFERENCES]?.get(relationship)
  if (!difference || difference.id !== context.id || difference.members.length !== members.length) return undefined
  return difference.members.every((one, i) => keyOf(one) === keyOf(members[i] as AnyIdentifier))
    ? difference
    : undefined
}

/** Writing all the members would undo what another caller does meanwhile to those that are hidden, and so not locked. */
async function writeDifference(
  store: UntypedStore,
  { parent, name }: Relationship,
  { id, added, removed }: Difference,
) {
  if (removed.length) await store.link(parent.name, id, name, 'remove', removed.map(identifierOf))
  if (added.length) await store.link(parent.name, id, name, 'add', added.map(identifierOf))
}

function memberQuery(
  { target, targets }: Relationship,
  context: AnySelection,
  filter: Filter | undefined,
  idsOnly: boolean,
): MemberQuery {
  return {
    filters: Object.fromEntries(targets.map(({ name }) => [name, withRule(context, name, target && filter)])),
    fields: Object.fromEntries(targets.map(({ name }) => [name, idsOnly ? [] : context.fields(name, APPLIED)])),
    byteBudget: context[BYTES],
  }
}

function relationshipHandler(origin: StoreOrigin, relationship: Relationship): AnyRelationshipHandler {
  const { parent, name, many } = relationship
  const read = async (context: AnyContext): Promise<JsonApiResponse> => {
    const id = context.id as Id
    const { filter, sort, page, include } = context.query
    const idsOnly = context.intent === 'getRelationship' && !include?.length
    const query = memberQuery(relationship, context, filter, idsOnly)
    const found = await origin.read(context, async (store, signal) =>
      many
        ? store.related(parent.name, id, name, { ...query, sort, page, signal })
        : { records: (await store.load(parent.name, [{ id }], name, { ...query, signal }))[0] ?? [] },
    )
    // Members prove that the parent exists, so only an empty result costs a second look.
    if (!found.records.length) {
      const parents = await origin.read(context, (store, signal) =>
        store.find(parent.name, [id], { fields: [], signal }),
      )
      if (!parents.length) return missing(parent, context)
    }
    return many ? toResponse(found) : ok(found.records[0] ?? null, VOUCHED)
  }
  const write = (change: LinkChange) => async (context: AnyContext) => {
    const store = origin.storeIn(context.transaction)
    const members = listOf(relationship, context.input) as readonly AnyIdentifier[]
    const difference = change === 'replace' && differenceIn(context, relationship, members)
    if (difference) await store.transaction((inner) => writeDifference(inner, relationship, difference))
    const exists = difference || (await store.link(parent.name, context.id as Id, name, change, members))
    return exists ? noContent() : missing(parent, context)
  }
  return {
    get: read,
    related: read,
    async load(context) {
      const { filter, sort, limit, budget, linkBudget } = context.query
      const query = {
        ...memberQuery(relationship, context, filter, false),
        sort,
        limit,
        budget,
        linkBudget,
        known: context[KNOWN],
      }
      const lists = await origin.read(context, (store, signal) =>
        store.load(parent.name, context.parents, name, { ...query, signal }),
      )
      return {
        values: many ? lists : lists.map((members) => members[0] ?? null),
        applied: true,
        authorized: true,
      }
    },
    ...(!relationship.readOnly && {
      update: write('replace'),
      ...(many && { add: write('add'), remove: write('remove') }),
    }),
  }
}
