import type { RelationshipsOf, Schema } from 'jsonapi-kit'
import type { AttributesOf, OutputOf } from 'jsonapi-kit/internal'

// What the compiler can see is wrong with a mapping onto an ORM's tables, as sentences for it to print.

export type PartOf<Given, Name extends string> = Given extends { readonly [Key in Name]: infer Part } ? Part : unknown

/** A validator may be narrower than its column, as an enum is, or wider. */
export type Overlaps<A, B> = [Extract<A, B> | Extract<B, A>] extends [never] ? false : true

export type AttributeMistakes<Where extends string, A, Columns, Given> = {
  [Name in keyof A & string]: Name extends keyof Given
    ? never
    : A[Name] extends {
          readonly options: { readonly reads: unknown } | { readonly count: string } | { readonly sum: string }
        }
      ? never
      : Name extends keyof Columns
        ? Overlaps<OutputOf<A[Name]>, Columns[Name]> extends true
          ? never
          : `${Where}.${Name}: its validator does not fit the type of its column. To convert, name the column under attributes.`
        : `${Where}.${Name}: there is no column of this name. Name one under attributes.`
}[keyof A & string]

export type ToOneMistakes<Where extends string, R, Columns, Links, Given> = {
  [Name in keyof R & string]: Name extends keyof Given | Links
    ? never
    : R[Name] extends { readonly many: true } | { readonly options: { readonly inverse: string } }
      ? never
      : [Extract<keyof Columns, `${Name}Id` | `${Name}_id`>] extends [never]
        ? `${Where}.${Name}: there is no column ${Name}Id. Name one under relationships.`
        : never
}[keyof R & string]

export type Strangers<
  Where extends string,
  Given,
  Known,
> = `${Where}.${Exclude<keyof Given, keyof Known> & string} is not in the schema.`

/** `Columns` has what the store can make of each column. `Links` are the names of the to-ones that the ORM has itself. */
export type TypeMistakes<S extends Schema, T extends string, Given, Columns, Links = never> =
  | AttributeMistakes<T, AttributesOf<S, T>, Columns, PartOf<Given, 'attributes'>>
  | ToOneMistakes<T, RelationshipsOf<S, T>, Columns, Links, PartOf<Given, 'relationships'>>
  | Strangers<T, PartOf<Given, 'attributes'>, AttributesOf<S, T>>
  | Strangers<T, PartOf<Given, 'relationships'>, RelationshipsOf<S, T>>
