import { failure } from '../document/problems.js'
import { fieldPointer, resourceNotFound } from '../document/store-errors.js'
import { created, type JsonApiResponse, noContent, ok, paged } from '../http/response.js'
import type { PageOf } from '../query/apply-query.js'
import { both, type Filter } from '../query/filter.js'
import type { RelationshipHandler, ResourceHandler } from '../router/contract/handlers.js'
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
import { type AnyIdentifier, idOf, keyOf, listOf, typeAmong } from '../schema/records.js'
import { isObject } from '../schema/values.js'
import type { LinkChange, MemberQuery, Store, UntypedStore } from './store.js'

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
export function storeHandlers<S extends Schema>(store: Store<S>): { [T in TypeName<S>]: StoreResourceHandler<S, T> }
export function storeHandlers(typed: Store): object {
  const store = typed as unknown as UntypedStore
  const storeOf: StoreOf = ({ transaction }) =>
    isObject(transaction) && transaction.root === store.root ? (transaction as unknown as UntypedStore) : store
  return Object.fromEntries([...store.schema.types].map(([name, type]) => [name, resourceHandler(storeOf, type)]))
}

/** Gives the store that is bound to the request's transaction, if there is one. */
type StoreOf = (context: { readonly transaction: unknown }) => UntypedStore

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

function resourceHandler(storeOf: StoreOf, type: ResourceType): AnyResourceHandler {
  const { name } = type
  return {
    async list(context) {
      const { filter, sort, page } = context.query
      const query = { filter: withRule(context, name, filter), sort, page, fields: context.fields(name, APPLIED) }
      return toResponse(await storeOf(context).list(name, query))
    },
    async get(context) {
      const query = { filter: withRule(context, name, context.query.filter), fields: context.fields(name, APPLIED) }
      const [record] = await storeOf(context).find(name, [context.id as Id], query)
      return record ? ok(record, VOUCHED) : missing(type, context)
    },
    find: (context) => storeOf(context).find(name, context.ids, { lock: context.lock, lockLinks: context.lockLinks }),
    create: async (context) => created(await storeOf(context).create(name, context.input as AnyRecord)),
    async update(context) {
      const record = await update(storeOf(context), type, context.id as Id, context.input as AnyRecord)
      return record ? ok(record) : missing(type, context)
    },
    delete: async (context) =>
      (await storeOf(context).delete(name, context.id as Id)) ? noContent() : missing(type, context),
    relationships: Object.fromEntries(type.relationships.map((one) => [one.name, relationshipHandler(storeOf, one)])),
  }
}

/** Some clients write `data: []` for a to-many that they never loaded, so one is replaced only where the schema says so. */
async function update(
  store: UntypedStore,
  type: ResourceType,
  id: Id,
  given: AnyRecord,
): Promise<AnyRecord | undefined> {
  const input = { ...given }
  for (const relationship of type.relationships) {
    const { name, wireName, targets } = relationship
    if (relationship.replace || !Object.hasOwn(input, name)) continue
    const sent = new Set((input[name] as AnyIdentifier[]).map(keyOf))
    const fields = Object.fromEntries(targets.map((target) => [target.name, []]))
    const [members = []] = await store.load(type.name, [{ id }], name, { fields, limit: sent.size + 1 })
    const keys = members.map((record) => keyOf({ type: typeAmong(targets, record).name, id: idOf(type, record) }))
    const reordered = relationship.ordered && [...sent].some((key, i) => key !== keys[i])
    if (keys.length !== sent.size || keys.some((key) => !sent.has(key)) || reordered) {
      if (!(await store.find(type.name, [id], { fields: [] })).length) return undefined
      const detail = `An update of the resource cannot replace ${wireName}. Use its relationship URL, or have the server declare it with \`replace: true\` or \`linkage: true\`.`
      throw failure('replacement_not_allowed', detail, { pointer: fieldPointer(relationship) })
    }
    delete input[name]
  }
  return store.update(type.name, id, input)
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
  }
}

function relationshipHandler(storeOf: StoreOf, relationship: Relationship): AnyRelationshipHandler {
  const { parent, name, many } = relationship
  const read = async (context: AnyContext): Promise<JsonApiResponse> => {
    const [store, id] = [storeOf(context), context.id as Id]
    const { filter, sort, page, include } = context.query
    const idsOnly = context.intent === 'getRelationship' && !include?.length
    const query = memberQuery(relationship, context, filter, idsOnly)
    const found = many
      ? await store.related(parent.name, id, name, { ...query, sort, page })
      : { records: (await store.load(parent.name, [{ id }], name, query))[0] ?? [] }
    // Members prove that the parent exists, so only an empty result costs a second look.
    if (!found.records.length && !(await store.find(parent.name, [id], { fields: [] })).length)
      return missing(parent, context)
    return many ? toResponse(found) : ok(found.records[0] ?? null, VOUCHED)
  }
  const write = (change: LinkChange) => async (context: AnyContext) => {
    const members = listOf(relationship, context.input) as readonly AnyIdentifier[]
    const exists = await storeOf(context).link(parent.name, context.id as Id, name, change, members)
    return exists ? noContent() : missing(parent, context)
  }
  return {
    get: read,
    related: read,
    async load(context) {
      const { filter, sort, limit, budget } = context.query
      const query = { ...memberQuery(relationship, context, filter, false), sort, limit, budget }
      const lists = await storeOf(context).load(parent.name, context.parents, name, query)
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
