import type { Value } from '../schema/definition.js'
import type { Id } from '../schema/ids.js'
import type { ResourceType, Schema } from '../schema/model.js'
import { rulesOf, valueText } from '../schema/value-rules.js'
import { and, type Filter, type Hop, or } from './filter.js'
import type { Parameter } from './query.js'

export const wireNameOf = (type: ResourceType, field: string): string => type.fields.get(field)?.wireName ?? field

/** A hop as a path spells it. The type is named only where the relationship has several. */
export function formatHop(schema: Schema, type: ResourceType, hop: Hop): string {
  const field = type.fields.get(hop.relationship)
  const polymorphic = field?.kind === 'relationship' && !field.target
  return wireNameOf(type, hop.relationship) + (polymorphic ? `:${schema.type(hop.type).wireName}` : '')
}

function literal(value: Value): string {
  return valueText(value).replace(/[\\(),]|^ |^\s*null\s*$/g, (found) => `\\${found}`)
}

/** What a text inside JSON may stand for besides itself. */
const otherReading = (text: string) =>
  rulesOf({ kind: 'number' }).parse(text) ?? rulesOf({ kind: 'boolean' }).parse(text)

/** Inside JSON, `5` stands for the number and the text, and `\5` for the text alone. */
function jsonLiterals(values: readonly Value[]): string[] {
  const implied = values.map((value) => (typeof value === 'string' ? otherReading(value) : undefined))
  return values.flatMap((value, i) => {
    if (implied.includes(value)) return []
    const text = literal(value)
    return implied[i] === undefined || values.includes(implied[i]) || text.startsWith('\\') ? text : `\\${text}`
  })
}

/** Writes a filter as one expression. `operand` may put a name in the place of an operand of `and` or `or`. */
export function formatExpression(
  schema: Schema,
  type: ResourceType,
  filter: Filter,
  operand: (filter: Filter) => string = (one) => formatExpression(schema, type, one),
): string {
  const call = (name: string, ...args: string[]) => `${name}(${args.join(',')})`
  switch (filter.op) {
    case 'and':
    case 'or':
      if (filter.filters.length < 2) return operand((filter.op === 'and' ? and : or)(filter.filters))
      return `${filter.op}(${filter.filters.map(operand).join(',')})`
    case 'not':
      return call('not', formatExpression(schema, type, filter.filter, operand))
    case 'has': {
      const hop = formatHop(schema, type, filter)
      if (!filter.filter) return call('exists', hop)
      return call('has', hop, formatExpression(schema, schema.type(filter.type), filter.filter))
    }
    case 'named':
      return call(schema.wireName(filter.name), literal(filter.value))
    case 'custom':
      if (filter.path)
        return call(
          filter.name,
          literal([wireNameOf(type, filter.field), ...filter.path].join('.')),
          ...jsonLiterals(filter.args),
        )
      return call(schema.wireName(filter.name), wireNameOf(type, filter.field), ...filter.args.map(literal))
    default: {
      const values = filter.op === 'exists' ? [] : filter.op === 'in' ? filter.values : [filter.value]
      const texts = values.map((value) => literal(filter.field === 'id' ? type.id.encode(value as Id) : value))
      return `${filter.op}(${[wireNameOf(type, filter.field), ...texts].join(',')})`
    }
  }
}

/** Writes a filter as `filter[q]` with named parts, or as `filter` where the type has a `q` of its own. */
export function formatFilter(schema: Schema, type: ResourceType, filter: Filter): Parameter[] {
  const taken = new Set([...type.wireFields.keys(), ...Object.keys(type.options.filters ?? {}).map(schema.wireName)])
  if (taken.has('q')) return [['filter', formatExpression(schema, type, filter)]]
  const parts: Parameter[] = []
  let count = 0
  const operand = (one: Filter): string => {
    if ('filters' in one) return formatExpression(schema, type, one, operand)
    do count++
    while (taken.has(`p${count}`))
    parts.push([`filter[p${count}]`, formatExpression(schema, type, one)])
    return `p${count}`
  }
  return [['filter[q]', operand(filter)], ...parts]
}
