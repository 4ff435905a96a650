import type { Attribute, Relationship, ResourceType, Schema } from 'jsonapi-kit'
import { isStored, mistake, notAmong } from 'jsonapi-kit/internal'
import type { Builder } from '../contract/connection.js'
import type { DeclaredTable } from '../contract/declared.js'
import { type Dialect, tableName } from '../contract/dialect.js'
import type { AnyAttributeMapping, AnyLinkMapping, AnyMapping, AnyTypeMapping } from '../contract/mapping.js'
import { singular, snakeCase } from './conventions.js'
import type { Plan, PlannedAttribute, PlannedEnd, PlannedLink, PlannedName, PlannedTable } from './plan.js'

const FORMATS = ['iso', 'datetime', 'seconds', 'milliseconds']

export const INVERSE_HINT =
  'If its members hold a foreign key, give their type a toOne() and declare this to-many as its `inverse` in the schema.'

/** Throws for a key that is not known, so that a misspelt one is not ignored. */
export function checkParts(where: string, object: object | undefined, what: string, known: readonly string[]): void {
  for (const key of Object.keys(object ?? {})) if (!known.includes(key)) mistake(where, notAmong(key, what, known))
}

/** Turns the names that a mapping gives into those of the database. */
interface Names {
  table(where: string, given: string | DeclaredTable): PlannedName
  column(where: string, given: string): string
  columns(where: string, given: string | readonly string[]): string[]
}

function namesFor(dialect: Dialect, builder: Builder): Names {
  const checked = (where: string, name: unknown) =>
    typeof name === 'string' && name ? name : mistake(where, `a name must be a text. It is: ${name || 'empty'}.`)
  const column: Names['column'] = (where, given) => builder.column(where, checked(where, given))
  return {
    table(where, given) {
      if (typeof given === 'object' && Array.isArray(given?.columns))
        return { ...tableName(dialect, given.schema, given.name), declared: given.columns }
      const { schema, name } = builder.table(where, checked(where, given))
      return tableName(dialect, schema, name)
    },
    column,
    columns(where, given) {
      const list = [given].flat().map((one) => column(where, one))
      if (!list.length || new Set(list).size < list.length) mistake(where, 'a key needs one or more different columns.')
      return list
    },
  }
}

/** Fills in the conventions, and throws for each mistake that shows without the database. */
export function compileMapping(schema: Schema, dialect: Dialect, builder: Builder, mapping: AnyMapping): Plan {
  checkParts('The mapping', mapping, 'a type of the schema', [...schema.types.keys()])
  const names = namesFor(dialect, builder)
  const [tables, links] = [[] as PlannedTable[], [] as PlannedLink[]]
  for (const type of schema.types.values()) {
    const given = own(mapping, type.name) ?? {}
    if (given === false) continue
    const table = planTable(names, type, given)
    tables.push(table)
    for (const relationship of type.relationships) {
      const where = `${type.name}.${relationship.name}`
      const one = own(given.relationships, relationship.name)
      const { owner } = relationship
      if (owner && one !== undefined)
        mistake(where, `it mirrors ${owner.parent.name}.${owner.name}, which owns the link. Map that side.`)
      if (owner || one === false) continue
      links.push(relationship.many ? joinTable(names, relationship, one) : foreignKey(names, table, relationship, one))
    }
  }
  return { tables, links }
}

/** A field may be called `constructor`. */
export const own = <Value>(object: { readonly [key: string]: Value } | undefined, key: string): Value | undefined =>
  object && Object.hasOwn(object, key) ? object[key] : undefined

const namesOf = (fields: readonly { name: string }[]) => fields.map(({ name }) => name)

function planTable(names: Names, type: ResourceType, given: AnyTypeMapping): PlannedTable {
  const where = type.name
  checkParts(where, given, 'a part of a mapping', ['table', 'id', 'attributes', 'relationships', 'filters'])
  checkParts(where, given.attributes, `an attribute of ${where}`, namesOf(type.attributes))
  checkParts(where, given.relationships, `a relationship of ${where}`, namesOf(type.relationships))
  checkParts(where, given.filters, `a named filter of ${where}`, Object.keys(type.options.filters ?? {}))

  const name = names.table(where, given.table ?? snakeCase(type.name))
  const id = names.columns(`${where}.id`, given.id ?? 'id')
  if (id.length > 1 && type.id.kind !== 'string')
    mistake(`${where}.id`, `a key of several columns is one text, so the id cannot be a ${type.id.kind}.`)
  const attributes = type.attributes.flatMap((attribute) => {
    const one = own(given.attributes, attribute.name) ?? (isStored(attribute) && {})
    if (one && attribute.aggregate)
      mistake(
        `${where}.${attribute.name}`,
        'a count or a sum has no column. To serve a stored one, declare it readOnly instead.',
      )
    return one === false ? [] : planAttribute(names, `${where}.${attribute.name}`, attribute, one)
  })
  return { type, name, id, attributes, filters: given.filters ?? {} }
}

function planAttribute(
  names: Names,
  where: string,
  attribute: Attribute,
  given: AnyAttributeMapping,
): PlannedAttribute {
  const parts = typeof given === 'string' ? { column: given } : given
  const expression = 'sql' in parts ? parts.sql : undefined
  const { format } = parts
  checkParts(where, parts, 'a part of this mapping', [expression ? 'sql' : 'column', 'format'])
  if (expression && typeof expression !== 'function') mistake(where, '`sql` must be a function of the row’s columns.')
  if (expression && !attribute.readOnly) mistake(where, 'an expression cannot be written. Declare it readOnly.')
  if (format && attribute.kind !== 'date' && attribute.format !== 'day') mistake(where, 'only a date has a format.')
  if (format && !FORMATS.includes(format)) mistake(where, notAmong(format, 'a date format of the store', FORMATS))
  const column = names.column(where, ('column' in parts ? parts.column : undefined) ?? snakeCase(attribute.name))
  return { attribute, column, expression, dateFormat: format }
}

function farEnds(names: Names, field: Relationship, given: AnyLinkMapping, stem: string): PlannedEnd[] {
  const where = `${field.parent.name}.${field.name}`
  checkParts(where, given.types, `a target of ${where}`, namesOf(field.targets))
  const column = field.target ? undefined : names.column(where, given.typeColumn ?? `${stem}_type`)
  // Members of several types come in the order of the types' names.
  const ends = field.targets
    .toSorted((a, b) => (a.name < b.name ? -1 : 1))
    .map((type) => ({
      type,
      columns: names.columns(where, given.column ?? `${stem}_id`),
      references: given.references === undefined ? undefined : names.columns(where, given.references),
      tag: column === undefined ? undefined : { column, value: own(given.types, type.name) ?? type.name },
    }))
  if (new Set(ends.map(({ tag }) => tag?.value)).size < ends.length)
    mistake(where, 'each target needs a value of its own in `types`.')
  return ends
}

const farParts = ({ target }: Relationship) => ['column', 'references', ...(target ? [] : ['typeColumn', 'types'])]

function foreignKey(
  names: Names,
  table: PlannedTable,
  field: Relationship,
  given: string | AnyLinkMapping = {},
): PlannedLink {
  const where = `${table.type.name}.${field.name}`
  if (Array.isArray(given)) mistake(where, 'give the columns of a foreign key as { column: [...] }.')
  const parts = typeof given === 'string' ? { column: given } : given
  checkParts(where, parts, 'a part of this mapping', farParts(field))
  return { relationship: field, table: table.name, far: farEnds(names, field, parts, snakeCase(field.name)) }
}

function joinTable(names: Names, field: Relationship, given: string | AnyLinkMapping = {}): PlannedLink {
  const type = field.parent
  const where = `${type.name}.${field.name}`
  if (typeof given === 'string' || 'foreignKey' in given)
    return mistake(where, `a to-many is mapped to a join table. ${INVERSE_HINT}`)
  const parts = [
    'table',
    'parentColumn',
    'parentReferences',
    ...farParts(field),
    ...(field.ordered ? ['positionColumn'] : []),
  ]
  checkParts(where, given, 'a part of this mapping', parts)

  const table = names.table(where, given.table ?? `${singular(type.name)}_${snakeCase(field.name)}`)
  const columns = names.columns(where, given.parentColumn ?? `${singular(type.name)}_id`)
  const references = given.parentReferences === undefined ? undefined : names.columns(where, given.parentReferences)
  const far = farEnds(names, field, given, singular(field.name))
  if (`${far[0]?.columns}` === `${columns}`)
    mistake(where, `both ends are called ${columns.join(', ')}. Give \`column\` another name.`)
  const position = field.ordered ? names.column(where, given.positionColumn ?? 'position') : undefined
  return { relationship: field, table, near: { type, columns, references }, far, position }
}
