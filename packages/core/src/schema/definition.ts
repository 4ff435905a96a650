import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { AttributeDefinition, Kind } from './attribute.js'
import type { Id, IdCodec, IdKind } from './ids.js'
import type { RelationshipDefinition } from './relationship.js'

/** The shape of one resource type. */
export interface ResourceDefinition<Target = string> {
  /** The `type` in documents, when it is not the definition's key. */
  readonly name?: string
  /** Its URL below the mount, such as `people` or `node/article`, when that is not its name on the wire. */
  readonly path?: string
  /** What ids are in the application. The default is `string`. */
  readonly id?: IdKind | IdCodec<string> | IdCodec<number> | IdCodec<bigint>
  /** Whether a create may, or must, bring its own id. By default one is 403. */
  readonly clientIds?: boolean | 'required'
  /** A read-only date or boolean, such as `deletedAt`. A delete sets it, and the row is then absent from the API. */
  readonly softDelete?: string
  readonly attributes?: { readonly [name: string]: StandardSchemaV1 | AttributeDefinition }
  readonly relationships?: { readonly [name: string]: RelationshipDefinition<Target> }
}

/** The first argument of `defineSchema`: each type's shape, by name. */
export type Definitions = { readonly [type: string]: ResourceDefinition }

/** Free-form information at any level of a document. */
export type Meta = { readonly [name: string]: unknown }

/** A link with more than its URL. */
export interface LinkObject {
  readonly href: string
  readonly rel?: string
  readonly describedby?: Link
  readonly title?: string
  readonly type?: string
  readonly hreflang?: string | readonly string[]
  readonly meta?: Meta
}

/** A URL, a link object, or `null` for a link that does not exist. */
export type Link = string | LinkObject | null

/** Links by name. */
export type Links = { readonly [name: string]: Link | undefined }

/** A value in a filter or a cursor, already converted to its field's kind. */
export type Value = string | number | boolean | bigint | Date

/** The three ways to page: `page[number]`, `page[offset]`, or the cursor pagination profile. */
export type PageStyle = 'number' | 'offset' | 'cursor'

/** How a type's collections are paged. */
export interface PageOptions {
  /** The size when the request names none. The default is 25. */
  readonly size?: number
  /** The default is the `pageSize` limit. */
  readonly maxSize?: number
  /** The styles on offer, the default one first. All three by default, starting with `number`. */
  readonly styles?: readonly PageStyle[]
  /** `false` saves the count that `meta.total` needs. */
  readonly total?: boolean
}

/** A dotted path that starts with one of these relationships. The rest of it is checked at start-up. */
export type PathFrom<Related extends string> = Related | `${Related}${'.' | ':'}${string}`

/** A key of a sort, ascending or descending. */
export type Signed<Key extends string> = `${'' | '-'}${Key}`

/** Which paths `include` may name, and those that apply when a request has no `include`. */
export interface IncludeOptions<Related extends string = string> {
  /** Each path also allows its own beginnings. By default every path is allowed. */
  readonly allow?: readonly PathFrom<Related>[]
  readonly default?: readonly PathFrom<Related>[]
}

/** A filter of the application's own, such as `filter[search]=x`. */
export interface NamedFilter<Row = AnyRecord, Field = string> {
  /** The attributes that `test` reads. A caller who may not read one of them gets a 403. */
  readonly reads: readonly Field[]
  test(record: Row, value: string): boolean
}

/** A filter operator of the application's own, such as `size(tags,gt,5)`. */
export interface Operator {
  /** The kinds of field that it applies to. */
  readonly on: readonly (Kind | 'toMany')[]
  /** Its arguments after the field: each a kind, or a list of the words allowed. */
  readonly args?: readonly (Exclude<Kind, 'enum' | 'json'> | readonly string[])[]
  /** Gets an attribute's value, which is never `null`, or `{ id }` for each member of a to-many that the caller may read. */
  test(value: unknown, args: readonly Value[]): boolean
}

/** Links and meta that are computed from a record. */
export interface Decorations<Row = AnyRecord> {
  /** Added to the generated links, and wins over them. */
  links?(record: Row): Links | undefined
  meta?(record: Row): Meta | undefined
}

/** What a relationship object carries besides its linkage. */
export interface RelationshipDecorations<Row = AnyRecord> extends Decorations<Row> {
  /** Gives the `meta` of one identifier in the linkage. */
  identifierMeta?(member: { readonly type: string; readonly id: Id }, record: Row): Meta | undefined
}

/** How one type behaves, as opposed to its shape. Names are those of the records, not of the wire. */
export interface ResourceOptions<Row = AnyRecord, Field extends string = string, Related extends string = string>
  extends Decorations<Row> {
  /** The order when a request asks for none, such as `['-createdAt']`. */
  readonly sort?: readonly Signed<'id' | Field | PathFrom<Related>>[]
  readonly page?: PageOptions
  readonly include?: IncludeOptions<Related>
  readonly filters?: { readonly [name: string]: NamedFilter<Row, Field> }
  readonly relationships?: { readonly [Name in Related]?: RelationshipDecorations<Row> }
}

/** A record of any type, as code that is not tied to one schema sees it. */
export type AnyRecord = { readonly [field: string]: unknown }
