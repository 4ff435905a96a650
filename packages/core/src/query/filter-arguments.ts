import type { Operator, Value } from '../schema/definition.js'
import type { Attribute, ResourceType } from '../schema/model.js'
import { quote } from '../schema/names.js'
import { BUILT_IN_OPERATORS } from '../schema/operator-names.js'
import { rulesOf } from '../schema/value-rules.js'
import {
  anyOf,
  between,
  type Comparison,
  checkCount,
  checkCustom,
  checkOperator,
  compare,
  custom,
  exists,
  holds,
  isTextOperator,
} from './conditions.js'
import type { Filter } from './filter.js'
import { readingsOf, typesAt } from './json-arguments.js'
import { attributeAt, type FieldPath, fieldsOn, isStep, type Refuse, remedyFor, targetOf } from './paths.js'
import type { Scope } from './scope.js'

/** One argument of a condition, before it is converted to its field's kind. */
export interface Argument {
  readonly text: string
  /** It had a backslash, so `\null` is the word and not the empty value. */
  readonly escaped?: boolean
  /** How many spaces were skipped before it. In base64 they may be the value's own `+`. */
  readonly spaces?: number
}

type ValueKind = NonNullable<Operator['args']>[number]

const ALIASES = new Map([
  ['lte', 'le'],
  ['gte', 'ge'],
])

export const customOperator = ({ schema }: Scope, wireName: string): [string, Operator] | undefined =>
  [...schema.operators].find(([name]) => schema.wireName(name) === wireName)

const looksInside = ({ attributes }: ResourceType) => attributes.some(({ filterableInside }) => filterableInside)

/** `holds` is a word of the language only where some attribute takes it, since another schema may have its own. */
export const operatorNames = ({ schema }: Scope): string[] => [
  ...BUILT_IN_OPERATORS,
  ...([...schema.types.values()].some(looksInside) ? ['holds'] : []),
  ...[...schema.operators.keys()].map(schema.wireName),
]

function readWord(words: readonly string[], text: string, refuse: Refuse): string {
  const word = [text, text.trim()].find((one) => words.includes(one))
  return word ?? refuse(`${quote(text)} is not one of: ${words.join(', ')}.`)
}

function readValue(of: Pick<Attribute, 'kind' | 'format'>, text: string, refuse: Refuse): Value {
  const { parse, wanted } = rulesOf(of)
  return parse(text) ?? refuse(`${quote(text)} is not ${wanted}.`)
}

const readArgument = (kind: ValueKind, text: string, refuse: Refuse): Value =>
  typeof kind === 'string' ? readValue({ kind }, text, refuse) : readWord(kind, text, refuse)

/** Whether the path ends in plain text, in which a comma is an ordinary character. */
export const endsInText = (path: FieldPath, refuse: Refuse): boolean => {
  const attribute = attributeAt(path)
  if (attribute && path.inside) return typesAt(attribute, path.inside, 'eq', refuse).includes('string')
  return attribute?.kind === 'text' && !attribute.format
}

/** Gives `undefined` for an id that cannot exist. */
function valueAt({ type, end }: FieldPath, { text, spaces = 0 }: Argument, refuse: Refuse): Value | undefined {
  if (end !== 'id' && !isStep(end)) {
    if (end.values) return readWord(end.values, text, refuse)
    return readValue(end, end.format === 'bytes' ? ' '.repeat(spaces) + text : text, refuse)
  }
  const { id } = end === 'id' ? type : targetOf(end, 'wireName', refuse)
  return id.decode(id.kind === 'string' ? text : text.trim())
}

function isNull(path: FieldPath, { text, escaped }: Argument): boolean {
  const attribute = attributeAt(path)
  const literal = attribute ? rulesOf(attribute).spellsNull : path.end === 'id' && !path.through.length
  return !escaped && text.trim() === 'null' && !literal
}

export function checkFilterable(path: FieldPath, refuse: Refuse): void {
  const closed = fieldsOn(path).find((field) => !field.filterable)
  if (closed) refuse(`${quote(closed.wireName)} cannot be filtered.${remedyFor(closed)}`)
}

/** Makes the condition that an operator and its arguments spell. With `eq` and `ne`, several values mean any of them. */
export function conditionOf(
  scope: Scope,
  path: FieldPath,
  spelt: string,
  args: readonly Argument[],
  refuse: Refuse,
): Filter {
  checkFilterable(path, refuse)
  const count = (wanted: number) => checkCount(spelt, wanted, args.length, refuse)
  const own = customOperator(scope, spelt)
  if (own) {
    const [name, operator] = own
    checkCustom(path, spelt, operator, args.length, refuse)
    const values = (operator.args ?? []).map((kind, i) => readArgument(kind, (args[i] as Argument).text, refuse))
    return custom(path, name, values)
  }

  const op = ALIASES.get(spelt) ?? spelt
  if (op === 'holds' && !path.inside) return holds(path, [], refuse)
  checkOperator(path, op, refuse)
  const types = path.inside && typesAt(attributeAt(path) as Attribute, path.inside, op, refuse)
  if (op === 'exists' || op === 'not_exists') {
    if (args.length > 1) count(1)
    return exists(path, readArgument('boolean', args[0]?.text || 'true', refuse) === (op === 'exists'))
  }
  const valuesOf = (one: Argument) =>
    types ? readingsOf(types, one.text, !!one.escaped, refuse) : [valueAt(path, one, refuse)]
  if (op === 'eq' || op === 'ne' || op === 'in') {
    // Where only a text can stand, `null` is that word, as it is for any text.
    const values = args.flatMap((one) => (isNull(path, one) && `${types}` !== 'string' ? null : valuesOf(one)))
    return anyOf(
      path,
      values.filter((value) => value !== undefined),
      op === 'ne',
    )
  }
  count(op === 'between' ? 2 : 1)
  if (op === 'holds') return holds(path, valuesOf(args[0] as Argument) as Value[], refuse)
  const [first, second] = args.map((one) => (isTextOperator(op) ? one.text : valuesOf(one)[0]))
  return op === 'between' ? between(path, first, second) : compare(path, op as Comparison, first)
}
