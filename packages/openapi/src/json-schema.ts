import type { JsonSchema } from './types.js'

export const STRING: JsonSchema = { type: 'string' }
export const NULL: JsonSchema = { type: 'null' }

export const constant = (value: string): JsonSchema => ({ type: 'string', const: value })

export const arrayOf = (items: JsonSchema): JsonSchema => ({ type: 'array', items })

export const anyOf = (choices: readonly JsonSchema[]): JsonSchema =>
  choices.length === 1 ? (choices[0] as JsonSchema) : { anyOf: choices }

/** Properties that are `undefined` drop out when the document becomes JSON. */
export const objectOf = (
  properties: { readonly [name: string]: JsonSchema | undefined },
  required: readonly string[] = [],
): JsonSchema => ({ type: 'object', required: required.length ? required : undefined, properties })

const HOLDS_SCHEMAS =
  /^(items|prefixItems|additional(Items|Properties)|unevaluated(Items|Properties)|(any|one|all)Of|not|if|then|else|contains|propertyNames|contentSchema)$/
const NAMES_SCHEMAS = /^(properties|patternProperties|dependentSchemas|\$defs|definitions)$/

/**
 * Changes a schema and each one inside it, the outer ones first. It goes by keyword, since a property may be called
 * `default`, and a default may hold a `$ref`.
 */
export function mapSchemas(schema: JsonSchema, change: (one: JsonSchema) => JsonSchema): JsonSchema {
  const visit = (value: unknown): unknown =>
    Array.isArray(value)
      ? value.map(visit)
      : typeof value === 'object' && value
        ? mapSchemas(value as JsonSchema, change)
        : value
  const entries = Object.entries(change(schema)).map(([keyword, value]) => {
    if (!value || !NAMES_SCHEMAS.test(keyword)) return [keyword, HOLDS_SCHEMAS.test(keyword) ? visit(value) : value]
    return [keyword, Object.fromEntries(Object.entries(value).map(([name, one]) => [name, visit(one)]))]
  })
  return Object.fromEntries(entries)
}
