import type { Filter, ResourceType, Schema, TypeName } from 'jsonapi-kit'
import { checkKeys, isObject, mistake } from 'jsonapi-kit/internal'
import type { AnyOptions, DynamoFilter, DynamoOptions } from './options.js'
import { Placeholders } from './placeholders.js'
import { refuse } from './refuse.js'
import { Translator } from './translate.js'

// DynamoDB's limits on one expression.
const MOST_BYTES = 4096
const MOST_OPERATORS = 300
const OPERATOR = /<>|[<>]=?|=|\b(?:AND|OR|NOT|IN|BETWEEN)\b|\w\(/gi

/**
 * Turns a filter into a `FilterExpression` with its names and values, for the AWS SDK's document client. It throws a
 * 400 for what DynamoDB cannot do, and never leaves a condition out.
 *
 * @example
 * ```ts
 * const { Items } = await documents.scan({ TableName: 'articles', ...dynamoFilter(schema, 'articles', query.filter) })
 * ```
 */
export function dynamoFilter<S extends Schema, T extends TypeName<S>>(
  schema: S,
  type: T,
  filter: Filter | undefined,
  options: DynamoOptions<S, NoInfer<T>> = {},
): DynamoFilter {
  const [resourceType, given] = [schema.type(type), options as AnyOptions]
  checkOptions(schema, resourceType, given)
  const placeholders = new Placeholders()
  const condition = !filter || new Translator(schema, resourceType, given, placeholders).condition(filter)
  if (condition === true) return {}
  if (condition === false) {
    // Any name will do, except that of a key, which a Query's filter may not have.
    const path = placeholders.path(['jsonapi-kit:nothing'])
    return placeholders.finish(`attribute_exists(${path}) AND attribute_not_exists(${path})`)
  }
  const { text } = condition
  if (text.length > MOST_BYTES || (text.match(OPERATOR)?.length ?? 0) > MOST_OPERATORS)
    refuse('it has too many conditions or values')
  return placeholders.finish(text)
}

function checkOptions(schema: Schema, type: ResourceType, options: AnyOptions): void {
  const { attributes = {}, operators = {}, filters = {} } = options
  checkKeys(options, ['attributes', 'operators', 'filters'], 'an option of dynamoFilter')
  checkKeys(attributes, ['id', ...type.fields.keys()], `a field of ${type.name}`)
  checkKeys(operators, [...schema.operators.keys()], 'an operator of the schema')
  checkKeys(filters, Object.keys(type.options.filters ?? {}), `a named filter of ${type.name}`)
  for (const [field, given] of Object.entries(attributes)) {
    if (given === false || given === undefined) continue
    if (!isObject(given))
      mistake('dynamoFilter', `attributes.${field} must be false, or an object such as { name: 'a' }.`)
    checkKeys(given, ['name', 'encode'], `an option of the attribute ${field}`)
  }
}
