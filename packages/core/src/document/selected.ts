import type {
  AttributesOf,
  FieldName,
  Flat,
  IdOf,
  MayLack,
  OutputOf,
  RelationshipName,
  RelationshipsOf,
  Switched,
  TargetOf,
} from '../schema/infer.js'
import type { Schema } from '../schema/model.js'
import type { ResourceExtras } from './resource.js'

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
      : MayLack<A> extends true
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
