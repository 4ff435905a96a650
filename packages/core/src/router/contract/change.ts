import type { Awaitable } from '../../http/message.js'
import type { FieldName, IdOf, RecordOf, TypeName } from '../../schema/infer.js'
import type { Schema } from '../../schema/model.js'
import type { BaseContext } from './context.js'
import type { Literals } from './policy.js'

/** What `assignOnUpdate` may give. While `T` is being inferred, `Literals` keeps `'draft'` from widening to `string`. */
export type UpdateValues<S extends Schema, T> =
  Partial<Omit<RecordOf<S, T>, 'id'>> | (string extends T ? Literals : never)

/**
 * What `onChange` is given: one row that a write has changed. `kind` narrows `before` and `after`, and `type` narrows the
 * records. They hold the attributes and the to-ones as they are stored, and each to-many that the write named.
 *
 * @example
 * ```ts
 * const audit = ({ kind, type, id }: Change<typeof schema>) => console.log(kind, type, id)
 * ```
 */
export type Change<S extends Schema, T = TypeName<S>, State = unknown, Transaction = unknown> = ChangeOfEach<
  S,
  T,
  State,
  Transaction,
  T extends unknown ? FieldName<S, T> : never
>

/** `Field` is the same for all the types, so that `changed.has` can be called before `type` is narrowed. */
export type ChangeOfEach<S extends Schema, T, State, Transaction, Field> = T extends unknown
  ? BaseContext<State, Transaction> & {
      readonly type: T
      readonly id: IdOf<S, T>
      /** The fields that differ. For a create, those that have a value; for a delete, none. */
      readonly changed: ReadonlySet<Field>
      /** What the mux's `transaction` option passed on. What the hook writes through it calls no hook. */
      readonly transaction: Transaction
      /** Registers work for when the transaction has committed. The response does not wait for it. */
      afterCommit(work: () => Awaitable<unknown>): void
    } & (
        | { readonly kind: 'create'; readonly before: undefined; readonly after: RecordOf<S, T> }
        | { readonly kind: 'update' | 'restore'; readonly before: RecordOf<S, T>; readonly after: RecordOf<S, T> }
        | { readonly kind: 'delete'; readonly before: RecordOf<S, T>; readonly after: undefined }
      )
  : never
