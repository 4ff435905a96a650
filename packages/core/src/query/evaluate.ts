import { aggregateOf } from '../schema/aggregates.js'
import { inOneSpelling } from '../schema/canonical.js'
import { compareNatively, comparingOf } from '../schema/comparing.js'
import type { AnyRecord, Value } from '../schema/definition.js'
import type { Aggregate, Attribute, Field, Relationship, ResourceType, Schema } from '../schema/model.js'
import { notAmong } from '../schema/names.js'
import { attributeOf, fieldOf, idOf, isPartial, type Member, membersOf, partial } from '../schema/records.js'
import { sumOf } from '../schema/sums.js'
import { type Counted, countedBy, type Filter, type Hop } from './filter.js'
import { holdsAny, valueInside } from './json-filter.js'
import { namedFilterOf, operatorOf, refuseCode } from './paths.js'

/** A record lacks a field that a filter or a sort needs. The caller decides whose fault that is. */
export class NotLoaded extends Error {
  constructor(
    readonly type: ResourceType,
    readonly field: string,
  ) {
    super(`A record of ${type.name} lacks ${field}.`)
  }
}

/** Where evaluation finds a record's members. It gives `undefined` for a relationship that is not loaded. */
export type Related = (record: AnyRecord, relationship: Relationship) => readonly Member[] | undefined

export interface Source {
  readonly schema: Schema
  readonly related?: Related | undefined
  /** The records were fetched, and a fetch leaves write-only attributes out. So one that is absent is unknown, not empty. */
  readonly fetched?: boolean
}

export type Test = (record: AnyRecord) => boolean

/** A filter does not know its type, so one that was built for another type gets this far. */
function named<One extends Field>(fields: readonly One[], name: string, what: string): One {
  const names = () => fields.map((one) => one.name)
  return fields.find((one) => one.name === name) ?? refuseCode(notAmong(name, what, names()))
}

/** Makes the reader of one attribute, or of `id`. An optional attribute that a whole record lacks is `null`. */
function reader(type: ResourceType, name: string, fetched = false): (record: AnyRecord) => unknown {
  if (name === 'id') {
    // Drivers give wide integers as text, and they must still order as numbers.
    const convert = type.id.kind === 'number' ? Number : type.id.kind === 'bigint' ? BigInt : undefined
    return (record) => (convert ? convert(idOf(type, record)) : idOf(type, record))
  }
  const attribute = named(type.attributes, name, `an attribute of ${type.name}`)
  const sources = attribute.compute ? attribute.reads.map((one) => reader(type, one, fetched)) : []
  const { held } = comparingOf(attribute)
  return (record) => {
    for (const source of sources) source(record)
    if (fetched && attribute.writeOnly && !(name in record)) throw new NotLoaded(type, name)
    const value = attributeOf(record, attribute)
    if (value === undefined && !attribute.compute && (!attribute.optional || isPartial(record)))
      throw new NotLoaded(type, name)
    return (held && value !== undefined && value !== null ? held(value) : value) ?? null
  }
}

/** The hops to the members of a count or a sum, one for each of their types. */
export const countedHops = ({ relationship, targets }: Aggregate, counted: Counted = {}): Hop[] =>
  targets.map(({ name }) => {
    const filter = Object.hasOwn(counted, name) && counted[name]
    return { relationship: relationship.name, type: name, ...(filter && { filter }) }
  })

/** Makes the reader of any attribute. A count or a sum that a record holds is of all members, so `counted` rules it out. */
export function valueReader(
  source: Source,
  type: ResourceType,
  name: string,
  counted?: Counted,
): (record: AnyRecord) => unknown {
  const held = reader(type, name, source.fetched)
  const aggregate = aggregateOf(type, name)
  if (!aggregate) return held
  const { summed } = aggregate
  const parts = countedHops(aggregate, counted).map((hop) => ({
    follow: hopper(source, type, hop),
    read: reader(source.schema.type(hop.type), summed ?? 'id'),
  }))
  const workOut = (record: AnyRecord) => {
    // A member that a list holds twice counts once.
    const terms = parts.flatMap(({ follow, read }) => [
      ...new Map(Array.from(follow(record), (member) => [`${member.id}`, read(member)])).values(),
    ])
    return summed === undefined ? terms.length : sumOf(type.fields.get(name) as Attribute, terms)
  }
  return remembered((record) => (counted || fieldOf(record, name) === undefined ? workOut(record) : held(record)))
}

function attributeNamed(type: ResourceType | undefined, name: string): Attribute | undefined {
  const field = type?.fields.get(name)
  return field?.kind === 'relationship' ? undefined : field
}

/** Gives the function that orders two values of an attribute, or of `id`. */
export function comparerOf(type: ResourceType | undefined, name: string): (a: Value, b: Value) => number {
  const attribute = attributeNamed(type, name)
  return (attribute && comparingOf(attribute).compare) ?? compareNatively
}

/** Makes the function that gives the records which a hop leads to. */
export function hopper(source: Source, type: ResourceType, hop: Hop): (record: AnyRecord) => Iterable<AnyRecord> {
  const relationship = named(type.relationships, hop.relationship, `a relationship of ${type.name}`)
  const target = source.schema.type(hop.type)
  const test = hop.filter && remembered(compileFilter(source, target, hop.filter))
  return function* (record) {
    const members = (source.related ?? membersOf)(record, relationship)
    if (!members) throw new NotLoaded(type, relationship.name)
    for (const member of members) {
      if (member.type !== target) continue
      const found: AnyRecord = member.record ?? partial({ id: member.id })
      if (!test || test(found)) yield found
    }
  }
}

/** Many parents share members. Without this, each further hop would multiply the work. */
function remembered<Answer>(test: (record: AnyRecord) => Answer): (record: AnyRecord) => Answer {
  const answers = new Map<AnyRecord, Answer>()
  return (record) => {
    const answer = answers.get(record) ?? test(record)
    answers.set(record, answer)
    return answer
  }
}

const COMPARISONS = {
  lt: (order: number) => order < 0,
  le: (order: number) => order <= 0,
  gt: (order: number) => order > 0,
  ge: (order: number) => order >= 0,
}

const TEXT_TESTS = {
  contains: (text: string, part: string) => text.includes(part),
  begins_with: (text: string, part: string) => text.startsWith(part),
  ends_with: (text: string, part: string) => text.endsWith(part),
  ieq: (text: string, part: string) => text.toLowerCase() === part.toLowerCase(),
  icontains: (text: string, part: string) => text.toLowerCase().includes(part.toLowerCase()),
}

/** Makes the test of a value inside JSON. One of another type than the argument fails it. */
function jsonTest(name: string, args: readonly Value[]): (value: unknown) => boolean {
  if (name === 'exists') return (value) => value !== null
  if (name === 'in') return (value) => args.includes(value as Value)
  if (name === 'holds') return (value) => holdsAny(value, args)
  const bound = args[0] as string
  const test = Object.hasOwn(COMPARISONS, name)
    ? (value: string) => COMPARISONS[name as keyof typeof COMPARISONS](compareNatively(value, bound))
    : (value: string) => TEXT_TESTS[name as keyof typeof TEXT_TESTS](value, bound)
  return (value) => typeof value === typeof bound && test(value as string)
}

/** Gives the function that makes the same text of equal values of an attribute, or of `id`. */
function identityOf(type: ResourceType, name: string): (value: Value) => string {
  const attribute = attributeNamed(type, name)
  if (attribute?.format) return (value) => `${inOneSpelling(attribute, value)}`
  return (value) => (value instanceof Date ? `${value.getTime()}` : `${value}`)
}

/** Turns a filter into a test of records. Make a new one whenever the records may have changed. */
export function compileFilter(source: Source, type: ResourceType, filter: Filter): Test {
  const compile = (one: Filter) => compileFilter(source, type, one)
  const onField = (field: string, test: (value: Value) => boolean): Test => {
    const read = valueReader(source, type, field, countedBy(filter))
    return (record) => {
      const value = read(record)
      return value !== null && test(value as Value)
    }
  }
  switch (filter.op) {
    case 'and':
    case 'or': {
      const tests = filter.filters.map(compile)
      return filter.op === 'and'
        ? (record) => tests.every((test) => test(record))
        : (record) => tests.some((test) => test(record))
    }
    case 'not': {
      const test = compile(filter.filter)
      return (record) => !test(record)
    }
    case 'has': {
      const follow = hopper(source, type, filter)
      return (record) => !follow(record)[Symbol.iterator]().next().done
    }
    case 'exists':
      return onField(filter.field, () => true)
    case 'in':
    case 'eq': {
      const identity = identityOf(type, filter.field)
      const wanted = new Set((filter.op === 'in' ? filter.values : [filter.value]).map(identity))
      return onField(filter.field, (value) => wanted.has(identity(value)))
    }
    case 'lt':
    case 'le':
    case 'gt':
    case 'ge': {
      const compare = comparerOf(type, filter.field)
      return onField(filter.field, (value) => COMPARISONS[filter.op](compare(value, filter.value)))
    }
    case 'named': {
      const own = namedFilterOf(type, filter.name)
      const sources = own.reads.map((name) => reader(type, name, source.fetched))
      return (record) => {
        // Reading throws for a field that is not loaded.
        for (const read of sources) read(record)
        return !!own.test(record, filter.value)
      }
    }
    case 'custom': {
      const { path } = filter
      if (path) {
        const meets = jsonTest(filter.name, filter.args)
        return onField(filter.field, (json) => meets(valueInside(json, path)))
      }
      const operator = operatorOf(source.schema, filter.name)
      const test = (value: unknown) => !!operator.test(value, filter.args)
      const field = type.fields.get(filter.field)
      if (field?.kind !== 'relationship') return onField(filter.field, test)
      const follow = hopper(source, type, membersHop(field, filter.members))
      // Ids alone, as in SQL: the members' other fields may be hidden from the caller.
      return (record) => test(Array.from(follow(record), ({ id }) => ({ id })))
    }
    default:
      return onField(filter.field, (value) => TEXT_TESTS[filter.op](`${value}`, filter.value))
  }
}

/** The hop that a custom operator on a to-many makes. */
export const membersHop = (relationship: Relationship, filter: Filter | undefined): Hop => ({
  relationship: relationship.name,
  type: (relationship.targets[0] as ResourceType).name,
  ...(filter && { filter }),
})
