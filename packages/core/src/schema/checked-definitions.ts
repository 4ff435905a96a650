import type { Mistake, NoOtherKeys } from './attribute.js'
import type { ResourceDefinition } from './definition.js'
import type { OutputOf, TargetOf } from './infer.js'

/** What a constraint cannot check, since one part of the definitions names another. It is `unknown` where all is well. */
export type CheckedDefinitions<D> = {
  readonly [T in keyof D]: NoOtherKeys<D[T], ResourceDefinition> &
    CheckedStamp<D[T], T & string> &
    (D[T] extends { readonly attributes: infer A }
      ? {
          readonly attributes: {
            readonly [K in keyof A]: CheckedComputation<A, A[K], T & string> & CheckedAggregate<D, T, A[K]>
          }
        }
      : unknown) &
    (D[T] extends { readonly relationships: infer R }
      ? { readonly relationships: { readonly [K in keyof R]: CheckedInverse<D, R[K]> } }
      : unknown)
}

/** `reads` names attributes, and an annotated `compute` takes those attributes as they are. */
export type CheckedComputation<A, One, T extends string> = One extends {
  readonly options: { readonly reads: readonly (infer Read extends string)[]; compute(record: infer Row): unknown }
}
  ? string extends Read
    ? unknown
    : [Read] extends [keyof A]
      ? { [K in Read | 'id']: K extends keyof A ? OutputOf<A[K]> : never } extends Row
        ? unknown
        : Mistake<'the parameter of compute does not match the attributes in reads'>
      : Mistake<`${Exclude<Read, keyof A>} in reads is not an attribute of ${T}`>
  : unknown

/** `count` names a to-many, and `sum` an attribute of its members. */
export type CheckedAggregate<D, T extends keyof D, One> = One extends { readonly options: infer Options }
  ? Options extends { readonly count: infer Step extends string }
    ? CheckedMembers<D, T, Step, never>
    : Options extends { readonly sum: `${infer Step}.${infer Name}` }
      ? CheckedMembers<D, T, Step, Name>
      : unknown
  : unknown

/** `Step` leads from `T` to many members, and each of their types has the attribute `Name`, if there is one. */
export type CheckedMembers<D, T extends keyof D, Step extends string, Name extends string> = string extends Step
  ? unknown
  : (Step extends `${infer Own}:${infer Only}` ? [Own, Only] : [Step, string]) extends [
        infer Own extends string,
        infer Only,
      ]
    ? D[T] extends { readonly relationships: { readonly [K in Own]: infer R extends { readonly many: true } } }
      ? [D[Extract<TargetOf<R>, Only> & keyof D]] extends [
          [Name] extends [never] ? unknown : { readonly attributes: { readonly [K in Name]: unknown } },
        ]
        ? unknown
        : Mistake<`${Name} is not an attribute of the members of ${Own}`>
      : Mistake<`${Own} is not a to-many of ${T & string}`>
    : unknown

/** `softDelete` names an attribute. */
export type CheckedStamp<One, T extends string> = One extends { readonly softDelete: infer Name extends string }
  ? string extends Name
    ? unknown
    : One extends { readonly attributes: { readonly [K in Name]: unknown } }
      ? unknown
      : Mistake<`${Name} in softDelete is not an attribute of ${T}`>
  : unknown

/** `inverse` names a relationship of the target. */
export type CheckedInverse<D, One> = One extends { readonly options: { readonly inverse: infer Name extends string } }
  ? string extends Name
    ? unknown
    : D[TargetOf<One> & keyof D] extends { readonly relationships: { readonly [K in Name]: unknown } }
      ? unknown
      : Mistake<`the inverse ${Name} is not a relationship of ${TargetOf<One>}`>
  : unknown
