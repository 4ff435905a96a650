import type { Awaitable } from '../../http/message.js'
import type { Counted, Filter } from '../../query/filter.js'
import type { AnyRecord } from '../../schema/definition.js'
import type { Id } from '../../schema/ids.js'
import type { AnyIdentifier } from '../../schema/records.js'

/** The key under which one of the kit's own stores holds its {@link StoreGlue}. A store of a transaction has its own. */
export const STORE_GLUE = Symbol('store glue')

/** What the mux and a store tell each other, beyond the methods that every store has. */
export interface StoreGlue {
  /** Tells the store that a policy limits which rows of a type may be deleted, which the database's cascades ignore. */
  hasRowRule(type: string): void

  /**
   * Whether `find` can apply a filter: the store holds every field and relationship in it, and knows its custom
   * operators and named filters. The mux judges any other rule on fetched records.
   */
  canFilter?(type: string, filter: Filter): boolean

  /**
   * The columns of the type's own row that hold `id`, an attribute or a to-one, each spelt in one way. Any other field
   * has none. It is asked before the first statement.
   */
  columnsOf?(type: string, field: string): readonly string[]

  /**
   * The value that each field, `id` too, would have after a write of `changes`, if it has a column in common with another
   * field that is in `changes`. To-ones are identifiers or `null`. A value that cannot be told is there as `undefined`.
   * `stored` is the whole record, and is `undefined` for a create.
   */
  implied?(type: string, changes: AnyRecord, stored: AnyRecord | undefined): Awaitable<AnyRecord>

  /**
   * The type whose rows are the links of a relationship, if its join table is one, and those of its fields that are on
   * the link's columns. Both ends of the link give the same. It is asked before the first statement.
   */
  joinOf?(type: string, relationship: string): { readonly type: string; readonly fields: readonly string[] } | undefined

  /** The ids of the rows of the type of {@link StoreGlue.joinOf} that link one parent to any of these members. */
  joinIds?(type: string, id: Id, relationship: string, members: readonly AnyIdentifier[]): Promise<Id[]>

  /** The store, if this function is its own `transaction`, which is sure to undo all the work that throws. */
  ownerOf?(transaction: unknown): unknown

  /** The store of a transaction, for writes whose failure ends that transaction anyway. They take no savepoint. */
  decisive?(): unknown

  /**
   * Adds records just as one `create` after another would, but in fewer statements. If it cannot, or if any of them
   * fails, it writes nothing and gives `undefined`.
   */
  readonly createAll?: (type: string, inputs: readonly AnyRecord[]) => Promise<AnyRecord[] | undefined>

  /**
   * For each of these rows that exists, its `id` and those of the `wanted` counts and sums that the store can work out.
   * The number of rows does not change that of statements.
   */
  aggregates?(
    type: string,
    ids: readonly Id[],
    wanted: ReadonlyMap<string, Counted | undefined>,
    signal: AbortSignal | undefined,
  ): Promise<readonly AnyRecord[]>

  /**
   * A short text that changes whenever the members of a to-many that meet `filters` do, or their order if it is ordered.
   * It is the same in every process, depends on no other member, and is worked out without loading the members.
   */
  digest?(
    type: string,
    id: Id,
    relationship: string,
    query: {
      readonly filters: { readonly [type: string]: Filter | undefined }
      readonly signal?: AbortSignal | undefined
    },
  ): Promise<string>
}
