import type { Attribute, Relationship, ResourceType, Schema } from 'jsonapi-kit'
import { isObject, isStored, mistake, notAmong, onDeleteOf } from 'jsonapi-kit/internal'
import {
  type AnyAttributeMapping,
  type AnyFilterSql,
  type AnyLinkMapping,
  type AnyMapping,
  type AnyTypeMapping,
  checkParts,
  type DeclaredColumn,
  type DeclaredTable,
  own,
  singular,
  snakeCase,
} from 'jsonapi-kit/internal/sql'
import type { FieldOf, Fields, PrismaAttributeMapping, PrismaToManyMapping, PrismaTypeMapping } from './mapping.js'
import type { PrismaField, PrismaModel, PrismaRelation } from './model.js'

type GivenLink = Partial<PrismaToManyMapping>

interface GivenType extends Omit<PrismaTypeMapping, 'attributes' | 'relationships'> {
  readonly attributes?: Record<string, PrismaAttributeMapping>
  readonly relationships?: Record<string, false | string | PrismaModel | GivenLink>
}

const isModel = (value: unknown): value is PrismaModel => isObject(value) && 'provider' in value && 'fields' in value

/** The mapping of each type that is in the database. */
export function givenTypes(schema: Schema, mapping: Record<string, unknown>): Map<ResourceType, GivenType> {
  const types = new Map<ResourceType, GivenType>()
  for (const type of schema.types.values()) {
    const given = own(mapping, type.name)
    if (isModel(given)) types.set(type, { model: given })
    else if (isObject(given) && isModel(given.model)) types.set(type, given as unknown as GivenType)
    else if (given !== false)
      mistake(type.name, 'give it one of the generated `models`, or false if it is not in the database.')
  }
  return types
}

function columnOf(where: string, { name: model, fields }: PrismaModel, name: string): string {
  return own(fields, name)?.column ?? mistake(where, notAmong(name, `a scalar field of ${model}`, Object.keys(fields)))
}

const columnsOf = (where: string, model: PrismaModel, names: Fields) =>
  [names].flat().map((name) => columnOf(where, model, name))

const fieldOf =
  (where: string, model: PrismaModel, column: (name: string) => unknown) =>
  (name: string): ReturnType<FieldOf> =>
    column(columnOf(where, model, name)) as ReturnType<FieldOf>

/** The field or the relation that has this name, in snake case or in camel case. */
const named = (members: object, name: string) => Object.keys(members).find((key) => snakeCase(key) === name)

/** Turns Prisma's models and fields into the engine's names. What it does not know, it leaves for the engine to refuse. */
export class MappingReader {
  /** Where a delete does other than Prisma's own would. */
  readonly warnings: string[] = []

  constructor(
    private readonly schema: Schema,
    private readonly types: ReadonlyMap<ResourceType, GivenType>,
    /** The database's schema for the models that name none. */
    private readonly within: string | undefined,
    private readonly declare: (field: PrismaField) => DeclaredColumn,
  ) {}

  read(): AnyMapping {
    return Object.fromEntries([...this.schema.types.values()].map((type) => [type.name, this.#type(type)]))
  }

  #table({ schema, table, fields }: PrismaModel): DeclaredTable {
    return { schema: schema ?? this.within, name: table, columns: Object.values(fields).map(this.declare) }
  }

  #type(type: ResourceType): AnyTypeMapping | false {
    const given = this.types.get(type)
    if (!given) return false
    const { model, ...parts } = given
    checkParts(type.name, given, 'a part of a mapping', ['model', 'id', 'attributes', 'relationships', 'filters'])
    const isFilled = (name: string) => !model.fields[name]?.optional
    const id =
      given.id ??
      [model.id, ...model.uniques].find((key) => key.length && key.every(isFilled)) ??
      mistake(`${type.name}.id`, `${model.name} has no key. Give the fields of its \`id\`.`)
    const attributes = type.attributes.map((one) => [one.name, this.#attribute(type, given, one)])
    const owned = type.relationships.filter(({ owner }) => !owner)
    const relationships = owned.map((one) => [one.name, this.#link(given, one)])
    const filters = Object.entries(given.filters ?? {}).map(([name, write]): [string, AnyFilterSql] => [
      name,
      (column, value) => write(fieldOf(`${type.name}.${name}`, model, column), value),
    ])
    return {
      table: this.#table(model),
      id: columnsOf(`${type.name}.id`, model, id),
      attributes: { ...parts.attributes, ...Object.fromEntries(attributes) },
      relationships: { ...parts.relationships, ...Object.fromEntries(relationships) },
      filters: Object.fromEntries(filters),
    }
  }

  #attribute(type: ResourceType, { model, attributes }: GivenType, attribute: Attribute): AnyAttributeMapping | false {
    const where = `${type.name}.${attribute.name}`
    const given = own(attributes, attribute.name) ?? (isStored(attribute) && attribute.name)
    if (typeof given !== 'object') return given !== false && columnOf(where, model, given)
    if ('sql' in given) return { ...given, sql: (column) => given.sql(fieldOf(where, model, column)) }
    const { field, ...rest } = given
    return { ...rest, column: columnOf(where, model, field) }
  }

  #link({ model, relationships }: GivenType, relationship: Relationship): AnyLinkMapping | false {
    const { name, parent, many, ordered } = relationship
    const where = `${parent.name}.${name}`
    const given = own(relationships, name) ?? (many ? name : {})
    if (given === false) return false
    if (many && typeof given === 'string') return this.#implicit(relationship, model, given)
    const parts: GivenLink = typeof given === 'string' ? { field: given } : isModel(given) ? { model: given } : given
    const known = ['field', 'typeField', 'types', ...(many ? ['model', 'parentField', 'positionField'] : [])]
    checkParts(where, parts, 'a part of this mapping', known)
    if (!many) return this.#farEnd(relationship, model, parts, snakeCase(name))

    const join = isModel(parts.model) ? parts.model : mistake(where, '`model` must be one of the generated `models`.')
    const member = parts.field ?? keyNamed(join, singular(name))
    const parentField = parts.parentField ?? keyNamed(join, singular(parent.name)) ?? leadingTo(join, model, member)
    const near = this.#key(where, join, parentField ?? `${singular(parent.name)}Id`, model)
    const target = relationship.target && this.types.get(relationship.target)?.model
    const field = member ?? leadingTo(join, target, parentField)
    return {
      ...this.#farEnd(relationship, join, { ...parts, field }, singular(name)),
      table: this.#table(join),
      parentColumn: near.column,
      ...(near.references && { parentReferences: near.references }),
      ...((ordered || parts.positionField) && {
        positionColumn: columnOf(where, join, parts.positionField ?? 'position'),
      }),
    }
  }

  #implicit(relationship: Relationship, model: PrismaModel, name: string): AnyLinkMapping {
    const where = `${relationship.parent.name}.${relationship.name}`
    const relation =
      own(model.relations, name) ??
      mistake(where, notAmong(name, `a relation of ${model.name}`, Object.keys(model.relations)))
    const { join } = relation
    if (!join)
      mistake(
        where,
        `${relation.model} holds this link. Declare it as the \`inverse\` of a toOne() in the schema. If ${relation.model} only joins two models, map it to models.${relation.model}.`,
      )
    if (relationship.ordered || !relationship.target)
      mistake(where, 'an implicit many-to-many has no order, and only one target. Map it to a model of its own.')
    this.#checkTarget(where, relation, this.types.get(relationship.target)?.model)
    const table = { schema: join.schema ?? this.within, name: join.table, columns: [] }
    return { table, parentColumn: join.column, column: join.column === 'A' ? 'B' : 'A' }
  }

  #checkTarget(where: string, { model }: PrismaRelation, target: PrismaModel | undefined): void {
    if (target && target.name !== model) mistake(where, `its relation leads to ${model}, not to ${target.name}.`)
  }

  /** The columns of a relation or of some scalar fields. */
  #key(where: string, model: PrismaModel, given: Fields, target: PrismaModel | undefined) {
    const relation = typeof given === 'string' ? own(model.relations, given) : undefined
    if (!relation) return { column: columnsOf(where, model, given) }
    const { fields, references = [] } = relation
    if (!fields)
      mistake(where, `${relation.model} holds this link. Declare it as the \`inverse\` of that side's toOne().`)
    this.#checkTarget(where, relation, target)
    return {
      column: columnsOf(where, model, fields),
      references: target && columnsOf(where, target, references),
      relation,
    }
  }

  /** The columns that say which record a link leads to. */
  #farEnd(relationship: Relationship, model: PrismaModel, parts: GivenLink, stem: string): AnyLinkMapping {
    const where = `${relationship.parent.name}.${relationship.name}`
    const { target, many } = relationship
    const field = parts.field ?? keyNamed(model, stem) ?? `${stem}Id`
    const { column, references, relation } = this.#key(where, model, field, target && this.types.get(target)?.model)
    const rule = !many && relation?.emulated
    if (rule && rule !== onDeleteOf(relationship))
      this.warnings.push(
        `${where}: it has no foreign key, so its onDelete decides. To do as Prisma does, give it '${rule}'.`,
      )
    const type = parts.typeField ?? (!target && (named(model.fields, `${stem}_type`) ?? `${stem}Type`))
    return {
      column,
      ...(references && { references }),
      ...(type && { typeColumn: columnOf(where, model, type) }),
      ...(parts.types && { types: parts.types }),
    }
  }
}

/** The relation `author`, or else the field `authorId`. */
const keyNamed = ({ relations, fields }: PrismaModel, stem: string) =>
  named(relations, stem) ?? named(fields, `${stem}_id`)

/** The one relation of a model that holds a key to another, besides the one that is `taken`. */
function leadingTo({ relations }: PrismaModel, target: PrismaModel | undefined, taken: Fields | undefined) {
  const found = Object.entries(relations).filter(
    ([name, { model, fields }]) => model === target?.name && fields && name !== taken && `${fields}` !== `${taken}`,
  )
  return found.length === 1 ? found[0]?.[0] : undefined
}
