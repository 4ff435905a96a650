import type { Attribute, Kind, Operator, Relationship, ResourceType } from 'jsonapi-kit'
import { knownPaths, rulesOf } from 'jsonapi-kit/internal'
import { ofKind } from './attributes.js'
import { arrayOf, STRING } from './json-schema.js'
import { query, queryList } from './parameter.js'
import type { Scope } from './scope.js'
import type { JsonSchema, OpenApiParameter } from './types.js'

/** Something that can be filtered: an attribute, an id, or the ids of a relationship's members. */
interface Subject {
  readonly path: string
  readonly value: JsonSchema
  readonly builtIn: readonly string[]
  /** What `holds` looks for, if it is an array. */
  readonly element?: JsonSchema | undefined
  /** What the application's own operators know it as. */
  readonly kind?: Kind | 'toMany' | undefined
  /** The words for its parameter with no operator, and whether that takes a list. */
  readonly plain?: readonly [description: string, list: boolean]
}

/** Ids take the operators of numbers. */
const ofIds = (path: string, description: string, kind?: 'toMany'): Subject => ({
  path,
  value: STRING,
  builtIn: rulesOf({ kind: 'number' }).operators,
  kind,
  plain: [description, true],
})

function ofAttribute(attribute: Attribute): Subject {
  const { wireName: path, kind, decode } = attribute
  const single = ['text', 'boolean', 'date'].includes(kind)
  const plain = kind === 'json' ? undefined : ([single ? 'Equal to this.' : 'Any of these.', !single] as const)
  return { path, value: decode ? STRING : ofKind(attribute), builtIn: rulesOf(attribute).operators, kind, plain }
}

const ofTypes = ([type, other]: readonly ('string' | 'number' | 'boolean')[]): JsonSchema =>
  type && !other ? { type } : STRING

/** JSON that filters may look inside has a subject for each path that its validator names. */
const ofJson = (attribute: Attribute): Subject[] =>
  knownPaths(attribute)
    .filter(({ keys }) => !keys.some((key) => /[[\]]/.test(key)))
    .map(({ keys, types, elements }) => {
      const own = types.flatMap((type) => rulesOf({ kind: type === 'string' ? 'text' : type }).operators)
      return {
        path: [attribute.wireName, ...keys].join('.'),
        value: ofTypes(types),
        builtIn: types.length ? [...new Set(own)] : ['exists', 'not_exists'],
        element: elements.length ? ofTypes(elements) : undefined,
        kind: keys.length ? undefined : 'json',
        ...(types.length > 0 && { plain: ['Equal to this.', false] as const }),
      }
    })

/** An id means nothing without its type, so a polymorphic relationship has a subject for each. */
const ofRelationship = ({ wireName, many, target, targets }: Relationship): Subject[] =>
  (target ? [wireName] : targets.map((one) => `${wireName}:${one.wireName}`)).map((path) =>
    ofIds(path, 'Linked to any of these ids.', many && target ? 'toMany' : undefined),
  )

function builtInValue(op: string, value: JsonSchema, most: number): JsonSchema {
  if (op.endsWith('exists')) return { type: 'boolean' }
  if (op === 'in') return { ...arrayOf(value), minItems: 1, maxItems: most }
  if (op === 'between') return { ...arrayOf(value), minItems: 2, maxItems: 2 }
  return /contains|_with|ieq/.test(op) ? STRING : value
}

/** Several arguments are one text with commas, and none is an empty text. */
function customValue({ args = [] }: Operator): JsonSchema {
  const [only] = args
  if (only === undefined || args.length > 1) return STRING
  return typeof only === 'string' ? ofKind({ kind: only }) : { ...STRING, enum: only }
}

function parametersOf({ mux: { schema, limits }, options }: Scope, subject: Subject): OpenApiParameter[] {
  const { path, value, builtIn, kind, plain } = subject
  const operators = new Map(builtIn.map((op) => [op, builtInValue(op, value, limits.filterValues)]))
  if (subject.element) operators.set('holds', subject.element)
  for (const [name, own] of schema.operators)
    if (kind && own.on.includes(kind)) operators.set(schema.wireName(name), customValue(own))
  const name = `filter[${path}]`
  const byOperator = [...(options.operatorParameters === false ? [] : operators)].map(
    ([op, schema]): OpenApiParameter => ({
      name: `${name}[${op}]`,
      in: 'query',
      schema,
      ...(schema.type === 'array' && { style: 'form', explode: false }),
      'x-operator': op,
    }),
  )
  if (!plain) return byOperator
  const description = `${plain[0]} Operators, as in ${name}[ne]: ${[...operators.keys()].join(', ')}.`
  return [
    plain[1] ? queryList(name, description, value, limits.filterValues) : query(name, description, value),
    ...byOperator,
  ]
}

export function filterParameters(scope: Scope, type: ResourceType): OpenApiParameter[] {
  const { schema, limits } = scope.mux
  const subjects = [
    ofIds('id', 'Any of these.'),
    ...type.attributes
      .filter(({ filterable }) => filterable)
      .flatMap((one) => (one.filterableInside ? ofJson(one) : ofAttribute(one))),
    ...type.relationships.filter(({ filterable }) => filterable && limits.relationshipHops > 0).flatMap(ofRelationship),
  ]
  const json = type.attributes.flatMap(({ filterableInside, wireName }) => (filterableInside ? wireName : []))
  const inside = json.length ? `, and inside ${json.join(', ')}` : ''
  return [
    query(
      'filter',
      `An expression, such as or(eq(id,1),not(lt(id,5))). A dotted path goes through relationships${inside}.`,
      STRING,
    ),
    ...subjects.flatMap((subject) => parametersOf(scope, subject)),
    ...Object.keys(type.options.filters ?? {}).map((name) =>
      query(`filter[${schema.wireName(name)}]`, 'A filter that this API defines.', STRING),
    ),
  ]
}
