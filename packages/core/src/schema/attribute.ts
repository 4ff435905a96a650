import type { StandardSchemaV1 } from '@standard-schema/spec'

/** What an attribute holds. It decides how values travel, and how they are filtered and sorted. */
export type Kind = 'text' | 'number' | 'boolean' | 'date' | 'bigint' | 'enum' | 'json'

/** Refines text: an exact decimal (`"12.50"`), a day with no time (`"2024-05-06"`), or bytes in base64. */
export type Format = 'decimal' | 'day' | 'bytes'

/** The switches that attributes and relationships share. */
export interface FieldOptions {
  /** The name in documents and URLs, when it is not the record's key. */
  readonly name?: string
  /** Clients cannot write it. Any value that they send is ignored, changed or not, unless the mux is `strict`. */
  readonly readOnly?: boolean
  /** Clients set it on create. An update that changes it is 403. */
  readonly createOnly?: boolean
  /** Leaves the field out of documents when it is `null`, `''` or `[]`. */
  readonly omitEmpty?: boolean
  /**
   * Whether `filter` may name it. On by default, but for JSON, write-only, computed and encoded attributes. On JSON, `true`
   * lets filters look inside it.
   */
  readonly filterable?: boolean
  /** Whether `sort` may name it. The default is that of `filterable`. */
  readonly sortable?: boolean
}

/** The switches of {@link attribute}. */
export interface AttributeOptions<Value = unknown> extends FieldOptions {
  /** Needed only where the validator does not reveal it, as after a transform. The fallback is `json`. */
  readonly kind?: Kind
  /** Says what a text stands for, so that it is checked, compared and stored as that. Records hold the text. */
  readonly format?: Format
  /** Accepted in writes, and never sent, filtered or sorted: a password, say. */
  readonly writeOnly?: boolean
  /** It is sent only when `fields` names it: a long text, say, or a count that is seldom wanted. */
  readonly onRequest?: boolean
  /** Makes it the number of a to-many's members that the caller may read, such as `'comments'`. It is read-only. */
  readonly count?: string
  /** Makes it the sum of an attribute of those members, such as `'lines.amount'`. It is read-only. */
  readonly sum?: string
  /** The attributes that `compute` reads. A caller who may not read one of them does not get the result. */
  readonly reads?: readonly string[]
  /**
   * Derives the value from the record, which then need not hold it. The attribute is read-only. Annotate the parameter
   * to have its fields typed: `defineSchema` checks the annotation.
   */
  compute?(record: { readonly [field: string]: unknown }): Value
  /** Turns a value other than `null` into the JSON that is sent. */
  encode?(value: NonNullable<Value>): unknown
  /** Turns JSON other than `null` into what the validator takes. Throw to refuse it. */
  decode?(json: unknown): unknown
}

/** A validator with switches, as {@link attribute} returns it. */
export interface AttributeDefinition<Validator = StandardSchemaV1, Options = unknown> {
  readonly validator: Validator
  readonly options: Options
}

/** A type that nothing has. The compiler prints its message, where `never` would explain nothing. */
export interface Mistake<Message> {
  readonly '~mistake': Message
}

/** Refuses each key of `Given` that `Known` lacks, since a constraint alone accepts misspelt keys. */
export type NoOtherKeys<Given, Known> = {
  readonly [K in Exclude<keyof Given, keyof Known>]: Mistake<`${K & string} is not an option here`>
}

/**
 * Adds switches to an attribute's validator.
 *
 * @example
 * ```ts
 * attribute(z.string().min(12), { writeOnly: true })
 * attribute(z.number(), { count: 'comments' })
 * attribute(z.string(), { reads: ['first', 'last'], compute: ({ first, last }) => `${first} ${last}` })
 * ```
 */
export function attribute<
  Validator extends StandardSchemaV1,
  const Options extends AttributeOptions<StandardSchemaV1.InferOutput<Validator>>,
>(
  validator: Validator,
  options: Options & NoOtherKeys<Options, AttributeOptions>,
): AttributeDefinition<Validator, Options> {
  return { validator, options }
}
