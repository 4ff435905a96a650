import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { IdOf, RecordAmong } from '../../schema/infer.js'
import type { Schema } from '../../schema/model.js'
import type { Handler } from './handlers.js'

// The types of `ResourceMux.action`. They are aliases, so that a user's declaration files can spell them out.

/** The function of an action whose validator is `Input`, and whose records are of the types `Returns`. */
export type ActionHandler<S extends Schema, T, State, Transaction, On, Input, Returns> = Handler<
  S,
  T,
  State,
  Transaction,
  (On extends 'resource' ? { readonly id: IdOf<S, T> } : unknown) & {
    /** What the mux's `transaction` option passed on. An action that is a GET has none. */
    readonly transaction: Transaction
    /** What the validator gave. With no validator it is the request's JSON:API document, unvalidated. */
    readonly input: Input extends StandardSchemaV1 ? StandardSchemaV1.InferOutput<Input> : unknown
    /** The body, if it is an upload of a type that the action `accepts`. */
    readonly body: Uint8Array | undefined
  },
  RecordAmong<S, Returns> | readonly RecordAmong<S, Returns>[] | null | undefined
>

/** The primary data of each response that a function gives. */
type DataOf<Handle> = Handle extends (context: never) => infer Result
  ? Awaited<Result> extends infer Response
    ? Response extends Error
      ? never
      : Response extends { readonly data?: infer Data }
        ? [Data] extends [never]
          ? undefined
          : Data
        : undefined
    : never
  : never

/** Whether data is one resource, a list, `null` or missing. */
type Arity<Data> = Data extends readonly unknown[] ? 'many' : Data extends null | undefined ? Data : 'one'

/**
 * What a mux's type remembers of an action, for `withActions` of the client. No value has this member. The marks of
 * several actions merge into one tree, by type, name and place.
 */
export type WithAction<T extends string, Name extends string, On extends string, Method, Input, Returns, Handle> = {
  readonly '~actions'?: {
    [_ in T]: {
      [_ in Name]: {
        [_ in On]: {
          method: Method
          input: Input extends StandardSchemaV1 ? { value: StandardSchemaV1.InferInput<Input> } : undefined
          returns: Returns
          data: Arity<DataOf<Handle>>
        }
      }
    }
  }
} extends infer Mark
  ? { [K in keyof Mark]: Mark[K] }
  : never
