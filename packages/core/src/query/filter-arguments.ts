import type { Operator, Value } from '../schema/definition.js'
import { quote } from '../schema/names.js'
import { BUILT_IN_OPERATORS } from '../schema/operator-names.js'
import { parseBigint, parseDate, parseNumber } from '../schema/values.js'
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
} from './conditions.js'
import type { Filter } from './filter.js'
import { type FieldPath, fieldsOn, isStep, type Refuse, targetOf } from './paths.js'
import type { Scope } from './scope.js'

/** One argument of a condition, before it is converted to its field's kind. */
export interface Argument {
  readonly text: string
  /** It had a backslash, so `\null` is the word and not the empty value. */
  readonly escaped?: boolean
}

type ValueKind = NonNullable<Operator['args']>[number]

const ALIASES = new Map([
  ['lte', 'le'],
  ['gte', 'ge'],
])

export const customOperator = ({ schema }: Scope, wireName: string): [string, Operator] | undefined =>
  [...schema.operators].find(([name]) => schema.wireName(name) === wireName)

export const operatorNames = ({ schema }: Scope): string[] => [
  ...BUILT_IN_OPERATORS,
  ...[...schema.operators.keys()].map(schema.wireName),
]

const READERS = {
  text: [(text: string) => text, 'text'],
  number: [parseNumber, 'a number that JSON can hold exactly, such as 5 or -1.5'],
  bigint: [parseBigint, 'an integer'],
  boolean: [(text: string) => (text === 'true' ? true : text === 'false' ? false : undefined), 'true or false'],
  date: [parseDate, 'a date in ISO 8601, such as 2024-01-31 or 2024-01-31T12:00:00Z'],
} as const

function readValue(kind: ValueKind, text: string, refuse: Refuse): Value {
  if (typeof kind !== 'string') {
    const word = [text, text.trim()].find((one) => kind.includes(one))
    return word ?? refuse(`${quote(text)} is not one of: ${kind.join(', ')}.`)
  }
  const [read, wanted] = READERS[kind]
  return read(kind === 'text' ? text : text.trim()) ?? refuse(`${quote(text)} is not ${wanted}.`)
}

/** Whether the path ends in a text attribute, whose values are literal: commas and `null` included. */
export const endsInText = ({ end }: FieldPath): boolean => end !== 'id' && !isStep(end) && end.kind === 'text'

/** Gives `undefined` for an id that cannot exist. */
function valueAt({ type, end }: FieldPath, { text }: Argument, refuse: Refuse): Value | undefined {
  if (end !== 'id' && !isStep(end))
    return readValue(end.kind === 'enum' || end.kind === 'json' ? (end.values ?? 'text') : end.kind, text, refuse)
  const { id } = end === 'id' ? type : targetOf(end, 'wireName', refuse)
  return id.decode(id.kind === 'string' ? text : text.trim())
}

function isNull(path: FieldPath, { text, escaped }: Argument): boolean {
  const ownId = path.end === 'id' && !path.through.length
  return !escaped && text.trim() === 'null' && !endsInText(path) && !ownId
}

export function checkFilterable(path: FieldPath, refuse: Refuse): void {
  const closed = fieldsOn(path).find((field) => !field.filterable)
  if (closed) refuse(`${quote(closed.wireName)} cannot be filtered.`)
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
    const values = (operator.args ?? []).map((kind, i) => readValue(kind, (args[i] as Argument).text, refuse))
    return custom(path, name, values)
  }

  const op = ALIASES.get(spelt) ?? spelt
  checkOperator(path, op, refuse)
  if (op === 'exists' || op === 'not_exists') {
    if (args.length > 1) count(1)
    return exists(path, readValue('boolean', args[0]?.text || 'true', refuse) === (op === 'exists'))
  }
  if (op === 'eq' || op === 'ne' || op === 'in') {
    const values = args.map((one) => (isNull(path, one) ? null : valueAt(path, one, refuse)))
    return anyOf(
      path,
      values.filter((value) => value !== undefined),
      op === 'ne',
    )
  }
  count(op === 'between' ? 2 : 1)
  const [first, second] = args.map((one) => valueAt(path, one, refuse))
  return op === 'between' ? between(path, first, second) : compare(path, op as Comparison, first)
}
