import { isDeepStrictEqual } from 'node:util'
import type { Components } from './components.js'
import { mapSchemas } from './json-schema.js'
import type { JsonSchema } from './types.js'

/** Whether a schema spells out "any JSON" by referring to itself, as `z.json()` does. */
const isAnyJson = ({ anyOf }: JsonSchema, $ref: string): boolean =>
  isDeepStrictEqual(anyOf, [
    ...['string', 'number', 'boolean', 'null'].map((type) => ({ type })),
    { type: 'array', items: { $ref } },
    { type: 'object', propertyNames: { type: 'string' }, additionalProperties: { $ref } },
  ])

/**
 * Makes a validator's schema fit into the document, where `#` is no longer its own root: whatever it refers to becomes
 * a component. "Any JSON" becomes the empty schema, since TypeScript refuses the types that are generated from the
 * recursive one.
 */
export function embed(schemas: Components<JsonSchema>, words: readonly string[], source: JsonSchema): JsonSchema {
  const { $schema: _a, $id: _b, $defs, definitions, ...root } = source
  const named = new Map(
    Object.entries({ ...(definitions as object), ...($defs as object) } as Record<string, JsonSchema>),
  )
  const everything = JSON.stringify([...named])
  const needsRoot = /"\$ref":"#(?!\/(\$defs|definitions)\/)/.test(everything)

  const relocate = (schema: JsonSchema): JsonSchema =>
    // `readOnly` is a frozen value to a validator, but to OpenAPI it is one that a request must not hold.
    mapSchemas(schema, ({ readOnly: _, $ref, ...rest }) => {
      if (typeof $ref !== 'string' || !$ref.startsWith('#')) return $ref ? { $ref, ...rest } : rest
      const [, segment, below] = /^#(?:\/(?:\$defs|definitions)\/([^/]+))?(.*)$/.exec($ref) as string[]
      const name = segment?.replaceAll('~1', '/').replaceAll('~0', '~')
      const target = name === undefined ? root : (named.get(name) ?? named.get(decodeURIComponent(name)) ?? {})
      if (isAnyJson(target, $ref)) return { description: target.description, ...rest }
      const key = `${name} ${everything} ${name === undefined || needsRoot ? JSON.stringify(root) : ''}`
      const anonymous = name === undefined || /^(__schema)?\d+$/.test(name)
      const component = schemas.refer(anonymous ? [...words, 'value'] : [name], () => relocate(target), key)
      return { $ref: component.$ref + below, ...rest }
    })
  return relocate(isAnyJson(root, '#') ? { ...root, anyOf: undefined } : root)
}
