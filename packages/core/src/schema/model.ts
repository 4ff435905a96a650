import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { AttributeOptions, Format, Kind } from './attribute.js'
import type { Definitions, Operator, ResourceOptions } from './definition.js'
import type { IdCodec } from './ids.js'
import type { OnDelete } from './relationship.js'

/** What attributes and relationships share once a schema is defined. */
export interface FieldBase {
  /** The key in records, inputs and queries. */
  readonly name: string
  /** The name in documents and URLs. */
  readonly wireName: string
  readonly readOnly: boolean
  readonly createOnly: boolean
  /** A create must give it. */
  readonly required: boolean
  readonly filterable: boolean
  readonly sortable: boolean
}

/** An attribute of a defined schema. */
export interface Attribute extends FieldBase, Pick<AttributeOptions, 'compute' | 'encode' | 'decode'> {
  readonly kind: Kind
  readonly format?: Format | undefined
  /** Says how to make the kind known, if it is `json` only because the validator does not reveal it. */
  readonly unknownKind?: string | undefined
  readonly validator: StandardSchemaV1
  /** The values of an enum, where the validator reveals them. */
  readonly values: readonly string[] | undefined
  /** The validator takes a date or a bigint as text, and converts it itself. */
  readonly takesText: boolean
  /** A record may lack it. */
  readonly optional: boolean
  readonly writeOnly: boolean
  readonly omitEmpty: boolean
  /** The stored attributes that its value comes from: itself, unless it is computed, a count or a sum. */
  readonly reads: readonly string[]
  /** It is sent only when `fields` names it. */
  readonly onRequest?: boolean
  /** It is JSON, and filters may look inside it. */
  readonly filterableInside?: boolean
  /** What it counts or sums. No store holds such a value. */
  readonly aggregate?: Aggregate | undefined
}

/** The `count` or the `sum` of an attribute, resolved. */
export interface Aggregate {
  readonly relationship: Relationship
  /** The types of member that count: all of the relationship's, or the one that is named as in `media:videos`. */
  readonly targets: readonly ResourceType[]
  /** The members' attribute that a sum adds up. A count has none. */
  readonly summed: string | undefined
}

/** A relationship of a defined schema. */
export interface Relationship extends FieldBase {
  readonly kind: 'relationship'
  /** The type that declares it. */
  readonly parent: ResourceType
  /** Its place in `parent.relationships`. */
  readonly index: number
  readonly targets: readonly ResourceType[]
  /** The one target, unless it is polymorphic. */
  readonly target: ResourceType | undefined
  readonly many: boolean
  readonly ordered: boolean
  /** Its linkage is sent without being included: true of every to-one. */
  readonly linkage: boolean
  /** A PATCH of the resource may replace it: true of every to-one. */
  readonly replace: boolean
  readonly omitEmpty?: boolean
  /** The key under which records may hold the id of a to-one's target. */
  readonly key?: string | undefined
  /** What deleting its target does, if the schema states it. */
  readonly onDelete?: OnDelete | undefined
  /** The relationship that holds the link, if this one only mirrors it. */
  readonly owner: Relationship | undefined
  /** The relationships that mirror this one, at most one for each target. */
  readonly mirrors: readonly Relationship[]
}

/** An attribute or a relationship. Narrow it on `kind`. */
export type Field = Attribute | Relationship

/** A resource type of a defined schema, as stores and tools read it. */
export interface ResourceType {
  readonly name: string
  readonly wireName: string
  /** The URL of its collection below the mount, not percent-encoded, and with no slash at either end. */
  readonly path: string
  readonly id: IdCodec
  readonly clientIds: boolean | 'required'
  /** The attribute that a delete sets, if rows are kept. */
  readonly softDelete?: Attribute | undefined
  readonly attributes: readonly Attribute[]
  readonly relationships: readonly Relationship[]
  readonly fields: ReadonlyMap<string, Field>
  readonly wireFields: ReadonlyMap<string, Field>
  readonly options: ResourceOptions
}

/** What `defineSchema` returns. Every other part of the kit takes its types and its rules from here. */
export interface Schema<D = Definitions> {
  readonly definitions: D
  readonly types: ReadonlyMap<string, ResourceType>
  readonly wireTypes: ReadonlyMap<string, ResourceType>
  /** The types by their `path`. */
  readonly paths: ReadonlyMap<string, ResourceType>
  /** With `any`, names on the wire need not be legal in JSON:API. */
  readonly memberNames?: 'allowed' | 'any'
  readonly operators: ReadonlyMap<string, Operator>
  /** `false` if an update may repeat a stored value that its validator refuses. */
  readonly validateUnchanged?: boolean
  /** The kinds of Zod 3's validators are read. */
  readonly zod3?: boolean
  /** Gets a type by its name, or throws an error that lists the types. */
  type(name: string): ResourceType
  /** Writes the name of an action, a named filter or an operator in the schema's case. */
  wireName(name: string): string
}
