import type { FieldName, Schema, TypeName, Value } from 'jsonapi-kit'

/** What to spread into the input of a `QueryCommand` or a `ScanCommand`. It is empty if every item matches. */
export interface DynamoFilter {
  FilterExpression?: string
  ExpressionAttributeNames?: Record<string, string>
  ExpressionAttributeValues?: Record<string, unknown>
}

/** How a field is stored in an item. */
export interface DynamoAttribute {
  /** The attribute's name, or the names that lead to it through maps. The default is the field's name. */
  readonly name?: string | readonly string[]
  /** Turns a value of a filter into what the items hold. For a relationship, it gets the id of a member. */
  encode?(value: Value): unknown
}

/** Makes the placeholders for a condition of your own. Put nothing from a request into its text. */
export interface DynamoBuilder<Field extends string = string> {
  /** The path of a field's attribute, such as `#f0`. */
  path(field: Field): string
  /** The placeholder of a value, such as `:f0`. */
  value(value: unknown): string
}

/** The options of {@link dynamoFilter}. */
export interface DynamoOptions<S extends Schema = Schema, T extends TypeName<S> = TypeName<S>> {
  /** The fields that are not stored in the default way. `false` makes a condition on the field a 400. */
  readonly attributes?: { readonly [Field in FieldName<S, T> | 'id']?: DynamoAttribute | false }
  /** Writes the condition of each of the schema's operators. It need not think of empty fields. */
  readonly operators?: {
    readonly [name: string]: (
      path: string,
      args: readonly Value[],
      build: DynamoBuilder<FieldName<S, T> | 'id'>,
    ) => string
  }
  /** Writes the condition of each of the type's named filters. */
  readonly filters?: { readonly [name: string]: (text: string, build: DynamoBuilder<FieldName<S, T> | 'id'>) => string }
}

/** The options, whatever the schema. */
export interface AnyOptions {
  readonly attributes?: { readonly [field: string]: DynamoAttribute | false | undefined }
  readonly operators?: {
    readonly [name: string]: (path: string, args: readonly Value[], build: DynamoBuilder) => string
  }
  readonly filters?: { readonly [name: string]: (text: string, build: DynamoBuilder) => string }
}
