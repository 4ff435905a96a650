import type { Attribute, Format, Kind, ResourceType } from 'jsonapi-kit'
import { allowsNull } from 'jsonapi-kit/internal'
import { BIGINT, convert, DATE, type Side } from './convert.js'
import { embed } from './embed.js'
import { NULL, STRING } from './json-schema.js'
import type { Scope } from './scope.js'
import type { JsonSchema } from './types.js'

/** Where a resource object stands. */
export type Use = 'response' | 'create' | 'update'

const OF_KIND: Record<Kind, JsonSchema> = {
  text: STRING,
  enum: STRING,
  number: { type: 'number' },
  boolean: { type: 'boolean' },
  date: DATE,
  bigint: BIGINT,
  json: {},
}

/** Tools cannot make up an example of a format that they do not know. */
const OF_FORMAT: Record<Format, JsonSchema> = {
  decimal: { format: 'decimal', examples: ['12.50'] },
  day: { format: 'date' },
  bytes: { format: 'byte', contentEncoding: 'base64', examples: ['AQI='] },
}

/** What a value of the attribute's kind is on the wire, `null` aside. */
export const ofKind = ({ kind, format, values }: Pick<Attribute, 'kind'> & Partial<Attribute>): JsonSchema =>
  values ? { type: 'string', enum: values } : { ...OF_KIND[kind], ...(format && OF_FORMAT[format]) }

/** Adds a format to each string of a schema. The validator's own examples stay. */
function withFormat(schema: JsonSchema, format: JsonSchema): JsonSchema {
  const branches = branchesOf(schema)
  if (branches) return { ...schema, anyOf: branches.map((branch) => withFormat(branch, format)) }
  return schema.type === 'null' ? schema : { ...schema, ...format, examples: schema.examples ?? format.examples }
}

function notesOf({ title, description, deprecated }: JsonSchema): JsonSchema {
  return { title, description, deprecated }
}

const branchesOf = (schema: JsonSchema) => (schema.anyOf ?? schema.oneOf) as readonly JsonSchema[] | undefined

const isOpen = (schema: JsonSchema) =>
  ['type', '$ref', 'enum', 'const', 'anyOf', 'oneOf', 'allOf'].every((keyword) => schema[keyword] === undefined)

/** Puts the kind wherever the validator's schema is silent, or speaks of a value that does not travel as it is. */
function withKind(schema: JsonSchema, kind: JsonSchema, converted: boolean): JsonSchema {
  const branches = branchesOf(schema)
  if (branches)
    return { ...schema, oneOf: undefined, anyOf: branches.map((branch) => withKind(branch, kind, converted)) }
  if (schema.type === 'null' || !(converted || isOpen(schema))) return schema
  const nullable = Array.isArray(schema.type) && schema.type.includes('null')
  return {
    ...(converted ? { ...notesOf(schema), default: schema.default } : schema),
    ...(nullable ? { anyOf: [kind, NULL] } : kind),
    ...(schema.examples ? { examples: schema.examples } : {}),
  }
}

function onWire({ options, schemas }: Scope, type: ResourceType, attribute: Attribute, side: Side): JsonSchema {
  const words = [type.wireName, attribute.wireName]
  const stated: Record<string, JsonSchema | undefined> = options.attributes?.[type.name] ?? {}
  const own = Object.hasOwn(stated, attribute.name) && stated[attribute.name]
  if (own) return embed(schemas, words, own)

  const described = convert(options, type, attribute, side)
  // The validator knows only the application's value, and an encoding may make anything of that.
  if (side === 'input' ? attribute.decode : attribute.encode) return notesOf(described ?? {})
  const schema = embed(schemas, words, described ?? {})
  if (attribute.kind === 'json') return schema
  const asText = side === 'input' && attribute.takesText
  const travelsAsText = attribute.kind === 'date' || attribute.kind === 'bigint'
  const [kind, converted] = [asText && !travelsAsText ? STRING : ofKind(attribute), travelsAsText && !asText]
  const silent = isOpen(schema) || (converted && schema.$ref !== undefined)
  const { $ref: _, ...rest } = schema
  const typed = withKind(
    silent && allowsNull(attribute.validator) ? { ...rest, anyOf: [{}, NULL] } : schema,
    kind,
    converted,
  )
  return attribute.format ? withFormat(typed, OF_FORMAT[attribute.format]) : typed
}

/** The attribute's own description, or else what it counts, and then whether it has to be asked for. */
function notesOn(type: ResourceType, { aggregate, onRequest }: Attribute, own: unknown): string {
  const what = aggregate?.summed && `sum of ${aggregate.targets[0]?.fields.get(aggregate.summed)?.wireName} over the`
  const counts = aggregate && `The ${what ?? 'number of'} ${aggregate.relationship.wireName} that the caller may read.`
  return [own ?? counts, onRequest && `Sent only when fields[${type.wireName}] names it.`].filter(Boolean).join(' ')
}

/** The schema of one attribute. Only a create has defaults: an update leaves out what it does not change. */
export function attributeSchema(scope: Scope, type: ResourceType, attribute: Attribute, use: Use): JsonSchema {
  const schema = onWire(scope, type, attribute, use === 'response' ? 'output' : 'input')
  const notes = use === 'response' ? notesOn(type, attribute, schema.description) : undefined
  return {
    ...schema,
    ...(notes && { description: notes }),
    default: use === 'create' ? schema.default : undefined,
    readOnly: attribute.readOnly || undefined,
    writeOnly: attribute.writeOnly || undefined,
  }
}
