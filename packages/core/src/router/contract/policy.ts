import type { Filter } from '../../query/filter.js'
import type { Where } from '../../query/where.js'
import type { FieldName, RecordOf, TypeName } from '../../schema/infer.js'
import type { Schema } from '../../schema/model.js'

/** What a rule is given. */
export interface RuleContext<S extends Schema, T, State> {
  readonly state: State
  /** The filter builders for the policy's type. */
  readonly where: Where<S, T>
}

/**
 * Which rows a caller may read or write: all, none, or those that meet a filter. A function may also throw an error, such
 * as `unauthorized()`. It is synchronous: fetch what it needs in the mux's `state`.
 */
export type Rule<S extends Schema, T, State> = boolean | ((context: RuleContext<S, T, State>) => boolean | Filter)

/** Whether a caller may read or write one field. */
export type FieldRule<State> = boolean | ((context: { readonly state: State }) => boolean)

/**
 * The compiler types the result of an inline `assign` before it has inferred the schema, and would widen `'users'` to
 * `string`. Until then this tells it that literals matter, at any depth. For a known schema it is `never`.
 */
export type KeepLiterals<S extends Schema> = S extends Schema ? (string extends TypeName<S> ? Literals : never) : never

/** Any value made of literal types. */
export type Literals = '' | 0 | true | readonly Literals[] | { readonly [name: string]: Literals }

/**
 * What callers may do with one type. A write with no rule is refused.
 *
 * @example
 * ```ts
 * const articles: Policy<typeof schema, 'articles', { userId: string }> = {
 *   read: ({ where }) => where.eq('status', 'published'),
 *   write: ({ state, where }) => where.eq('author', state.userId),
 * }
 * ```
 */
export interface Policy<S extends Schema, T extends TypeName<S>, State = unknown> {
  /** The rows that exist for the caller, on every path. */
  readonly read: Rule<S, T, State>
  /** The rule for whichever of `create`, `update` and `delete` has none of its own. */
  readonly write?: Rule<S, T, State>
  /** The new row must meet it. */
  readonly create?: Rule<S, T, State>
  /** The row must meet it before and after the write. */
  readonly update?: Rule<S, T, State>
  /** The row must meet it. */
  readonly delete?: Rule<S, T, State>
  /** With `softDelete`: the deleted rows that a filter on the stamp finds. They must also meet `read`. By default, none. */
  readonly readDeleted?: Rule<S, T, State>
  /** With `softDelete`: the deleted rows that may be restored. They must also meet `read`. By default, none. */
  readonly restore?: Rule<S, T, State>
  /** Values that every create gets, whatever the client sent: its tenant or its owner, say. */
  readonly assign?: (context: { readonly state: State }) => Partial<Omit<RecordOf<S, T>, 'id'>> | KeepLiterals<S>
  /** Fields that not every caller may read or write. One that cannot be read cannot be written either. */
  readonly fields?: {
    readonly [Name in FieldName<S, T>]?: { readonly read?: FieldRule<State>; readonly write?: FieldRule<State> }
  }
  /** Who may run each action, and on which rows. A name that the collection and its resources share can have two rules. */
  readonly actions?: {
    readonly [name: string]:
      | Rule<S, T, State>
      | { readonly collection: FieldRule<State>; readonly resource: Rule<S, T, State> }
  }
}

/** A policy for every type of a schema. */
export type Policies<S extends Schema, State = unknown> = { readonly [T in TypeName<S>]: Policy<S, T, State> }
