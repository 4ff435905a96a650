import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { Meta } from '../schema/definition.js'
import type {
  AttributesOf,
  CreatePresence,
  DefinitionOf,
  Fixed,
  Flat,
  IdOf,
  LinkPresence,
  OutputOf,
  RelationshipsOf,
  Switched,
  TargetOf,
  Unwritable,
  ValidatorOf,
} from '../schema/infer.js'
import type { Schema } from '../schema/model.js'

/** How a request points to one of the types `T`: by id or `lid`, with the type where there are several. */
export type RequestReference<S extends Schema, T, All = T> = T extends unknown
  ?
      | ([All] extends [T] ? IdOf<S, T> : never)
      | (([All] extends [T] ? { readonly type?: T } : { readonly type: T }) &
          ({ readonly id: IdOf<S, T> } | { readonly lid: string }))
  : never

/** What a request may give for a relationship definition. */
export type RequestLinkage<S extends Schema, R> = R extends { readonly many: true }
  ? readonly RequestReference<S, TargetOf<R>>[]
  : RequestReference<S, TargetOf<R>> | null

/** What a request may give for an attribute definition: what its validator takes, or a value that is encoded to that. */
export type RequestValue<A, Input = StandardSchemaV1.InferInput<ValidatorOf<A>>> = unknown extends Input
  ? OutputOf<A>
  : Switched<A, { readonly encode: unknown }> extends true
    ? OutputOf<A>
    : Input | Extract<OutputOf<A>, Date | bigint>

/** The `meta` to send with a resource. It is not `$meta`, which is the server's and is never sent back. */
export type WithResourceMeta = { $resourceMeta?: Meta }

/** What `serializeRequest` takes: any of the fields that a client may write, with an `id`, a `lid` or neither. */
export type RequestRecord<S extends Schema, T, A = AttributesOf<S, T>, R = RelationshipsOf<S, T>> = Flat<
  { id?: IdOf<S, T>; lid?: string } & WithResourceMeta & {
      -readonly [K in keyof A as Switched<A[K], Unwritable> extends true ? never : K]?: RequestValue<A[K]>
    } & { -readonly [K in keyof R as Switched<R[K], Unwritable> extends true ? never : K]?: RequestLinkage<S, R[K]> }
>

/** Whether a validator lets its key be missing, whatever values it takes. */
export type ExactOptional<V> = V extends
  | { readonly _zod: { readonly optin: 'optional'; readonly optout: 'optional' } }
  | { readonly type: 'exact_optional' }
  ? true
  : false

/** Whether a create must give an attribute: it has no default, and is not optional. */
export type MustGive<A> = true extends Switched<A, Unwritable> | ExactOptional<ValidatorOf<A>>
  ? false
  : ValidatorOf<A> extends { readonly '~standard': { readonly types?: { readonly input: infer Input } | undefined } }
    ? unknown extends Input
      ? CreatePresence<A> extends 'required'
        ? true
        : false
      : undefined extends Input
        ? false
        : true
    : false

/** What a client gives to create a resource: every required field, and any other that a client may write. */
export type CreateRequest<S extends Schema, T, A = AttributesOf<S, T>, R = RelationshipsOf<S, T>> = Flat<
  (DefinitionOf<S, T> extends { readonly clientIds: 'required' }
    ? { id: IdOf<S, T> }
    : DefinitionOf<S, T> extends { readonly clientIds: true }
      ? { id?: IdOf<S, T> }
      : { id?: never }) &
    WithResourceMeta & {
      -readonly [K in keyof A as MustGive<A[K]> extends true ? K : never]: RequestValue<A[K]>
    } & {
      -readonly [K in keyof A as Switched<A[K], Unwritable> extends true ? never : K]?: RequestValue<A[K]>
    } & {
      -readonly [K in keyof R as LinkPresence<R[K]> extends 'required' ? K : never]: NonNullable<
        RequestLinkage<S, R[K]>
      >
    } & {
      -readonly [K in keyof R as LinkPresence<R[K]> extends 'optional' ? K : never]?: RequestLinkage<S, R[K]>
    }
>

/** What a client gives to update a resource: any of the fields that a client may change. */
export type UpdateRequest<S extends Schema, T, A = AttributesOf<S, T>, R = RelationshipsOf<S, T>> = Flat<
  { id?: IdOf<S, T> } & WithResourceMeta & {
      -readonly [K in keyof A as Switched<A[K], Fixed> extends true ? never : K]?: RequestValue<A[K]>
    } & { -readonly [K in keyof R as Switched<R[K], Fixed> extends true ? never : K]?: RequestLinkage<S, R[K]> }
>
