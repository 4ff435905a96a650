import { arrayOf } from './json-schema.js'
import type { JsonSchema, OpenApiParameter } from './types.js'

export const query = (name: string, description: string, schema: JsonSchema): OpenApiParameter => ({
  name,
  in: 'query',
  description,
  schema,
})

/** A query parameter whose values have commas between them. */
export const queryList = (
  name: string,
  description: string,
  items: JsonSchema,
  maxItems?: number,
): OpenApiParameter => ({
  ...query(name, description, { ...arrayOf(items), maxItems }),
  style: 'form',
  explode: false,
})

/** A pattern for any of the names. */
export const alternatives = (names: readonly string[]): string =>
  `(${names.map((name) => name.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')).join('|')})`
