import type { Field, Filter, Hop, Relationship, ResourceType, Schema, Value } from 'jsonapi-kit'
import { isStored, mistake, notAmong } from 'jsonapi-kit/internal'
import { all, any, atom, type Condition, not, written } from './conditions.js'
import type { AnyOptions, DynamoBuilder } from './options.js'
import type { Placeholders } from './placeholders.js'
import { refuse } from './refuse.js'
import { plainValue, type Stored, storedValue } from './values.js'

/** A field's place in an item. */
interface Place extends Stored {
  readonly path: string
}

const SIGNS = { eq: '=', lt: '<', le: '<=', gt: '>', ge: '>=' }
const MOST_IN_A_LIST = 100

const own = <Entry>(entries: { readonly [name: string]: Entry } | undefined, name: string): Entry | undefined =>
  entries && Object.hasOwn(entries, name) ? entries[name] : undefined

/** Whether an item holds a field unless the options say otherwise. Were it assumed of the others, nothing would match. */
const isUsuallyStored = (field: Field): boolean =>
  field.kind === 'relationship' ? !field.many && !field.owner : isStored(field)

/**
 * Turns filters on one type into conditions. DynamoDB's logic has two values, as the kit's has: a comparison with an
 * attribute that is missing or NULL is false.
 */
export class Translator {
  readonly #build: DynamoBuilder = {
    path: (field) => this.#place(field).path,
    value: (value) => this.placeholders.value(plainValue(value)),
  }

  constructor(
    private readonly schema: Schema,
    private readonly type: ResourceType,
    private readonly options: AnyOptions,
    private readonly placeholders: Placeholders,
  ) {}

  /** With `link`, the filter is about the target of a to-one, of which the item holds just the id. */
  condition(filter: Filter, link?: Place): Condition {
    if ('filters' in filter)
      return (filter.op === 'and' ? all : any)(filter.filters.map((one) => this.condition(one, link)))
    if (filter.op === 'not') return not(this.condition(filter.filter, link))
    // This is how the kit spells "no record", whether or not the id is stored.
    if (filter.op === 'in' && !filter.values.length) return false
    if (link && !('field' in filter && filter.field === 'id')) refuse(`${link.wireName} can be filtered only by its id`)
    if (filter.op === 'has') return this.#has(filter)
    if (filter.op === 'named') {
      const write =
        own(this.options.filters, filter.name) ?? refuse(`${this.schema.wireName(filter.name)} is not available`)
      return this.#written(filter.name, write(filter.value, this.#build))
    }
    const place = link ?? this.#place(filter.field)
    const { path } = place
    // A count that an item holds is of all its members, whoever the caller is.
    if ('counted' in filter && filter.counted) refuse(`${place.wireName} cannot be filtered`)
    switch (filter.op) {
      case 'exists':
        return this.#exists(place)
      case 'eq':
      case 'lt':
      case 'le':
      case 'gt':
      case 'ge':
        return atom(`${path} ${SIGNS[filter.op]} ${this.#value(place, filter.value, filter.op !== 'eq')}`)
      case 'in':
        return this.#oneOf(place, filter.values)
      case 'begins_with':
      case 'contains':
        // A part of a value cannot be encoded as the whole is.
        if (place.encode) break
        return filter.value ? atom(`${filter.op}(${path}, ${this.#value(place, filter.value)})`) : this.#exists(place)
      case 'custom':
        return filter.path ? this.#inside(filter, place) : this.#custom(filter, place)
    }
    return refuse(`${filter.op} is not available for ${place.wireName}`)
  }

  #field(name: string): Field {
    const { fields } = this.type
    return fields.get(name) ?? mistake('dynamoFilter', notAmong(name, `a field of ${this.type.name}`, fields.keys()))
  }

  #place(name: string): Place {
    const field = name === 'id' ? undefined : this.#field(name)
    const wireName = field?.wireName ?? name
    const given = own(this.options.attributes, name) ?? ((!field || isUsuallyStored(field)) && {})
    if (!given) return refuse(`${wireName} cannot be filtered`)
    const format = field?.kind === 'relationship' ? undefined : field?.format
    return { wireName, format, encode: given.encode, path: this.placeholders.path([given.name ?? name].flat()) }
  }

  #value(place: Place, value: Value, ordered = false): string {
    return this.placeholders.value(storedValue(place, value, ordered))
  }

  #exists({ path }: Place): Condition {
    const isNull = atom(`attribute_type(${path}, ${this.placeholders.value('NULL')})`)
    return all([atom(`attribute_exists(${path})`), not(isNull)])
  }

  #oneOf(place: Place, values: readonly Value[]): Condition {
    const stored = [...new Set(values.map((value) => storedValue(place, value, false)))]
    // On dynalite, which many test with, IN never matches `false` or an empty text.
    const isApart = (value: unknown) => value === false || value === ''
    const conditions = stored.filter(isApart).map((value) => atom(`${place.path} = ${this.placeholders.value(value)}`))
    const listed = stored.filter((value) => !isApart(value)).map((value) => this.placeholders.value(value))
    while (listed.length) conditions.push(atom(`${place.path} IN (${listed.splice(0, MOST_IN_A_LIST).join(', ')})`))
    return any(conditions)
  }

  #has({ relationship: name, filter }: Hop): Condition {
    const place = this.#place(name)
    const { many, target } = this.#field(name) as Relationship
    if (!target) refuse(`${place.wireName} has several types`)
    if (many) return this.#someMember(place, filter)
    if (!filter) return this.#exists(place)
    const met = this.condition(filter, place)
    // A comparison is false for an empty link by itself.
    return filter.op === 'eq' || filter.op === 'in' ? met : all([this.#exists(place), met])
  }

  /** A to-many is a list or a set of ids. */
  #someMember(place: Place, filter: Filter | undefined): Condition {
    const { path, wireName } = place
    if (!filter) return all([this.#exists(place), atom(`size(${path}) > ${this.placeholders.value(0)}`)])
    if (filter.op === 'or') return any(filter.filters.map((one) => this.#someMember(place, one)))
    if ((filter.op !== 'eq' && filter.op !== 'in') || filter.field !== 'id')
      return refuse(`${wireName} can be filtered only by the ids that it has`)
    const ids = filter.op === 'eq' ? [filter.value] : filter.values
    return any(ids.map((id) => atom(`contains(${path}, ${this.#value(place, id)})`)))
  }

  #custom({ name, field, args, members }: Extract<Filter, { op: 'custom' }>, place: Place): Condition {
    const write = own(this.options.operators, name)
    // `members` holds the policy of the members' type, which a list of ids cannot be checked against.
    if (!write || members) return refuse(`${this.schema.wireName(name)} is not available for ${place.wireName}`)
    const exists = this.#exists(place)
    const met = this.#written(name, write(place.path, args, this.#build))
    // An operator is false for null. But a to-many with no attribute is empty, and may match.
    const matchesNone =
      this.type.fields.get(field)?.kind === 'relationship' && !!this.schema.operators.get(name)?.test([], args)
    return matchesNone ? any([not(exists), met]) : all([exists, met])
  }

  /** JSON is a map, a list or a set. Values of two types are neither equal nor in any order, as in the kit. */
  #inside({ name, path: keys = [], args }: Extract<Filter, { op: 'custom' }>, whole: Place): Condition {
    if (whole.encode) refuse(`${whole.wireName} cannot be filtered`)
    const path = keys.length ? `${whole.path}.${this.placeholders.path(keys)}` : whole.path
    const place = { ...whole, path }
    const isText = atom(`attribute_type(${path}, ${this.placeholders.value('S')})`)
    const test = (how: string, value: Value) => atom(`${how}(${path}, ${this.#value(place, value)})`)
    const first = args[0] as Value
    switch (name) {
      case 'exists':
        return this.#exists(place)
      case 'in':
        return this.#oneOf(place, args)
      case 'lt':
      case 'le':
      case 'gt':
      case 'ge':
        return atom(`${path} ${SIGNS[name]} ${this.#value(place, first)}`)
      // DynamoDB's `contains` looks for a part of a text, and also for an element.
      case 'holds':
        return all([not(isText), any(args.map((value) => test('contains', value)))])
      case 'begins_with':
      case 'contains':
        // On dynalite, an empty text has no type.
        return first === '' ? any([isText, this.#oneOf(place, [''])]) : all([isText, test(name, first)])
    }
    return refuse(`${name} is not available for ${place.wireName}`)
  }

  #written(name: string, text: unknown): Condition {
    if (typeof text === 'string' && text.trim()) return written(text)
    return mistake('dynamoFilter', `${name} must give the text of a condition.`)
  }
}
