import type { Links, Meta } from '../schema/definition.js'
import type {
  AttributesOf,
  Flat,
  IdOf,
  OutputOf,
  PartialMark,
  RelationshipName,
  RelationshipsOf,
  TargetOf,
  TypeName,
} from '../schema/infer.js'
import type { Schema } from '../schema/model.js'
import type { RelationshipObject, ResourceObject } from './types.js'

/**
 * What a deserialized resource has besides its fields. No field's name can start with `$`, and none of these is
 * enumerable, so a spread or `JSON.stringify` sees the fields alone.
 */
export interface ResourceExtras<Related extends string = string> extends PartialMark {
  readonly $links: Links | undefined
  readonly $meta: Meta | undefined
  /** Each relationship object as it came: its links, its meta, and its identifiers with theirs. */
  readonly $relationships: { readonly [Name in Related]?: RelationshipObject }
  /** The resource object as it came, unknown fields included. `undefined` if the document only points to it. */
  readonly $raw: ResourceObject | undefined
}

/** The fields of a {@link Resource}. Each is optional, since a document may leave any of them out. */
export type ResourceFields<S extends Schema, T, New, A = AttributesOf<S, T>, R = RelationshipsOf<S, T>> = {
  -readonly [K in keyof A]?: OutputOf<A[K]>
} & {
  -readonly [K in keyof R]?: R[K] extends { readonly many: true }
    ? Resource<S, TargetOf<R[K]>, New>[]
    : Resource<S, TargetOf<R[K]>, New> | null
}

/**
 * A resource as `deserialize` gives it: flat, with its relationships resolved. For several types it is a union that
 * narrows on `type`. With `New`, it may have a `lid` or nothing in place of its `id`.
 */
export type Resource<S extends Schema, T = TypeName<S>, New = false> = T extends unknown
  ? Flat<
      (New extends true ? { type: T; id?: IdOf<S, T>; lid?: string } : { type: T; id: IdOf<S, T> }) &
        ResourceFields<S, T, New>
    > &
      ResourceExtras<RelationshipName<S, T>>
  : never
