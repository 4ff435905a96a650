import type { Mistake } from '../schema/attribute.js'
import type { Value } from '../schema/definition.js'
import type {
  AttributeName,
  AttributesOf,
  IdOf,
  OutputOf,
  RelationshipName,
  RelationshipsOf,
  TargetOf,
  TypeName,
} from '../schema/infer.js'
import type { ResourceType, Schema } from '../schema/model.js'
import { rulesOf } from '../schema/value-rules.js'
import {
  along,
  anyOf,
  between,
  type Comparison,
  checkCustom,
  checkOperator,
  compare,
  custom,
  exists,
  has,
  holds,
  isTextOperator,
} from './conditions.js'
import { and, type Filter, not, or } from './filter.js'
import { type FieldPath, isStep, namedFilterOf, operatorOf, refuseCode, resolvePath, targetOf } from './paths.js'
import type { ElementOf, JsonOf, KeysNear, ValueInside } from './where-json.js'

/** The type that one segment of a path leads to: a relationship's name, or `media:videos` for one of its types. */
export type TypeAfter<S extends Schema, T, Segment> = T extends unknown
  ? Segment extends `${infer Name}:${infer Target}`
    ? Extract<TypeAfter<S, T, Name>, Target>
    : Segment extends keyof RelationshipsOf<S, T>
      ? TargetOf<RelationshipsOf<S, T>[Segment]>
      : never
  : never

/** The segments that lead from `T` to one type: a relationship's name, or `media:videos` where it has several. */
export type StepFrom<S extends Schema, T, R = RelationshipsOf<S, T>> = {
  [K in keyof R & string]: `${K}:${TargetOf<R[K]>}` extends infer Narrowed
    ? IsOne<Narrowed> extends true
      ? K
      : Narrowed
    : never
}[keyof R & string] extends infer Segment extends string
  ? Segment
  : never

/** Whether a union has just one member. */
export type IsOne<Each, All = Each> = Each extends unknown ? ([All] extends [Each] ? true : false) : never

/** The value at a dotted path: an attribute's, or the id of a relationship's target. `never` if there is no such path. */
export type ValueAt<S extends Schema, T, Path> = [T] extends [never]
  ? never
  : Path extends `${infer Segment}.${infer Rest}`
    ? Segment extends StepFrom<S, T>
      ? ValueAt<S, TypeAfter<S, T, Segment>, Rest>
      : ValueInside<JsonOf<S, T, Segment>, Rest>
    : Path extends 'id'
      ? IdOf<S, T>
      : Path extends keyof AttributesOf<S, T>
        ? OutputOf<AttributesOf<S, T>[Path]>
        : Path extends StepFrom<S, T>
          ? IdOf<S, TypeAfter<S, T, Path>>
          : Path extends RelationshipName<S, T>
            ? null
            : never

/** The paths that could have been meant, at the first segment of `Path` that is wrong. */
export type PathsNear<S extends Schema, T, Path> = Path extends `${infer Segment}.${infer Rest}`
  ? Segment extends StepFrom<S, T>
    ? `${Segment}.${PathsNear<S, TypeAfter<S, T, Segment>, Rest>}`
    : [JsonOf<S, T, Segment>] extends [never]
      ? `${StepFrom<S, T>}.…`
      : Segment | `${Segment}.${KeysNear<JsonOf<S, T, Segment>, Rest>}`
  : 'id' | AttributeName<S, T> | RelationshipName<S, T>

/** `Path` if it leads from `T` to a field. Listing every path would slow the compiler, so it walks this one. */
export type CheckedPath<S extends Schema, T, Path> = [ValueAt<S, T, Path>] extends [never]
  ? PathsNear<S, T, Path>
  : Path

/** The signature of `lt`, `le`, `gt` and `ge`. */
export type OrderBuilder<S extends Schema, T> = <const Path extends string>(
  path: CheckedPath<S, T, Path>,
  value: NonNullable<NoInfer<ValueAt<S, T, Path>>>,
) => Filter

/** The signature of the text operators. */
export type TextBuilder<S extends Schema, T> = <const Path extends string>(
  path: CheckedPath<S, T, Path>,
  value: NoInfer<
    [Extract<ValueAt<S, T, Path>, string>] extends [never] ? Mistake<'this operator needs a text attribute'> : string
  >,
) => Filter

/** Builds filters on the type `T`. A path may pass through relationships, and may end in one to compare its id, or inside JSON. */
export interface Where<S extends Schema, T> {
  /** With `null`, the field is empty. */
  eq<const Path extends string>(path: CheckedPath<S, T, Path>, value: NoInfer<ValueAt<S, T, Path>> | null): Filter
  /** Matches `null` too. */
  ne<const Path extends string>(path: CheckedPath<S, T, Path>, value: NoInfer<ValueAt<S, T, Path>> | null): Filter
  in<const Path extends string>(
    path: CheckedPath<S, T, Path>,
    values: readonly (NoInfer<ValueAt<S, T, Path>> | null)[],
  ): Filter
  readonly lt: OrderBuilder<S, T>
  readonly le: OrderBuilder<S, T>
  readonly gt: OrderBuilder<S, T>
  readonly ge: OrderBuilder<S, T>
  /** Both ends are included. */
  between<const Path extends string>(
    path: CheckedPath<S, T, Path>,
    low: NonNullable<NoInfer<ValueAt<S, T, Path>>>,
    high: NonNullable<NoInfer<ValueAt<S, T, Path>>>,
  ): Filter
  readonly contains: TextBuilder<S, T>
  readonly beginsWith: TextBuilder<S, T>
  readonly endsWith: TextBuilder<S, T>
  readonly ieq: TextBuilder<S, T>
  readonly icontains: TextBuilder<S, T>
  /** The attribute is not `null`, or the relationship has a member. */
  exists<const Path extends string>(path: CheckedPath<S, T, Path>): Filter
  /** An array has this value among its elements. Its attribute must say `filterable: true`. */
  holds<const Path extends string>(
    path: CheckedPath<S, T, Path>,
    value: NoInfer<ElementOf<ValueAt<S, T, Path>>>,
  ): Filter
  /** One member meets the whole condition. For a polymorphic relationship, name a type: `media:videos`. */
  has<const Name extends StepFrom<S, T>>(
    relationship: Name,
    condition: (where: Where<S, TypeAfter<S, T, Name>>) => Filter,
  ): Filter
  /** Of no conditions, it matches everything. */
  and(...filters: Filter[]): Filter
  /** Of no conditions, it matches nothing. */
  or(...filters: Filter[]): Filter
  not(filter: Filter): Filter
  /** Applies one of the schema's own operators. */
  custom<const Path extends string>(operator: string, path: CheckedPath<S, T, Path>, ...args: Value[]): Filter
  /** Applies one of the type's named filters. */
  named(name: string, value: string): Filter
}

/**
 * Gives the filter builders for a type. They make the same tree as the query string does.
 *
 * @example
 * ```ts
 * const article = where(schema, 'articles')
 * article.or(article.eq('status', 'published'), article.eq('author.name', 'Ada'))
 * ```
 */
export function where<S extends Schema, T extends TypeName<S>>(schema: S, type: T): Where<S, T> {
  return builders(schema, schema.type(type)) as Where<S, T>
}

/** A policy built on a value that is missing or of the wrong kind must fail, and not match the wrong rows. */
function ofKind(what: string, kind: string | readonly string[], value: unknown): Value {
  const wanted = typeof kind !== 'string' || ['text', 'enum', 'uuid'].includes(kind) ? 'string' : kind
  const given = value instanceof Date ? 'date' : typeof value
  if (given !== wanted || ((given === 'date' || given === 'number') && !Number.isFinite(Number(value))))
    refuseCode(`${what} takes a ${wanted}. It was given ${given}: ${String(value)}.`)
  if (typeof kind !== 'string' && !kind.includes(value as string))
    refuseCode(`${what} takes one of: ${kind.join(', ')}. It was given: ${value}.`)
  return value as Value
}

/** JSON holds a date or a bigint as its text. */
function asScalar(what: string, value: unknown, op: string): Value {
  const json = value instanceof Date ? value.toJSON() : typeof value === 'bigint' ? `${value}` : value
  const isOwn = typeof json === 'number' ? !isTextOperator(op) : typeof json === 'boolean' && op === 'eq'
  return ofKind(what, isOwn ? typeof json : 'text', json)
}

function checked(path: FieldPath, value: unknown, op = 'eq'): Value {
  const { end } = path
  const type = isStep(end) ? targetOf(end, 'name', refuseCode) : path.type
  if (end === 'id' || isStep(end)) return ofKind(`A filter on ${type.name}.id`, type.id.kind, value)
  const what = `A filter on ${type.name}.${end.name}`
  if (path.inside) return asScalar([what, ...path.inside].join('.'), value, op)
  const given = ofKind(what, end.values ?? end.kind, value)
  if (!end.format || isTextOperator(op)) return given
  const { parse, wanted } = rulesOf(end)
  return parse(given as string) ?? refuseCode(`${what} takes ${wanted}. It was given: ${given}.`)
}

/** A missing operand would otherwise drop out, and `and` of nothing matches every row. */
const operand = (filter: Filter | undefined): Filter =>
  filter?.op ? filter : refuseCode(`A condition must be a filter. It is: ${String(filter)}.`)

function builders(schema: Schema, type: ResourceType): unknown {
  const at = (text: string, op?: string) => {
    const path = resolvePath(type, text, 'name', refuseCode)
    if (op) checkOperator(path, op, (detail) => refuseCode(`${type.name}.${text}: ${detail}`))
    return path
  }
  const listed = (path: FieldPath, values: readonly unknown[], negated: boolean) =>
    anyOf(
      path,
      values.map((value) => (value === null ? null : checked(path, value))),
      negated,
    )
  const comparing = (op: Comparison) => (text: string, value: unknown) => {
    const path = at(text, op)
    return compare(path, op, checked(path, value, op))
  }
  return {
    eq: (path: string, value: unknown) => listed(at(path), [value], false),
    ne: (path: string, value: unknown) => listed(at(path), [value], true),
    in: (path: string, values: readonly unknown[]) => listed(at(path), values, false),
    lt: comparing('lt'),
    le: comparing('le'),
    gt: comparing('gt'),
    ge: comparing('ge'),
    between(text: string, low: unknown, high: unknown) {
      const path = at(text, 'between')
      return between(path, checked(path, low, 'ge'), checked(path, high, 'le'))
    },
    contains: comparing('contains'),
    beginsWith: comparing('begins_with'),
    endsWith: comparing('ends_with'),
    ieq: comparing('ieq'),
    icontains: comparing('icontains'),
    exists: (path: string) => exists(at(path), true),
    holds(text: string, value: unknown) {
      const path = at(text)
      return holds(path, path.inside ? [checked(path, value)] : [], (detail) =>
        refuseCode(`${type.name}.${text}: ${detail}`),
      )
    },
    has(name: string, condition: (where: unknown) => Filter) {
      const { through, end } = at(name)
      if (!isStep(end)) return refuseCode(`${type.name}.${name} is not a relationship.`)
      return along(through, has(end, operand(condition(builders(schema, targetOf(end, 'name', refuseCode))))))
    },
    and: (...filters: Filter[]) => and(filters.map(operand)),
    or: (...filters: Filter[]) => or(filters.map(operand)),
    not: (filter: Filter) => not(operand(filter)),
    custom(name: string, text: string, ...args: unknown[]) {
      const [operator, path] = [operatorOf(schema, name), at(text)]
      checkCustom(path, name, operator, args.length, refuseCode)
      const values = (operator.args ?? []).map((kind, i) => ofKind(`Argument ${i + 1} of ${name}`, kind, args[i]))
      return custom(path, name, values)
    },
    named(name: string, value: unknown) {
      namedFilterOf(type, name)
      return { op: 'named', name, value: ofKind(`The filter ${name}`, 'text', value) }
    },
  }
}
