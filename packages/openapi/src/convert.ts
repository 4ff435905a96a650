import type { StandardJSONSchemaV1 } from '@standard-schema/spec'
import type { Attribute, ResourceType } from 'jsonapi-kit'
import { mapSchemas } from './json-schema.js'
import type { OpenApiOptions } from './options.js'
import type { JsonSchema } from './types.js'

export type Side = 'input' | 'output'

export const DATE: JsonSchema = { type: 'string', format: 'date-time' }
export const BIGINT: JsonSchema = { type: 'string', pattern: '^-?[0-9]+$', examples: ['1'] }

/** JSON Schema has no dates, bigints or transforms, so each library throws unless it is told what to do with them. */
const LIBRARY_OPTIONS: Record<string, Record<string, unknown>> = {
  zod: {
    unrepresentable: 'any',
    override({ zodSchema, jsonSchema }: { zodSchema: { _zod: { def: { type: string } } }; jsonSchema: JsonSchema }) {
      const { type } = zodSchema._zod.def
      // Tools show the minimum as a sample, and that of z.int() is no value that anyone wants.
      if (jsonSchema.minimum === Number.MIN_SAFE_INTEGER && jsonSchema.maximum === Number.MAX_SAFE_INTEGER)
        Object.assign(jsonSchema, { examples: [0], ...jsonSchema })
      if (type === 'date' || type === 'bigint')
        Object.assign(jsonSchema, { ...(type === 'date' ? DATE : BIGINT), ...jsonSchema })
    },
  },
  arktype: { fallback: { date: () => DATE, default: ({ base }: { base: object }) => base } },
}

type Validator = Attribute['validator']

function standard(validator: Validator, side: Side): JsonSchema | undefined {
  const { vendor, jsonSchema }: Partial<StandardJSONSchemaV1.Props> = validator['~standard']
  try {
    return jsonSchema?.[side]({ target: 'draft-2020-12', libraryOptions: LIBRARY_OPTIONS[`${vendor}`] })
  } catch {
    // A library may refuse to describe a validator. The attribute's kind then does.
    return undefined
  }
}

const CLOCK = /\d{4}-\d\d-\d\d|\d{10}/

export const convert = (options: OpenApiOptions, type: ResourceType, attribute: Attribute, side: Side) =>
  convertValidator(options, attribute.validator, side, `${type.name}.${attribute.name}`, attribute.writeOnly)

/**
 * Gives the JSON Schema of a validator, if there is one. That of a `secret` shows no default.
 *
 * A library calls a default that is a function, and writes the result down as if it were a constant. So a default is
 * kept only if a second conversion gives the same, and if it does not look like a reading of the clock.
 */
export function convertValidator(
  options: OpenApiOptions,
  validator: Validator,
  side: Side,
  where: string,
  secret = false,
): JsonSchema | undefined {
  const once = () => {
    try {
      return (options.jsonSchema?.(validator, side) as JsonSchema | undefined) ?? standard(validator, side)
    } catch (cause) {
      throw new TypeError(`The jsonSchema option failed on ${where}: ${cause}`, { cause })
    }
  }
  const first = once()
  if (!first) return undefined
  const defaults: string[] = []
  const asText = (value: unknown) => JSON.stringify(value, (_, one) => (typeof one === 'bigint' ? `${one}` : one))
  const plain = mapSchemas(first, (one) => {
    if ('default' in one) defaults.push(asText(one.default))
    return one
  })
  const checked = defaults.length
    ? mapSchemas(once() as JsonSchema, (one) => {
        if (!('default' in one)) return one
        const earlier = defaults.shift()
        const unwanted = secret || side === 'output'
        return unwanted || earlier !== asText(one.default) || CLOCK.test(earlier) ? { ...one, default: undefined } : one
      })
    : plain
  return JSON.parse(asText(checked))
}
