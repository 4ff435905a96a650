import type { Mistake, NoOtherKeys } from './attribute.js'
import type { ResourceDefinition } from './definition.js'
import type { OutputOf, TargetOf } from './infer.js'

/** What a constraint cannot check, since one part of the definitions names another. It is `unknown` where all is well. */
export type CheckedDefinitions<D> = {
  readonly [T in keyof D]: NoOtherKeys<D[T], ResourceDefinition> &
    (D[T] extends { readonly attributes: infer A }
      ? { readonly attributes: { readonly [K in keyof A]: CheckedComputation<A, A[K], T & string> } }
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

/** `inverse` names a relationship of the target. */
export type CheckedInverse<D, One> = One extends { readonly options: { readonly inverse: infer Name extends string } }
  ? string extends Name
    ? unknown
    : D[TargetOf<One> & keyof D] extends { readonly relationships: { readonly [K in Name]: unknown } }
      ? unknown
      : Mistake<`the inverse ${Name} is not a relationship of ${TargetOf<One>}`>
  : unknown
