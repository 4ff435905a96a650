import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec'
import type { Kind } from './attribute.js'
import { isObject } from './values.js'

// Standard Schema has no reflection, and JSON Schema has no dates or bigints. So Zod, Valibot and ArkType are each
// read in their own terms, and any other library through its JSON Schema.

/** One thing that a validator admits: every value of a kind, or a single value. */
type Option = Kind | { readonly value: unknown }
type Side = 'input' | 'output'

interface ZodNode {
  readonly _zod: {
    readonly values?: Iterable<unknown>
    readonly optin?: string
    readonly def: {
      type: string
      coerce?: boolean
      innerType?: ZodNode
      in?: ZodNode
      out?: ZodNode
      options?: ZodNode[]
    }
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

const named = (name: unknown): Option[] => (name === 'null' || name === 'undefined' ? [] : [KINDS.get(name) ?? 'json'])
const literals = (values: Iterable<unknown>): Option[] => [...values].map((value) => ({ value }))

function zod({ _zod: { def, values } }: ZodNode, side: Side): Option[] {
  const inner = def.innerType ?? (side === 'input' ? def.in : def.out)
  if (inner) return zod(inner, side)
  if (def.options) return def.options.flatMap((option) => zod(option, side))
  return values ? literals(values) : named(def.type)
}

function valibot(node: ValibotNode, side: Side): Option[] {
  const change = /^(?:(?:raw_)?transform|parse_json|to_(?:date|bigint|number|string|boolean))$/
  const last = side === 'output' && node.pipe?.findLast((step) => step.kind === 'schema' || change.test(step.type))
  if (last && last !== node.pipe?.[0]) return last.kind === 'schema' ? valibot(last, side) : named(last.type.slice(3))
  if (last) return valibot(last, side)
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
    if (standard.vendor === 'valibot') return valibot(validator as never, side)
    if (standard.vendor === 'arktype') return arktype(Reflect.get(validator, side === 'input' ? 'in' : 'out').json)
    return jsonSchema(standard.jsonSchema?.[side]({ target: 'draft-2020-12' }) ?? {})
  } catch {
    // A library may refuse to describe a validator. The kind is then not revealed.
    return []
  }
}

/** Whether Zod would coerce a missing value into "undefined" or `false`, which must not pass for a default. */
export function coercesMissing(validator: object): boolean {
  const { def, optin } = (validator as Partial<ZodNode>)._zod ?? {}
  if (!def || optin) return false
  return !!def.coerce || [def.innerType ?? def.in ?? def.options ?? []].flat().some(coercesMissing)
}

/** The kind of what a validator takes or gives, with the values if it is an enum. */
export function inferKind(validator: StandardSchemaV1, side: Side): { kind: Kind; values?: string[] } {
  const options = optionsOf(validator, side).filter((one) => typeof one === 'string' || one.value != null)
  const values = options.flatMap((one) => (typeof one !== 'string' && typeof one.value === 'string' ? [one.value] : []))
  if (values.length && values.length === options.length) return { kind: 'enum', values }
  const [kind = 'json', other] = new Set(
    options.map((one) => (typeof one === 'string' ? one : (KINDS.get(typeof one.value) ?? 'json'))),
  )
  return { kind: other ? 'json' : kind }
}
