import type { FieldOptions, NoOtherKeys } from './attribute.js'

/** What deleting the target of a to-one does: it is refused, it empties the to-one, or it deletes that record too. */
export type OnDelete = 'restrict' | 'clear' | 'cascade'

/** The switches of {@link toOne}. */
export interface ToOneOptions extends FieldOptions {
  /** The key under which records hold the target's id, such as `authorId`. A value under the to-one's own name wins. */
  readonly key?: string
  /** It is never empty: a create must give it, and its target cannot be deleted. */
  readonly required?: boolean
  /** Only for the side that owns the link. The default is `restrict` if it is required, and otherwise `clear`. */
  readonly onDelete?: OnDelete
  /** The target's relationship that this one mirrors. In a one-to-one, that other side owns the link. */
  readonly inverse?: string
}

/** The switches of {@link toMany}. */
export interface ToManyOptions extends Omit<FieldOptions, 'sortable'> {
  /** The target's relationship that this one mirrors. That other side owns the link. */
  readonly inverse?: string
  /** Sends the members' identifiers even when the relationship is not included. Implies `replace`. */
  readonly linkage?: boolean
  /** Lets a PATCH of the resource replace the members, with store handlers. */
  readonly replace?: boolean
  /** Stores keep the members in the order in which they were given. */
  readonly ordered?: boolean
}

/** A relationship, as {@link toOne} and {@link toMany} return it. */
export interface RelationshipDefinition<Target = string, Many = boolean, Options = unknown> {
  readonly targets: readonly Target[]
  readonly many: Many
  readonly options: Options
}

/**
 * Declares a relationship to at most one resource. Several targets make it polymorphic.
 *
 * @example
 * ```ts
 * toOne('people', { required: true })
 * ```
 */
export function toOne<const Target extends string, const Options extends ToOneOptions = Record<never, never>>(
  target: Target | readonly Target[],
  options?: Options & NoOtherKeys<Options, ToOneOptions>,
): RelationshipDefinition<NoInfer<Target>, false, NoInfer<Options>> {
  return { targets: [target].flat() as Target[], many: false, options: options ?? ({} as Options) }
}

/**
 * Declares a relationship to any number of resources. Several targets make it polymorphic.
 *
 * @example
 * ```ts
 * toMany('comments', { inverse: 'article' })
 * toMany(['images', 'videos'], { ordered: true })
 * ```
 */
export function toMany<const Target extends string, const Options extends ToManyOptions = Record<never, never>>(
  target: Target | readonly Target[],
  options?: Options & NoOtherKeys<Options, ToManyOptions>,
): RelationshipDefinition<NoInfer<Target>, true, NoInfer<Options>> {
  return { targets: [target].flat() as Target[], many: true, options: options ?? ({} as Options) }
}
