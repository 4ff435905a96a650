import type { Meta } from '../schema/definition.js'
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
    : Unasked<S, T>
  : Unasked<S, T>

/** The fields of `T` that are sent when no fieldset names it. */
export type Unasked<S extends Schema, T, A = AttributesOf<S, T>> = Exclude<
  FieldName<S, T>,
  { [K in keyof A]: Switched<A[K], { readonly onRequest: true }> extends true ? K : never }[keyof A]
>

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

/** How the client gives resources: as shared objects that may form cycles, or as plain data along the include paths. */
export type ResultShape = 'graph' | 'tree'

/** What a resource of a tree has besides its fields. Each is an ordinary key, and is there only if it came. */
export interface TreeExtras {
  readonly $meta?: Meta
  /** The `meta` of the identifier that led here. A write sends it back. */
  readonly $identifierMeta?: Meta
}

/**
 * A resource of the type `T`, as a response has it with the include paths `Paths` and the fieldsets `F`.
 *
 * @example
 * ```ts
 * type ArticleCard = Selected<typeof schema, 'articles', 'author', { articles: ['title', 'author'] }>
 * ```
 */
export type Selected<
  S extends Schema,
  T,
  Paths = never,
  F = unknown,
  Shape extends ResultShape = 'graph',
> = T extends unknown
  ? Flat<{ type: T; id: IdOf<S, T> } & SelectedFields<S, T, Paths, F, Shape>> &
      (Shape extends 'tree' ? TreeExtras : ResourceExtras<RelationshipName<S, T>>)
  : never

/** The relationships among `R` that a response leaves out when they are empty. */
export type Omitted<R> = {
  [K in keyof R]: Switched<R[K], { readonly omitEmpty: true }> extends true ? K : never
}[keyof R]

/** The fields of a {@link Selected}. */
export type SelectedFields<
  S extends Schema,
  T,
  Paths,
  F,
  Shape extends ResultShape,
  A = AttributesOf<S, T>,
  R = RelationshipsOf<S, T>,
  Names = Shown<S, T, F>,
> = {
  [K in keyof A & Names as Sent<A[K]> extends 'always' ? K : never]: OutputOf<A[K]>
} & {
  [K in keyof A & Names as Sent<A[K]> extends 'maybe' ? K : never]?: OutputOf<A[K]>
} & {
  [K in Exclude<keyof R & Names & Heads<Paths>, Omitted<R>>]: Arity<
    R[K],
    Selected<S, TargetOf<R[K]>, Tails<Paths, K>, F, Shape>
  >
} & {
  [K in keyof R & Omitted<R> & Names & Heads<Paths>]?: Arity<
    R[K],
    Selected<S, TargetOf<R[K]>, Tails<Paths, K>, F, Shape>
  >
} & {
  [K in Exclude<keyof R & Names, Heads<Paths>>]?: Arity<
    R[K],
    Linked<S, TargetOf<R[K]>> & (Shape extends 'tree' ? TreeExtras : unknown)
  >
}
