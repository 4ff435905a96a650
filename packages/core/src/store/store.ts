import type { PageOf } from '../query/apply-query.js'
import type { ByteBudget } from '../query/byte-budget.js'
import type { Filter } from '../query/filter.js'
import type { Page, SortKey } from '../query/query.js'
import type { AnyRecord } from '../schema/definition.js'
import type { Id } from '../schema/ids.js'
import type {
  CreateInput,
  IdOf,
  LinkageOf,
  RecordOf,
  RelationshipName,
  RelationshipsOf,
  TargetOf,
  TypeName,
} from '../schema/infer.js'
import type { LinkChange } from '../schema/link-rules.js'
import type { Schema } from '../schema/model.js'
import type { AnyIdentifier } from '../schema/records.js'

/** What every read of a store takes. */
export interface ReadQuery {
  /** Fires when nobody waits for the result any more. A store may then stop, and reject with its `reason`. */
  readonly signal?: AbortSignal | undefined
  /**
   * The records are going to be sent, and the request fails if they take more than this. A store may refuse before it
   * fetches them. A member at the `limit` of a load is not sent, so it does not count, and may lack its attributes.
   */
  readonly byteBudget?: ByteBudget | undefined
}

/** What {@link Store.find} reads. */
export interface FindQuery extends ReadQuery {
  readonly filter?: Filter | undefined
  /** The fields that are needed. By default all are, but the write-only ones. A store may give more. */
  readonly fields?: readonly string[] | undefined
  /** Inside a transaction, keeps other writers away from the rows that are found until it ends. It locks no others. */
  readonly lock?: boolean | undefined
  /** With `lock`, also keeps other writers from linking to these rows. */
  readonly lockLinks?: boolean | undefined
}

/** What {@link Store.list} reads. */
export interface ListQuery extends ReadQuery {
  readonly filter?: Filter | undefined
  /** With no keys, records come in the order of their ids. The store adds `id` as the last key if it is not there. */
  readonly sort?: readonly SortKey[] | undefined
  /** By default there is one page, which holds everything. */
  readonly page?: Page | undefined
  /** The fields that are needed. By default all are, but the write-only ones. A store may give more. */
  readonly fields?: readonly string[] | undefined
}

/** Which members of a relationship are read. A polymorphic one has no sort. */
export interface MemberQuery extends ReadQuery {
  /** For each target type, the condition that its members must meet. */
  readonly filters?: { readonly [type: string]: Filter | undefined } | undefined
  /** With no keys, members come in the relationship's own order if it is `ordered`, else by type and then by id. */
  readonly sort?: readonly SortKey[] | undefined
  /** For each target type, the fields that are needed. By default all are, but the write-only ones. A store may give more. */
  readonly fields?: { readonly [type: string]: readonly string[] | undefined } | undefined
}

/** What {@link Store.load} reads for many parents at once. */
export interface LoadQuery extends MemberQuery {
  /** The most members to give for each parent. */
  readonly limit?: number | undefined
  /** The request fails if there are more distinct members than this in all, so a store may stop once it has more. */
  readonly budget?: number | undefined
  /** The request fails if the parents have more members than this, shared ones counted each time. A store may stop there. */
  readonly linkBudget?: number | undefined
  /** For each target type, records by id that earlier loads gave with the same `fields`. A store may give these again. */
  readonly known?: { readonly [type: string]: ReadonlyMap<Id, AnyRecord> | undefined } | undefined
}

export type { LinkChange }

/**
 * Holds the records of a schema. `storeHandlers` turns one into every handler.
 *
 * Types and fields are named as in records. A record that a store gives has its `id`, its attributes, and each to-one
 * that it owns: an id, an identifier if the to-one is polymorphic, or `null`. Members of a polymorphic relationship carry
 * their `type`. A write-only attribute is there only if a read names it in `fields`. Each write is all or nothing, and
 * refuses with the errors of `storeErrors`.
 */
export interface Store<S extends Schema = Schema> {
  readonly schema: S

  /** Reads records by id, in any order. Those that do not exist or do not meet the filter are left out. */
  find<T extends TypeName<S>>(type: T, ids: readonly IdOf<S, T>[], query?: FindQuery): Promise<RecordOf<S, T>[]>

  /** Reads one page of a type. */
  list<T extends TypeName<S>>(type: T, query?: ListQuery): Promise<PageOf<RecordOf<S, T>>>

  /** Reads one page of the members of one parent's to-many. A parent that does not exist has none. */
  related<T extends TypeName<S>, Name extends RelationshipName<S, T>>(
    type: T,
    id: IdOf<S, T>,
    relationship: Name,
    query?: MemberQuery & { readonly page?: Page | undefined },
  ): Promise<PageOf<StoreMember<S, TargetOf<RelationshipsOf<S, T>[Name]>>>>

  /** Reads the members of each parent, in the order of `parents`: none or one each for a to-one. A parent may hold only its id. */
  load<T extends TypeName<S>, Name extends RelationshipName<S, T>>(
    type: T,
    parents: readonly { readonly id: IdOf<S, T> }[],
    relationship: Name,
    query?: LoadQuery,
  ): Promise<StoreMember<S, TargetOf<RelationshipsOf<S, T>[Name]>>[][]>

  /** Adds a record, with an id of the store's choice unless `input` has one, and gives it back. */
  create<T extends TypeName<S>>(type: T, input: CreateInput<S, T> & StoreUpdate<S, T>): Promise<RecordOf<S, T>>

  /** Changes the fields that `input` has, and gives the record back, or `undefined` if there is none. */
  update<T extends TypeName<S>>(type: T, id: IdOf<S, T>, input: StoreUpdate<S, T>): Promise<RecordOf<S, T> | undefined>

  /** Deletes a record, does what `onDelete` says to the links to it, and says whether it existed. */
  delete<T extends TypeName<S>>(type: T, id: IdOf<S, T>): Promise<boolean>

  /** Changes one relationship, and says whether the parent exists. Adding a member twice or removing a stranger does nothing. */
  link<T extends TypeName<S>>(
    type: T,
    id: IdOf<S, T>,
    relationship: RelationshipName<S, T>,
    change: LinkChange,
    members: readonly AnyIdentifier[],
  ): Promise<boolean>

  /**
   * Runs `work` with a store that is bound to a transaction, and commits unless it throws. Inside, use only that
   * store. Nested, it undoes just its own part. It needs no `this`, so it can be the mux's `transaction` option as it is.
   */
  readonly transaction: <Result>(work: (store: this) => Promise<Result>) => Promise<Result>

  /** The store that this one is a transaction of, or else itself. */
  readonly root: unknown
}

/** The fields that a write to a store may give. The application may also set those that clients cannot. */
export type StoreUpdate<S extends Schema, T, R = RelationshipsOf<S, T>> = Partial<
  Omit<RecordOf<S, T>, 'id' | RelationshipName<S, T>>
> & { -readonly [K in keyof R]?: LinkageOf<S, R[K]> }

/** A record of one of the types `T`. It carries its `type` if there are several. */
export type StoreMember<S extends Schema, T, All = T> = T extends unknown
  ? [All] extends [T]
    ? RecordOf<S, T>
    : RecordOf<S, T> & { type: T }
  : never

/** A {@link Store} without the schema's types: what the author of a store implements, and what generic code calls. */
export interface UntypedStore {
  readonly schema: Schema
  find(type: string, ids: readonly Id[], query?: FindQuery): Promise<AnyRecord[]>
  list(type: string, query?: ListQuery): Promise<PageOf<AnyRecord>>
  related(
    type: string,
    id: Id,
    relationship: string,
    query?: MemberQuery & { readonly page?: Page | undefined },
  ): Promise<PageOf<AnyRecord>>
  load(type: string, parents: readonly AnyRecord[], relationship: string, query?: LoadQuery): Promise<AnyRecord[][]>
  create(type: string, input: AnyRecord): Promise<AnyRecord>
  update(type: string, id: Id, input: AnyRecord): Promise<AnyRecord | undefined>
  delete(type: string, id: Id): Promise<boolean>
  link(
    type: string,
    id: Id,
    relationship: string,
    change: LinkChange,
    members: readonly AnyIdentifier[],
  ): Promise<boolean>
  readonly transaction: <Result>(work: (store: UntypedStore) => Promise<Result>) => Promise<Result>
  readonly root: unknown
}

/** Gives a store the types of its schema. */
export function typedStore<S extends Schema>(store: UntypedStore & { readonly schema: S }): Store<S> {
  return store as unknown as Store<S>
}
