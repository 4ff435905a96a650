import { linkAggregate } from './aggregates.js'
import type { AttributeOptions } from './attribute.js'
import { checkOptions } from './check-options.js'
import type { CheckedDefinitions } from './checked-definitions.js'
import { compileAttribute, compileRelationship, linkInverse } from './compile-fields.js'
import type { Definitions, Operator, ResourceDefinition, ResourceOptions } from './definition.js'
import { ID_KINDS, idCodec } from './ids.js'
import type { AttributeName, RecordOf, RelationshipName } from './infer.js'
import type { Attribute, Field, Relationship, ResourceType, Schema } from './model.js'
import { checkKeys, checkName, MOST_PATH_SEGMENTS, mistake, type NameCase, notAmong, quote, toCase } from './names.js'
import { isObject } from './values.js'

/** The second argument of {@link defineSchema}. */
export interface SchemaOptions<D extends Definitions = Definitions> {
  /** Converts the names of types, fields and actions for the wire. By default they travel as they are written. */
  readonly case?: NameCase
  /** With `any`, the names of types and fields on the wire need not be legal in JSON:API, as in some people's APIs. */
  readonly memberNames?: 'allowed' | 'any'
  /** Filter operators of the application's own, by name. */
  readonly operators?: { readonly [name: string]: Operator }
  /**
   * With `false`, an update may repeat a stored value that its validator refuses, as old rows often hold. The value is
   * left as it is. The default is `true`.
   */
  readonly validateUnchanged?: boolean
  /**
   * Reads the kinds of Zod 3's validators, which are otherwise all `json`. It changes how a store holds their values, so
   * data that was stored without it needs a migration.
   */
  readonly zod3?: boolean
  /** For each type: its default sort, paging, allowed includes, named filters, links and meta. */
  readonly resources?: {
    // While the compiler is still typing an inline id codec, it knows no names yet.
    readonly [T in keyof D & string]?: string extends T
      ? ResourceOptions
      : ResourceOptions<RecordOf<Schema<D>, T>, AttributeName<Schema<D>, T>, RelationshipName<Schema<D>, T>>
  }
}

/**
 * Defines the resource types of an API. A mistake throws, and names the type and field.
 *
 * @example
 * ```ts
 * const schema = defineSchema({
 *   articles: { id: 'number', attributes: { title: z.string() }, relationships: { author: toOne('people') } },
 *   people: { attributes: { name: z.string() } },
 * })
 * ```
 */
export function defineSchema<const D extends { readonly [type: string]: ResourceDefinition<keyof D & string> }>(
  definitions: D & CheckedDefinitions<D>,
  options?: SchemaOptions<NoInfer<D>>,
): Schema<D>
export function defineSchema(definitions: Definitions, options: UntypedOptions = {}): Schema {
  checkKeys(
    options,
    ['case', 'operators', 'resources', 'validateUnchanged', 'zod3', 'memberNames'],
    'an option of defineSchema',
  )
  checkKeys(options.resources ?? {}, Object.keys(definitions), 'a type of the schema')
  if (options.case && !CASES.includes(options.case)) mistake('case', notAmong(options.case, 'a case of names', CASES))
  const { memberNames = 'allowed' } = options
  if (!NAME_RULES.includes(memberNames)) mistake('memberNames', notAmong(memberNames, 'a rule for names', NAME_RULES))
  const relaxed = memberNames === 'any'
  const types = new Map<string, Draft>()
  const paths = new Map<string, ResourceType>()
  const wireTypes = new Map<string, ResourceType>()
  const schema: Schema = {
    definitions,
    types,
    wireTypes,
    paths,
    memberNames,
    operators: new Map(Object.entries(options.operators ?? {})),
    validateUnchanged: options.validateUnchanged ?? true,
    zod3: !!options.zod3,
    type: (name) => types.get(name) ?? mistake('Unknown type', notAmong(name, 'a type of the schema', types.keys())),
    wireName: (name) => toCase(name, options.case),
  }

  const resources = new Map(Object.entries(options.resources ?? {}))
  const drafts = Object.entries(definitions).map(([name, definition]) => {
    const type = draftType(name, schema.wireName(name), definition, resources.get(name))
    claim(wireTypes, type, name, relaxed)
    checkPath(type)
    paths.set(type.path, type)
    types.set(name, type)
    return { type, definition }
  })
  for (const { type, definition } of drafts) {
    for (const [name, one] of Object.entries(definition.attributes ?? {}))
      type.attributes.push(addField(type, compileAttribute(schema, type, name, one), relaxed))
    for (const [name, one] of Object.entries(definition.relationships ?? {}))
      type.relationships.push(addField(type, compileRelationship(schema, type, name, one), relaxed))
    if (definition.softDelete !== undefined) type.softDelete = stampNamed(type, definition.softDelete)
  }
  for (const { type, definition } of drafts) {
    for (const relationship of type.relationships) {
      const inverse: string | undefined = Object(definition.relationships?.[relationship.name]?.options).inverse
      if (inverse !== undefined) linkInverse(relationship, inverse)
    }
    for (const attribute of type.attributes) {
      const given = Object(definition.attributes?.[attribute.name])
      const switches: AttributeOptions = (given !== attribute.validator && given.options) || {}
      if ((switches.count ?? switches.sum) !== undefined) linkAggregate(type, attribute, switches)
    }
  }
  checkOptions(schema)
  return schema
}

const CASES = ['camel', 'kebab', 'snake']
const NAME_RULES = ['allowed', 'any']

type UntypedOptions = Omit<SchemaOptions, 'resources'> & { readonly resources?: object }

interface Draft extends ResourceType {
  softDelete: Attribute | undefined
  readonly attributes: Attribute[]
  readonly relationships: Relationship[]
  readonly fields: Map<string, Field>
  readonly wireFields: Map<string, Field>
}

function draftType(
  name: string,
  casedName: string,
  definition: ResourceDefinition,
  options: ResourceOptions = {},
): Draft {
  if (!isObject(definition)) mistake(name, 'a definition must be an object, such as { attributes: { … } }.')
  checkKeys(
    definition,
    ['id', 'clientIds', 'softDelete', 'attributes', 'relationships', 'name', 'path'],
    `a part of the definition of ${name}`,
  )
  checkKeys(options, ['sort', 'page', 'include', 'filters', 'relationships', 'links', 'meta'], `an option of ${name}`)
  const {
    id = 'string',
    clientIds = false,
    name: wireName = casedName,
    path = wireName,
  }: ResourceDefinition = definition
  const kind = typeof id === 'string' ? id : id?.kind
  if (!ID_KINDS.includes(kind)) mistake(`${name}.id`, notAmong(`${kind}`, 'a kind of id in a schema', ID_KINDS))
  if (typeof id !== 'string' && !('encode' in Object(id) && 'decode' in Object(id)))
    mistake(`${name}.id`, 'a codec needs `encode` and `decode`.')
  if (![true, false, 'required'].includes(clientIds)) mistake(name, "clientIds must be true, false or 'required'.")
  return {
    name,
    wireName,
    path: `${path}`.replace(/^\/|\/$/g, ''),
    id: idCodec(id),
    clientIds,
    softDelete: undefined,
    attributes: [],
    relationships: [],
    fields: new Map(),
    wireFields: new Map(),
    options,
  }
}

function claim<Named extends { wireName: string }>(
  names: Map<string, Named>,
  one: Named,
  where: string,
  relaxed: boolean,
): void {
  checkName(where, one.wireName, names.has(one.wireName), relaxed)
  names.set(one.wireName, one)
}

function stampNamed(type: ResourceType, name: string): Attribute {
  const names = type.attributes.map((one) => one.name)
  const stamp = type.attributes[names.indexOf(name)]
  return stamp ?? mistake(`The softDelete of ${type.name}`, notAmong(name, `an attribute of ${type.name}`, names))
}

function checkPath({ name, path }: ResourceType): void {
  const segments = path.split('/')
  if (segments.length > MOST_PATH_SEGMENTS || segments.some((segment) => /^\.{0,2}$|[?#]/.test(segment)))
    mistake(name, `its path must be 1 to ${MOST_PATH_SEGMENTS} segments, such as node/article. It is ${quote(path)}.`)
}

function addField<One extends Field>(type: Draft, field: One, relaxed: boolean): One {
  const where = `${type.name}.${field.name}`
  if (/^(id|type|__proto__)$/.test(field.name) || (field.wireName === 'id' && !relaxed))
    mistake(
      where,
      "a field cannot be called id, type or __proto__. For `type` on the wire, use another key with `name: 'type'`.",
    )
  if (relaxed && /^\$(links|meta|relationships|raw|identifierMeta|resourceMeta)$/.test(field.name))
    mistake(where, 'the kit uses this key of a resource. Use another, with this one as its `name`.')
  if (type.fields.has(field.name)) mistake(where, 'an attribute and a relationship cannot share a name.')
  claim(type.wireFields, field, where, relaxed)
  type.fields.set(field.name, field)
  return field
}
