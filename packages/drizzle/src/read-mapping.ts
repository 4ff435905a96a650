import { Column, is, isSQLWrapper, type SQLWrapper, sql, Table } from 'drizzle-orm'
import type { CasingCache } from 'drizzle-orm/casing'
import type { Attribute, Relationship, ResourceType, Schema } from 'jsonapi-kit'
import { isObject, isStored, mistake, notAmong } from 'jsonapi-kit/internal'
import {
  type AnyAttributeMapping,
  type AnyFilterSql,
  type AnyLinkMapping,
  type AnyMapping,
  type AnyTypeMapping,
  type Builder,
  type DeclaredTable,
  own,
  singular,
  snakeCase,
} from 'jsonapi-kit/internal/sql'
import { RowSql, tryOut } from './builder.js'
import { dateFormatOf, declaredColumn } from './columns.js'
import type { AnyField, DrizzleAttributeMapping, DrizzleToManyMapping, Fields, Source } from './mapping.js'
import { type Described, describe, type ForeignKey, identityOf, isField, isSource } from './sources.js'

type GivenLink = Partial<DrizzleToManyMapping>

interface GivenType {
  readonly table: Source
  readonly id?: Fields
  readonly attributes?: Record<string, DrizzleAttributeMapping>
  readonly relationships?: Record<string, false | Source | AnyField | GivenLink>
  readonly filters?: Record<string, (value: string) => SQLWrapper | undefined>
}

const mapValues = <From, To>(object: Record<string, From>, map: (value: From, key: string) => To) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value, key)]))

/** Turns Drizzle's tables and columns into the engine's names. What it does not know, it leaves for the engine to refuse. */
export class MappingReader {
  readonly #described = new Map<Source, Described & { readonly declared: DeclaredTable }>()

  constructor(
    private readonly schema: Schema,
    private readonly given: Record<string, unknown>,
    /** The schema that the Drizzle instance has, where join tables are looked for too. */
    private readonly others: object,
    private readonly casing: CasingCache,
    private readonly builder: Builder,
  ) {}

  read(): AnyMapping {
    return Object.fromEntries([...this.schema.types.values()].map((type) => [type.name, this.#type(type)]))
  }

  #given({ name }: ResourceType): GivenType | false {
    const given = own(this.given, name)
    if (isSource(given)) return { table: given }
    if (given === false || (isObject(given) && isSource(given.table))) return given as GivenType | false
    const keys = Object.keys(this.given).filter((key) => isSource(this.given[key]))
    const problem = given === undefined ? notAmong(name, 'a table of the mapping', keys) : 'this is no Drizzle table.'
    return mistake(name, `${problem} Give the type a table, or false if it is not in the database.`)
  }

  #describe(source: Source) {
    const known = this.#described.get(source)
    if (known) return known
    const described = describe(source)
    const columns = [...described.fields.values()].flatMap((field) => {
      if (!is(field, Column)) return []
      const declared = declaredColumn(field, this.#name(field), this.builder)
      // A view's columns are those of its tables, whose defaults are not its own.
      return is(source, Table) ? declared : { name: declared.name, codec: declared.codec }
    })
    const whole = { ...described, declared: { schema: described.schema, name: described.name, columns } }
    this.#described.set(source, whole)
    return whole
  }

  #name(field: AnyField): string {
    return is(field, Column) ? this.casing.getColumnCasing(field) : field.fieldAlias
  }

  /** The table's own object for a column that the application gave. */
  #own(where: string, source: Source, given: unknown): AnyField {
    const { fields, name } = this.#describe(source)
    const isOwn = isField(given) && (!is(source, Table) || (is(given, Column) && given.table === source))
    const found = isOwn && [...fields.values()].find((field) => identityOf(field) === identityOf(given))
    return found || mistake(where, `give a column of ${name}. It has: ${[...fields.keys()].join(', ')}.`)
  }

  #names(where: string, source: Source, given: Fields): string[] {
    return [given].flat().map((field) => this.#name(this.#own(where, source, field)))
  }

  /** The column whose key is this name in snake case or in camel case. */
  #keyed(source: Source, name: string): AnyField | undefined {
    return [...this.#describe(source).fields].find(([key]) => snakeCase(key) === name)?.[1]
  }

  #missing(where: string, source: Source, key: string, remedy: string): never {
    const { name, fields } = this.#describe(source)
    return mistake(where, `${notAmong(key, `a column of ${name}`, fields.keys())} Name one under ${remedy}.`)
  }

  #type(type: ResourceType): AnyTypeMapping | false {
    const given = this.#given(type)
    if (!given) return false
    const { table: source } = given
    const table = this.#describe(source)
    const id =
      given.id ??
      (table.primaryKey.length ? table.primaryKey : table.fields.get('id')) ??
      mistake(`${type.name}.id`, `${table.name} has no primary key. Give the columns of its \`id\`.`)
    const attributes = type.attributes.map((one) => [one.name, this.#attribute(type, given, one)])
    const owned = type.relationships.filter(({ owner }) => !owner)
    const relationships = owned.map((one) => [one.name, this.#link(given, one)])
    const filters = mapValues(given.filters ?? {}, (write, name): AnyFilterSql => {
      // Drizzle's `and` gives `undefined` for no conditions.
      return (column, value) => new RowSql(`${type.name}.${name}`, write(value) ?? sql`true`, table, column)
    })
    return {
      ...given,
      table: table.declared,
      id: this.#names(`${type.name}.id`, source, id),
      attributes: { ...given.attributes, ...Object.fromEntries(attributes) },
      relationships: { ...given.relationships, ...Object.fromEntries(relationships) },
      filters,
    }
  }

  #attribute(type: ResourceType, { table, attributes }: GivenType, attribute: Attribute): AnyAttributeMapping | false {
    const { name, kind, format } = attribute
    const where = `${type.name}.${name}`
    const described = this.#describe(table)
    const given =
      own(attributes, name) ??
      (isStored(attribute) && (described.fields.get(name) ?? this.#missing(where, table, name, 'attributes')))
    if (given === false) return false
    const isColumn = is(given, Column) || (isField(given) && !is(table, Table))
    const parts = isColumn ? { column: given } : isSQLWrapper(given) ? { sql: given } : given
    if (isObject(parts) && 'sql' in parts) {
      const expression = (column: (name: string) => unknown) => new RowSql(where, parts.sql, described, column)
      tryOut(this.builder, expression(sql.raw))
      return { ...parts, sql: expression }
    }
    const field = this.#own(where, table, Object(parts).column)
    const mode = (kind === 'date' || format === 'day') && dateFormatOf(field)
    return { ...(mode && { format: mode }), ...parts, column: this.#name(field) }
  }

  #link({ table, relationships }: GivenType, relationship: Relationship): AnyLinkMapping | false {
    const { name, parent, many } = relationship
    const where = `${parent.name}.${name}`
    const given = own(relationships, name) ?? {}
    if (given === false) return false
    if (!many) {
      const parts = isField(given) || Array.isArray(given) ? { column: given } : given
      return this.#farEnd(relationship, table, parts as GivenLink, snakeCase(name), [])
    }
    const parts = (isSource(given) ? { table: given } : given) as GivenLink
    const join = parts.table ?? this.#joinTable(relationship, table)
    if (!isSource(join)) mistake(where, '`table` must be a Drizzle table.')
    const keysTo = (target: Source | undefined, taken: Fields | undefined) =>
      this.#describe(join).foreignKeys.filter((key) => key.target === target && !(taken && isOn(key, taken)))
    const member = parts.column ?? this.#keyed(join, `${singular(name)}_id`)
    const near =
      parts.parentColumn ??
      this.#keyed(join, `${singular(parent.name)}_id`) ??
      only(keysTo(table, member))?.columns ??
      this.#missing(where, join, `${singular(parent.name)}_id`, 'parentColumn')
    const references = parts.parentReferences ?? keysTo(table, undefined).find((key) => isOn(key, near))?.references
    const position =
      parts.positionColumn ??
      (relationship.ordered &&
        (this.#keyed(join, 'position') ?? this.#missing(where, join, 'position', 'positionColumn')))
    return {
      ...this.#farEnd(relationship, join, parts, singular(name), keysTo(this.#target(relationship), near)),
      table: this.#describe(join).declared,
      parentColumn: this.#names(where, join, near),
      ...(references && { parentReferences: this.#names(where, table, references) }),
      ...(position && { positionColumn: this.#name(this.#own(where, join, position)) }),
    }
  }

  #target({ target }: Relationship): Source | undefined {
    return (target && (this.#given(target) || undefined))?.table
  }

  /** The columns that say which record a link leads to. `keys` are the foreign keys that they may be. */
  #farEnd(relationship: Relationship, source: Source, parts: GivenLink, stem: string, keys: readonly ForeignKey[]) {
    const where = `${relationship.parent.name}.${relationship.name}`
    const target = this.#target(relationship)
    const column =
      parts.column ??
      this.#keyed(source, `${stem}_id`) ??
      only(keys)?.columns ??
      this.#missing(where, source, `${stem}_id`, 'relationships')
    const references =
      parts.references ??
      this.#describe(source).foreignKeys.find((key) => key.target === target && isOn(key, column))?.references
    const type =
      parts.typeColumn ??
      (!relationship.target &&
        (this.#keyed(source, `${stem}_type`) ?? this.#missing(where, source, `${stem}_type`, 'typeColumn')))
    return {
      ...parts,
      column: this.#names(where, source, column),
      ...(references && { references: [references].flat().map((field) => this.#name(field)) }),
      ...(type && { typeColumn: this.#name(this.#own(where, source, type)) }),
    } as AnyLinkMapping
  }

  /** The table whose key is the usual one, as `articleTags` is, or else the only one that joins the two. */
  #joinTable(relationship: Relationship, parent: Source): Source {
    const all = Object.entries({ ...this.others, ...this.given }).filter(([, one]) => isSource(one)) as [
      string,
      Source,
    ][]
    const usual = `${singular(relationship.parent.name)}_${snakeCase(relationship.name)}`
    const named = all.find(([key]) => snakeCase(key) === usual)
    if (named) return named[1]
    const target = this.#target(relationship)
    const types = [...this.schema.types.values()].map((type) => (this.#given(type) || undefined)?.table)
    const joining = all.filter(([, source]) => {
      const { foreignKeys } = this.#describe(source)
      const isPair = (near: ForeignKey) => foreignKeys.some((far) => far !== near && far.target === target)
      return !types.includes(source) && foreignKeys.some((near) => near.target === parent && isPair(near))
    })
    const found = only([...new Set(joining.map(([, source]) => source))])
    if (found) return found
    const problem = joining.length
      ? `its join table could be any of: ${joining.map(([key]) => key).join(', ')}. Name one under relationships.`
      : 'no join table was found. Name one under relationships. If its members hold a foreign key, give their type a toOne() and declare this to-many as its `inverse` in the schema.'
    return mistake(`${relationship.parent.name}.${relationship.name}`, problem)
  }
}

const only = <One>(list: readonly One[]): One | undefined => (list.length === 1 ? list[0] : undefined)

const isOn = ({ columns }: ForeignKey, fields: Fields): boolean =>
  `${columns.map(identityOf)}` === `${[fields].flat().map((field) => isField(field) && identityOf(field))}`
