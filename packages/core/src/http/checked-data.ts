import type { PartialMark } from '../schema/infer.js'

// Left to itself, the compiler explains a handler's wrong record by printing the schema once for each type that lies
// around it: the function, the promise, the response and the list. So `ok` and its kin learn what the handler must
// return, and refuse their own argument, with a sentence for its type.

/** Wraps a type, so that a union is compared as a whole. */
export type Whole<T> = { value: T }

/** The members of a list, or the value itself. */
export type RowOf<Data> = Data extends readonly (infer Row)[] ? Row : Data

/** A sentence for each field of the record `Wanted` that `Row` lacks or has wrong. */
export type FieldFaults<Row, Wanted> = {
  [K in keyof Wanted & string]: K extends keyof Row
    ? Pick<Row, K> extends Pick<Wanted, K>
      ? never
      : `${K} has the wrong type`
    : Row extends PartialMark
      ? never
      : Record<never, never> extends Pick<Wanted, K>
        ? never
        : `${K} is missing`
}[keyof Wanted & string]

/** Of the records `Wanted`, the whole ones that `Row` may be meant as: by its `type`, or else by a field in common. */
export type Meant<Row, Wanted, All = Exclude<Extract<Wanted, object>, PartialMark>, Each = All> = Each extends unknown
  ? [All] extends [Each]
    ? Each
    : [Row, Each] extends [{ type: infer Given }, { type: infer Name }]
      ? Name extends Given
        ? Each
        : never
      : [Exclude<keyof Row & keyof Each, 'id'>] extends [never]
        ? never
        : Each
  : never

/** The faults of each of the records `Row` that is none of `Wanted`. */
export type RowFaults<Row, Wanted> = Row extends Wanted
  ? never
  : Row extends object
    ? Meant<Row, Wanted> extends infer Each
      ? Each extends unknown
        ? FieldFaults<Row, Each>
        : never
      : never
    : never

/** Says why `Data` is not `Wanted`. */
export type Faults<Data, Wanted, Fields = RowFaults<RowOf<Data>, RowOf<Wanted>>> = [Fields] extends [never]
  ? Data extends Wanted
    ? never
    : Data extends null | undefined
      ? `the data cannot be ${Data}`
      : [Wanted] extends [readonly unknown[]]
        ? 'the data must be a list of this type of resource'
        : 'the data must be one resource of this type'
  : Fields

/** One member of a union. With several, the compiler would look inside a literal argument, and lose the sentence. */
export type OneOf<Union> = (Union extends unknown ? (take: () => Union) => void : never) extends (
  take: infer All,
) => void
  ? All extends () => infer Last
    ? Last
    : never
  : never

/**
 * `Data` if the handler may return it, and otherwise its faults.
 *
 * In generic code the condition stays open. The compiler then ignores a branch that is `any`, takes `open`, and so
 * checks the argument against `Wanted` in its usual way. Once the condition is false, `any` picks the other member.
 */
export type CheckedData<Data, Wanted> =
  Whole<Data> extends Whole<Wanted>
    ? Data
    : { open: NoInfer<Wanted>; [wrong: number]: OneOf<Faults<Data, Wanted>> }[Whole<Data> extends Whole<Wanted>
        ? 'open'
        : // biome-ignore lint/suspicious/noExplicitAny: no other type is left out of an open condition
          any]
