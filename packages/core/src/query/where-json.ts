import type { Value } from '../schema/definition.js'
import type { AttributesOf, OutputOf, Switched } from '../schema/infer.js'
import type { Schema } from '../schema/model.js'

// The types of paths inside JSON, for the filter builders.

/** What an attribute holds, if filters may look inside it. */
export type JsonOf<S extends Schema, T, Name, A = AttributesOf<S, T>> = Name extends keyof A
  ? Switched<A[Name], { readonly filterable: true }> extends true
    ? OutputOf<A[Name]>
    : never
  : never

/** Those of the types `V` that have keys for a path to name. */
export type Keyed<V> = V extends readonly unknown[] | Date ? never : V extends object ? V : never

/** The value at a dotted path inside `V`, or `never` if there is no such path. */
export type ValueInside<V, Path> = unknown extends V
  ? Value | readonly Value[]
  : Path extends `${infer Key}.${infer Rest}`
    ? ValueInside<UnderKey<Keyed<V>, Key>, Rest>
    : unknown extends UnderKey<Keyed<V>, Path>
      ? Value | readonly Value[]
      : UnderKey<Keyed<V>, Path>

/** What any member of the union `V` has under a key. */
export type UnderKey<V, Key> = V extends unknown ? (Key extends keyof V ? V[Key] : never) : never

/** The keys of any member of the union `V`. */
export type KeyOf<V> = V extends unknown ? keyof V & string : never

/** The paths inside `V` that could have been meant, at the first key of `Path` that is wrong. */
export type KeysNear<V, Path, Known = KeyOf<Keyed<V>>> = Path extends `${infer Key}.${infer Rest}`
  ? Key extends Known
    ? `${Key}.${KeysNear<UnderKey<Keyed<V>, Key>, Rest>}`
    : `${Known & string}.…`
  : Known & string

/** What `holds` may look for in the arrays among `V`. */
export type ElementOf<V> = unknown extends V
  ? Value
  : V extends readonly (infer Element)[]
    ? unknown extends Element
      ? Value
      : Extract<Element, Value>
    : never
