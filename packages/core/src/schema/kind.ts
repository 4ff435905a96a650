import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec'
import type { Kind } from './attribute.js'
import { isObject } from './values.js'

// Standard Schema has no reflection, and JSON Schema has no dates or bigints. So Zod, Valibot and ArkType are each
// read in their own terms, and any other library through its JSON Schema.

/** One thing that a validator admits: every value of a kind, a single value, or something that it does not reveal. */
type Option = Kind | 'unknown' | { readonly value: unknown }
type Side = 'input' | 'output'

interface ZodNode {
  readonly _zod: {
    readonly values?: Iterable<unknown>
    readonly optin?: string
    readonly traits?: ReadonlySet<string>
    readonly def: {
      type: string
      coerce?: boolean
      innerType?: ZodNode
      in?: ZodNode
      out?: ZodNode
      options?: ZodNode[]
      getter?: () => ZodNode
    }
  }
}

interface Zod3Node {
  readonly _def: {
    typeName: string
    coerce?: boolean
    innerType?: Zod3Node
    schema?: Zod3Node
    type?: Zod3Node
    in?: Zod3Node
    out?: Zod3Node
    effect?: { type: string }
    options?: Zod3Node[]
    value?: unknown
    values?: Record<string, unknown>
  }
}

interface ValibotNode {
  readonly type: string
  readonly kind: string
  readonly literal?: unknown
  readonly wrapped?: ValibotNode
  readonly options?: readonly unknown[]
  readonly pipe?: readonly ValibotNode[]
}

const KINDS = new Map<unknown, Kind>([
  ['string', 'text'],
  ['template_literal', 'text'],
  ['number', 'number'],
  ['integer', 'number'],
  ['boolean', 'boolean'],
  ['date', 'date'],
  ['Date', 'date'],
  ['bigint', 'bigint'],
])

const OPAQUE: unknown[] = ['transform', 'raw_transform', 'lazy', 'custom']

const named = (name: unknown): Option[] =>
  name === 'null' || name === 'undefined' ? [] : [KINDS.get(name) ?? (OPAQUE.includes(name) ? 'unknown' : 'json')]
const literals = (values: Iterable<unknown>): Option[] => [...values].map((value) => ({ value }))

function zod({ _zod: { def, values } }: ZodNode, side: Side): Option[] {
  const inner = def.innerType ?? (side === 'input' ? def.in : def.out)
  if (inner) return zod(inner, side)
  if (def.options) return def.options.flatMap((option) => zod(option, side))
  // `z.json()` is lazy. Whatever else a lazy validator holds, its values are stored as JSON, so it can have no other kind.
  if (def.getter && zod(def.getter(), side).includes('json')) return ['json']
  return values ? literals(values) : named(def.type)
}

function zod3({ _def: def }: Zod3Node, side: Side): Option[] {
  const name = def.typeName.slice(3).toLowerCase()
  if (def.effect?.type === (side === 'output' ? 'transform' : 'preprocess')) return ['unknown']
  const inner = def.innerType ?? def.schema ?? (name === 'branded' ? def.type : side === 'input' ? def.in : def.out)
  if (inner) return zod3(inner, side)
  if (def.options) return def.options.flatMap((option) => zod3(option, side))
  if (name === 'literal') return literals([def.value])
  const { values } = def
  if (!values) return named(name)
  // A numeric enum of TypeScript also maps each number back to its name.
  return literals(Object.values(values).filter((one) => Array.isArray(values) || typeof values[`${one}`] !== 'number'))
}

function valibot(node: ValibotNode, side: Side): Option[] {
  const change = /^(?:(?:raw_)?transform|parse_(?:json|boolean)|to_(?:date|bigint|number|string|boolean))$/
  const last = side === 'output' && node.pipe?.findLast((step) => step.kind === 'schema' || change.test(step.type))
  if (last && last.kind === 'schema') return valibot(last, side)
  if (last) return named(last.type.replace(/^(to|parse)_/, ''))
  if (node.wrapped) return valibot(node.wrapped, side)
  if (node.type === 'literal') return literals([node.literal])
  if (!node.options) return named(node.type)
  return node.options.flatMap((one) => (isObject(one) ? valibot(one as never, side) : literals([one])))
}

function arktype(json: unknown): Option[] {
  if (Array.isArray(json)) return json.flatMap(arktype)
  if (!isObject(json)) return named(json)
  if (json.branches) return arktype(json.branches)
  if ('unit' in json) return json.unit === 'undefined' ? [] : literals([json.unit])
  return arktype(json.proto ?? json.domain)
}

function jsonSchema(node: Record<string, unknown>): Option[] {
  const union = node.anyOf ?? node.oneOf
  if (Array.isArray(union)) return union.flatMap(jsonSchema)
  if ('const' in node) return literals([node.const])
  return Array.isArray(node.enum) ? literals(node.enum) : [node.type].flat().flatMap(named)
}

function optionsOf(validator: StandardSchemaV1, side: Side): Option[] {
  const standard: StandardSchemaV1.Props & Partial<StandardJSONSchemaV1.Props> = validator['~standard']
  try {
    if ('_zod' in validator) return zod(validator as ZodNode, side)
    if (isZod3(validator)) return zod3(validator as never, side)
    if (standard.vendor === 'valibot') return valibot(validator as never, side)
    if (standard.vendor === 'arktype') return arktype(Reflect.get(validator, side === 'input' ? 'in' : 'out').json)
    return standard.jsonSchema ? jsonSchema(standard.jsonSchema[side]({ target: 'draft-2020-12' })) : ['unknown']
  } catch {
    // A library may refuse to describe a validator. The kind is then not revealed.
    return ['unknown']
  }
}

export const isZod3 = (validator: object): boolean => !('_zod' in validator) && !!(validator as Zod3Node)._def?.typeName

/** Tells the wrappers that let a key be missing, but refuse `undefined`. Valibot's may have a default. */
export function exactOptional(validator: object): { readonly fallback: unknown } | undefined {
  const { type, default: fallback, _zod } = validator as Partial<ZodNode> & { type?: string; default?: unknown }
  if (!_zod) return type === 'exact_optional' ? { fallback } : undefined
  if (_zod.traits?.has('$ZodExactOptional')) return { fallback: undefined }
  const inner = ['nullable', 'readonly'].includes(_zod.def.type) && _zod.def.innerType
  return inner ? exactOptional(inner) : undefined
}

/** Whether Zod would coerce a missing value into "undefined" or `false`, which must not pass for a default. */
export function coercesMissing(validator: object): boolean {
  if (isZod3(validator)) {
    const { typeName, coerce, innerType, schema, in: first, options } = (validator as Zod3Node)._def
    const inner = [innerType ?? schema ?? first ?? options ?? []].flat()
    return !/Optional|Default|Catch/.test(typeName) && (!!coerce || inner.some(coercesMissing))
  }
  const { def, optin } = (validator as Partial<ZodNode>)._zod ?? {}
  if (!def || optin) return false
  return !!def.coerce || [def.innerType ?? def.in ?? def.options ?? []].flat().some(coercesMissing)
}

/** The kind of what a validator takes or gives, with the values if it is an enum. What it does not reveal is JSON. */
export function inferKind(validator: StandardSchemaV1, side: Side): { kind: Kind; values?: string[]; unknown?: true } {
  const options = optionsOf(validator, side).filter((one) => typeof one === 'string' || one.value != null)
  const values = options.flatMap((one) => (typeof one !== 'string' && typeof one.value === 'string' ? [one.value] : []))
  if (values.length && values.length === options.length) return { kind: 'enum', values }
  const [kind = 'json', other] = new Set(
    options.map((one) => (typeof one === 'string' ? one : (KINDS.get(typeof one.value) ?? 'json'))),
  )
  if (kind === 'unknown' || options.includes('unknown')) return { kind: 'json', unknown: true }
  return { kind: other ? 'json' : kind }
}
