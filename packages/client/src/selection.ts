import type { FieldName, RelationshipName, RelationshipsOf, Schema, TypeAfter, TypeName } from 'jsonapi-kit'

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

/** The names of the types that have `softDelete`. */
export type RestorableName<S extends Schema, D = S['definitions']> = [
  { [K in keyof D]: 'softDelete' extends keyof D[K] ? K : never }[keyof D] & TypeName<S>,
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

/** The definition of one relationship. */
export type RelationshipOf<S extends Schema, T, Name> = RelationshipsOf<S, T>[Name & keyof RelationshipsOf<S, T>]

/** What a relationship's own URL gives: many of `One`, or one that is `null` unless the definition `R` requires it. */
export type Members<R, One> = R extends { readonly many: true }
  ? One[]
  : One | (R extends { readonly options: { readonly required: true } } ? never : null)
