import type { OneOf, RowFaults, RowOf, Whole } from '../../http/checked-data.js'

// `find` and `load` return their records with no `ok` to refuse them, and the compiler would explain a wrong one at great
// length. So `handle` learns these functions, and where one has a wrong record, asks for a sentence in its place.

/** The members of what `load` gives, in either of its forms. Those of `find` are its records. */
type ValuesOf<Result> = Result extends readonly (infer Value)[]
  ? Value
  : Result extends { readonly values: readonly (infer Value)[] }
    ? Value
    : never

/** The records that a `find` or a `load` gives. */
type RecordsOf<Fetch> = Fetch extends (context: never) => infer Result ? RowOf<ValuesOf<Awaited<Result>>> : never

/** A sentence for each wrong field in the records of the function `Given`. One that fits `Wanted` has none. */
type FetchFaults<Given, Wanted> =
  Whole<Given> extends Whole<Wanted> ? never : RowFaults<RecordsOf<Given>, RecordsOf<Wanted>>

/** A member of a type that may be `undefined`, or lack it. */
type At<Holder, Key> = NonNullable<Holder>[Key & keyof NonNullable<Holder>]

/** The faults of each relationship's `load`. */
type LoadFaults<Loads, Relationships> = {
  [Name in keyof Loads]-?: FetchFaults<Loads[Name], At<At<Relationships, Name>, 'load'>>
}

/** `Holder`, with one of the sentences in the place of its member `Key`, if there are any. */
type Refusing<Holder, Key, Sentences> = {
  [K in keyof Holder]: K extends Key ? ([Sentences] extends [never] ? Holder[K] : OneOf<Sentences>) : Holder[K]
}

/** The handlers `Wanted`, with sentences in the place of each function that has faults. */
type Refused<Wanted, OfFind, OfLoads, Relationships = NonNullable<At<Wanted, 'relationships'>>> = {
  [K in keyof Wanted]: K extends 'relationships'
    ? { [Name in keyof Relationships]: Refusing<NonNullable<Relationships[Name]>, 'load', At<OfLoads, Name>> }
    : Refusing<Wanted, 'find', OfFind>[K]
}

/** `Wanted`, unless there are faults. For generic code it is built like `CheckedData`. */
type Judged<Wanted, OfFind, OfLoads, Faults = OfFind | OfLoads[keyof OfLoads]> = [Faults] extends [never]
  ? Wanted
  : { open: Wanted; [wrong: number]: Refused<Wanted, OfFind, OfLoads> }[[Faults] extends [never]
      ? 'open'
      : // biome-ignore lint/suspicious/noExplicitAny: no other type is left out of an open condition
        any]

/** Where the compiler learns `Find` and `Loads`. It is a branch that is never taken, so it admits no misspelt key. */
type Learning<Find, Loads> = {
  find?: Find
  relationships?: { [Name in keyof Loads]: { load?: Loads[Name] } }
}

/**
 * What `handle` takes: the handlers `Wanted`, or in the place of a `find` or a `load` with a wrong record, a sentence that
 * names the field. It is public only for declaration files. To type your own handlers, use `ResourceHandler`.
 */
export type CheckedHandler<Wanted, Find, Loads> = [unknown, unknown] extends [Find, Loads]
  ? Wanted
  : [Loads | null] extends [never]
    ? Wanted & Learning<Find, Loads>
    : NoInfer<Judged<Wanted, FetchFaults<Find, At<Wanted, 'find'>>, LoadFaults<Loads, At<Wanted, 'relationships'>>>>
