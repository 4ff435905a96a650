import type { AttributeOptions } from './attribute.js'
import type { Aggregate, Attribute, ResourceType, Schema } from './model.js'
import { mistake, notAmong } from './names.js'

const numericKind = ({ kind, format }: Attribute) =>
  format === 'decimal' ? format : kind === 'number' || kind === 'bigint' ? kind : undefined

/** Whether records hold an attribute's value, which is so unless it is computed, counted or summed. */
export const isStored = ({ compute, aggregate }: Attribute): boolean => !compute && !aggregate

export const hasAggregates = ({ attributes }: ResourceType): boolean => attributes.some(({ aggregate }) => aggregate)

const counting = /* @__PURE__ */ new WeakMap<Schema, boolean>()

/** Whether any type has a count or a sum. Requests to a schema that has none skip all that serves them. */
export function countsAnything(schema: Schema): boolean {
  if (!counting.has(schema)) counting.set(schema, [...schema.types.values()].some(hasAggregates))
  return !!counting.get(schema)
}

/** What a field counts or sums, if it does. */
export function aggregateOf(type: ResourceType, name: string): Aggregate | undefined {
  const field = type.fields.get(name)
  return field?.kind === 'relationship' ? undefined : field?.aggregate
}

/** Resolves an attribute's `count` or `sum`, once every type has its fields. */
export function linkAggregate(type: ResourceType, attribute: Attribute, { count, sum }: AttributeOptions): void {
  const where = `${type.name}.${attribute.name}`
  const [step = '', summed, excess] = `${count ?? sum}`.split('.')
  const [name = '', only] = step.split(':')
  if (attribute.compute || (count && sum)) mistake(where, 'it takes only one of `count`, `sum` and `compute`.')
  if (excess !== undefined || (summed === undefined) !== (sum === undefined))
    mistake(where, "`count` names a to-many, and `sum` an attribute of its members, as in 'lines.amount'.")
  const toManys = type.relationships.filter(({ many }) => many)
  const relationship =
    toManys.find((one) => one.name === name) ??
    mistake(where, notAmong(name, `a to-many of ${type.name}`, namesOf(toManys)))
  const targets = relationship.targets.filter((one) => (only ?? one.name) === one.name)
  if (!targets.length) mistake(where, notAmong(`${only}`, `a type of ${name}`, namesOf(relationship.targets)))
  if (summed === undefined && attribute.kind !== 'number') mistake(where, 'a count needs a validator of numbers.')
  Object.assign(attribute, { aggregate: { relationship, targets, summed }, reads: [] })
}

/** Checks what a sum adds up, once it is known which attributes are stored. */
export function checkSum(where: string, attribute: Attribute): void {
  const { targets = [], summed } = attribute.aggregate ?? {}
  for (const target of summed === undefined ? [] : targets) {
    const numbers = target.attributes.filter((one) => numericKind(one) && isStored(one) && !one.writeOnly)
    const source =
      numbers.find(({ name }) => name === summed) ??
      mistake(where, notAmong(`${summed}`, `a stored number of ${target.name}`, namesOf(numbers)))
    if (numericKind(source) !== numericKind(attribute))
      mistake(where, `it must be a ${numericKind(source)}, as ${target.name}.${summed} is.`)
  }
}

const namesOf = (all: readonly { readonly name: string }[]) => all.map(({ name }) => name)
