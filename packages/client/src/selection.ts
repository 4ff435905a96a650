import type {
  AttributesOf,
  CreatePresence,
  DefinitionOf,
  FieldName,
  Fixed,
  Flat,
  IdOf,
  LinkPresence,
  OutputOf,
  RelationshipName,
  RelationshipsOf,
  RequestLinkage,
  RequestValue,
  ResourceExtras,
  Schema,
  Switched,
  TargetOf,
  TypeAfter,
  TypeName,
  Unwritable,
  ValidatorOf,
} from 'jsonapi-kit'

// A path is checked one segment at a time. A union of every possible path would take the compiler minutes.

/** The names of the relationships of any of the types `T`. */
export type RelationshipAmong<S extends Schema, T> = T extends unknown ? RelationshipName<S, T> : never

/** `Path` if it is a chain of relationships from `T`, and otherwise the paths that could have been meant. */
export type IncludePath<S extends Schema, T, Path> = Path extends `${infer Head}.${infer Rest}`
  ? Head extends RelationshipAmong<S, T>
    ? `${Head}.${IncludePath<S, TypeAfter<S, T, Head>, Rest>}`
    : RelationshipAmong<S, T>
  : Path extends RelationshipAmong<S, T>
    ? Path
    : RelationshipAmong<S, T>

/** The names of a type's to-many relationships. `[X][0]` drops the alias, so that a compile error prints the names. */
export type ToManyName<S extends Schema, T, R = RelationshipsOf<S, T>> = [
  { [K in keyof R]: R[K] extends { readonly many: true } ? K : never }[keyof R] & string,
][0]

/** `Path` if it leads through to-ones to something that has an order, and otherwise what could have been meant. */
export type SortPath<S extends Schema, T, Path> = Path extends `${infer Head}.${infer Rest}`
  ? Head extends ToManyName<S, T>
    ? SortName<S, T>
    : [TypeAfter<S, T, Head>] extends [never]
      ? SortName<S, T>
      : `${Head}.${SortPath<S, TypeAfter<S, T, Head>, Rest>}`
  : Path extends SortName<S, T>
    ? Path
    : SortName<S, T>

/** The names that can end a sort path. */
export type SortName<S extends Schema, T> = 'id' | Exclude<FieldName<S, T>, ToManyName<S, T>>

/** A sort path, with `-` before it to descend. */
export type SortText<S extends Schema, T, Key> = Key extends `-${infer Path}`
  ? `-${SortPath<S, T, Path>}`
  : SortPath<S, T, Key>

/** Sparse fieldsets, by type. */
export type Fieldsets<S extends Schema> = { readonly [T in TypeName<S>]?: readonly FieldName<S, T>[] }

/** The fields of `T` that the fieldsets `F` leave. */
export type Shown<S extends Schema, T, F> = T extends keyof F
  ? F[T] extends readonly (infer Name)[]
    ? Name
    : FieldName<S, T>
  : FieldName<S, T>

/** The first segments of include paths. */
export type Heads<Paths> = Paths extends `${infer Head}.${string}` ? Head : Paths

/** What include paths ask for beyond the relationship `Name`. */
export type Tails<Paths, Name> = Paths extends `${Name & string}.${infer Rest}` ? Rest : never

/** Sorts an attribute definition by whether a response has it. */
export type Sent<A> =
  Switched<A, { readonly writeOnly: true }> extends true
    ? 'never'
    : Switched<A, { readonly omitEmpty: true }> extends true
      ? 'maybe'
      : undefined extends OutputOf<A>
        ? 'maybe'
        : 'always'

/** A member of a relationship that was not included. */
export type Linked<S extends Schema, T> = T extends unknown ? { type: T; id: IdOf<S, T> } : never

/** Many of `One`, or one or `null`, as the relationship definition `R` has it. */
export type Arity<R, One> = R extends { readonly many: true }
  ? One[]
  : One | (Switched<R, { readonly required: true }> extends true ? never : null)

/**
 * A resource of the type `T`, as a response has it with the include paths `Paths` and the fieldsets `F`.
 *
 * @example
 * ```ts
 * type ArticleCard = Selected<typeof schema, 'articles', 'author', { articles: ['title', 'author'] }>
 * ```
 */
export type Selected<S extends Schema, T, Paths = never, F = unknown> = T extends unknown
  ? Flat<{ type: T; id: IdOf<S, T> } & SelectedFields<S, T, Paths, F>> & ResourceExtras<RelationshipName<S, T>>
  : never

/** The fields of a {@link Selected}. */
export type SelectedFields<
  S extends Schema,
  T,
  Paths,
  F,
  A = AttributesOf<S, T>,
  R = RelationshipsOf<S, T>,
  Names = Shown<S, T, F>,
> = {
  [K in keyof A & Names as Sent<A[K]> extends 'always' ? K : never]: OutputOf<A[K]>
} & {
  [K in keyof A & Names as Sent<A[K]> extends 'maybe' ? K : never]?: OutputOf<A[K]>
} & {
  [K in keyof R & Names & Heads<Paths>]: Arity<R[K], Selected<S, TargetOf<R[K]>, Tails<Paths, K>, F>>
} & {
  [K in Exclude<keyof R & Names, Heads<Paths>>]?: Arity<R[K], Linked<S, TargetOf<R[K]>>>
}

/** Whether a create must give an attribute: it has no default, and is not optional. */
export type MustGive<A> =
  Switched<A, Unwritable> extends true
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

/** What a create takes: every required field, and any other that a client may write. */
export type NewRecord<S extends Schema, T, A = AttributesOf<S, T>, R = RelationshipsOf<S, T>> = Flat<
  (DefinitionOf<S, T> extends { readonly clientIds: 'required' }
    ? { id: IdOf<S, T> }
    : DefinitionOf<S, T> extends { readonly clientIds: true }
      ? { id?: IdOf<S, T> }
      : { id?: never }) & {
    -readonly [K in keyof A as MustGive<A[K]> extends true ? K : never]: RequestValue<A[K]>
  } & {
    -readonly [K in keyof A as Switched<A[K], Unwritable> extends true ? never : K]?: RequestValue<A[K]>
  } & {
    -readonly [K in keyof R as LinkPresence<R[K]> extends 'required' ? K : never]: NonNullable<RequestLinkage<S, R[K]>>
  } & {
    -readonly [K in keyof R as LinkPresence<R[K]> extends 'optional' ? K : never]?: RequestLinkage<S, R[K]>
  }
>

/** What an update takes: any of the fields that a client may change. */
export type Changes<S extends Schema, T, A = AttributesOf<S, T>, R = RelationshipsOf<S, T>> = Flat<
  { id?: IdOf<S, T> } & {
    -readonly [K in keyof A as Switched<A[K], Fixed> extends true ? never : K]?: RequestValue<A[K]>
  } & { -readonly [K in keyof R as Switched<R[K], Fixed> extends true ? never : K]?: RequestLinkage<S, R[K]> }
>

/** The definition of one relationship. */
export type RelationshipOf<S extends Schema, T, Name> = RelationshipsOf<S, T>[Name & keyof RelationshipsOf<S, T>]
