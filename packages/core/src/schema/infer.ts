import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { Meta } from './definition.js'
import type { Schema } from './model.js'

/** Resolves an intersection, so that a compile error prints the fields and not the whole schema. */
export type Flat<T> = T extends infer R ? { [K in keyof R]: R[K] } : never

/** Sheds the alias of a union of names, so that a compile error prints them and not the whole schema. */
export type Spelt<Names> = [Names] extends [unknown] ? Names : never

/** The names of a schema's types. */
export type TypeName<S extends Schema> = Spelt<keyof S['definitions'] & string>

/** The definition of one type. */
export type DefinitionOf<S extends Schema, T> = S['definitions'][T & keyof S['definitions']]

/** The attribute definitions of one type. */
export type AttributesOf<S extends Schema, T> =
  DefinitionOf<S, T> extends { readonly attributes: infer A } ? A : Record<never, never>

/** The relationship definitions of one type. */
export type RelationshipsOf<S extends Schema, T> =
  DefinitionOf<S, T> extends { readonly relationships: infer R } ? R : Record<never, never>

/** The names of a type's attributes. */
export type AttributeName<S extends Schema, T> = Spelt<keyof AttributesOf<S, T> & string>

/** The names of a type's relationships. */
export type RelationshipName<S extends Schema, T> = Spelt<keyof RelationshipsOf<S, T> & string>

/** The names of a type's attributes and relationships. */
export type FieldName<S extends Schema, T> = Spelt<AttributeName<S, T> | RelationshipName<S, T>>

/** The validator of an attribute definition. */
export type ValidatorOf<A> = A extends StandardSchemaV1
  ? A
  : A extends { readonly validator: infer V extends StandardSchemaV1 }
    ? V
    : never

/** What an attribute definition's validator gives. */
export type OutputOf<A> = StandardSchemaV1.InferOutput<ValidatorOf<A>>

/** Whether a record may lack an attribute: its validator gives `undefined`, or is an `exactOptional` with no default. */
export type MayLack<A> =
  undefined extends OutputOf<A>
    ? true
    : ValidatorOf<A> extends
          | { readonly _zod: { readonly optout: 'optional' } }
          | { readonly type: 'exact_optional'; readonly default: undefined }
      ? true
      : false

/** Whether a field definition has one of the switches in `Options`. */
export type Switched<F, Options> = F extends { readonly '~standard': unknown }
  ? false
  : F extends { readonly options: Options }
    ? true
    : false

/** The names of the types that a relationship definition points to. */
export type TargetOf<R> = R extends { readonly targets: readonly (infer Target extends string)[] } ? Target : never

/** The application's id of a type: a string, unless the type says otherwise. */
export type IdOf<S extends Schema, T> = T extends unknown
  ? DefinitionOf<S, T> extends { readonly id: 'number' | { readonly kind: 'number' } }
    ? number
    : DefinitionOf<S, T> extends { readonly id: 'bigint' | { readonly kind: 'bigint' } }
      ? bigint
      : string
  : never

/** Names one resource, by the application's type name and id. */
export type Identifier<S extends Schema, T = TypeName<S>> = T extends unknown
  ? { type: T; id: IdOf<S, T>; meta?: Meta }
  : never

/** The mark that `partial` puts on a record. */
export type PartialMark = {
  readonly '~partial': true
}

/** What a handler may return for a resource: a whole record, or one marked by `partial`. */
export type Returned<S extends Schema, T> =
  | (Partial<RecordOf<S, T>> & { id: IdOf<S, T> } & PartialMark)
  // The compiler explains a mismatch by the member that it made last. This copy has it name the missing field.
  | { [K in keyof RecordOf<S, T>]: RecordOf<S, T>[K] }

/** A record of one of the types `T`. Where there are several, it carries its `type`. */
export type RecordAmong<S extends Schema, T, All = T> = T extends unknown
  ? [All] extends [T]
    ? Returned<S, T>
    : Returned<S, T> & { type: T }
  : never

/** How a record points to one of the types `T`: by id if there is just one, by identifier, or by nesting it. */
export type Reference<S extends Schema, T, All = T> = T extends unknown
  ? ([All] extends [T] ? IdOf<S, T> : never) | Identifier<S, T> | RecordAmong<S, T, All>
  : never

/** The switches that make an attribute a count or a sum. */
export type Aggregated = { readonly count: string } | { readonly sum: string }

/** Sorts an attribute definition by whether a record must, may or cannot hold it. */
export type Presence<A> =
  Switched<A, { readonly reads: unknown }> extends true
    ? 'computed'
    : Switched<A, { readonly writeOnly: true } | Aggregated> extends true
      ? 'optional'
      : MayLack<A> extends true
        ? 'optional'
        : 'required'

/**
 * The application's flat object for a resource: its id, its attributes, and any relationships that are loaded.
 *
 * @example
 * ```ts
 * type Article = RecordOf<typeof schema, 'articles'>
 * ```
 */
export type RecordOf<S extends Schema, T, A = AttributesOf<S, T>, R = RelationshipsOf<S, T>> = Flat<
  { id: IdOf<S, T> } & {
    -readonly [K in keyof A as Presence<A[K]> extends 'required' ? K : never]: OutputOf<A[K]>
  } & {
    -readonly [K in keyof A as Presence<A[K]> extends 'optional' ? K : never]?: OutputOf<A[K]>
  } & {
    -readonly [K in keyof R]?:
      | (R[K] extends { readonly many: true }
          ? readonly Reference<S, TargetOf<R[K]>>[]
          : Reference<S, TargetOf<R[K]>> | null)
      | undefined
  } & KeysOf<S, R>
>

/** The keys under which a record may hold the ids of the to-ones among the relationship definitions `R`. */
export type KeysOf<S extends Schema, R> = {
  -readonly [K in keyof R as R[K] extends { readonly options: { readonly key: infer Key extends string } }
    ? string extends Key
      ? never
      : Key
    : never]?: IdOf<S, TargetOf<R[K]>> | null | undefined
}

/** What a write gives for a relationship definition. */
export type LinkageOf<S extends Schema, R> = R extends { readonly many: true }
  ? Identifier<S, TargetOf<R>>[]
  : Identifier<S, TargetOf<R>> | (Switched<R, { readonly required: true }> extends true ? never : null)

/** The switches that keep a client from writing a field. */
export type Unwritable = { readonly readOnly: true } | { readonly reads: unknown } | Aggregated

/** Sorts an attribute definition by whether the input of a create has it. A read-only one is there by its default. */
export type CreatePresence<A> =
  Switched<A, Unwritable> extends true
    ? [undefined, 'required'] extends [StandardSchemaV1.InferInput<ValidatorOf<A>>, Presence<A>]
      ? unknown extends StandardSchemaV1.InferInput<ValidatorOf<A>>
        ? 'absent'
        : 'required'
      : 'absent'
    : MayLack<A> extends true
      ? 'optional'
      : 'required'

/** Sorts a relationship definition by whether the input of a create has it. */
export type LinkPresence<R> =
  Switched<R, Unwritable> extends true
    ? 'absent'
    : Switched<R, { readonly required: true }> extends true
      ? 'required'
      : 'optional'

/** The validated `input` of a create, with defaults applied. */
export type CreateInput<S extends Schema, T, A = AttributesOf<S, T>, R = RelationshipsOf<S, T>> = Flat<
  (DefinitionOf<S, T> extends { readonly clientIds: 'required' }
    ? { id: IdOf<S, T> }
    : DefinitionOf<S, T> extends { readonly clientIds: true }
      ? { id?: IdOf<S, T> }
      : unknown) & {
    -readonly [K in keyof A as CreatePresence<A[K]> extends 'required' ? K : never]: OutputOf<A[K]>
  } & {
    -readonly [K in keyof A as CreatePresence<A[K]> extends 'optional' ? K : never]?: OutputOf<A[K]>
  } & {
    -readonly [K in keyof R as LinkPresence<R[K]> extends 'required' ? K : never]: LinkageOf<S, R[K]>
  } & {
    -readonly [K in keyof R as LinkPresence<R[K]> extends 'optional' ? K : never]?: LinkageOf<S, R[K]>
  }
>

/** The switches that keep a field out of an update. */
export type Fixed = Unwritable | { readonly createOnly: true }

/** The name of the stamp of `softDelete`, or `never`. */
export type StampOf<S extends Schema, T> = DefinitionOf<S, T> extends { readonly softDelete: infer Name } ? Name : never

/** The validated `input` of an update: just the fields that were sent. A soft delete and a restore give the stamp. */
export type UpdateInput<S extends Schema, T, A = AttributesOf<S, T>, R = RelationshipsOf<S, T>> = Flat<
  { -readonly [K in keyof A as Switched<A[K], Fixed> extends true ? K & StampOf<S, T> : K]?: OutputOf<A[K]> } & {
    -readonly [K in keyof R as Switched<R[K], Fixed> extends true ? never : K]?: LinkageOf<S, R[K]>
  }
>
