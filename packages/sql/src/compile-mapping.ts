import type { Attribute, Relationship, ResourceType, Schema } from 'jsonapi-kit'
import { plainCodec } from './codecs.js'
import { singular, snakeCase } from './conventions.js'
import type { AnyMapping, AnyTypeMapping, AttributeMapping, ToManyMapping } from './mapping.js'
import { checkKeys, mistake, notAmong } from './mistakes.js'
import { columnName, type Database, quoted, type TableName, tableName } from './names.js'
import { type Column, type End, farEnd, type Link, type Table, Tables } from './tables.js'

const FORMATS = ['iso', 'datetime', 'seconds', 'milliseconds']

export const INVERSE_HINT =
  'If its members hold a foreign key, give their type a toOne() and declare this to-many as its `inverse` in the schema.'

type AddColumn = (
  table: TableName,
  name: string,
  parts: Pick<Column, 'subject' | 'kind' | 'expression' | 'format'>,
) => Column

/** Fills in the conventions, and throws for each mistake that shows without the database. */
export function compileMapping(schema: Schema, db: Database, mapping: AnyMapping): Tables {
  checkKeys('The mapping', mapping, 'a type of the schema', [...schema.types.keys()])
  const tables = new Tables()
  const add: AddColumn = (table, given, parts) => {
    const { type, field } = parts.subject
    const where = `${type.name}.${field === 'id' ? field : field.name}`
    const name = columnName(db, where, given)
    const column = { where, table, name, sql: quoted(name), codec: plainCodec, nullable: true, hasDefault: false }
    return tables.columns[tables.columns.push({ ...column, ...parts }) - 1] as Column
  }

  for (const type of schema.types.values()) {
    const given = own(mapping, type.name) ?? {}
    if (given === false) continue
    const table = compileTable(db, add, type, given)
    tables.byType.set(type.name, table)
    for (const relationship of type.relationships) {
      const where = `${type.name}.${relationship.name}`
      const one = own(given.relationships, relationship.name)
      const { owner } = relationship
      if (owner && one !== undefined)
        mistake(where, `it mirrors ${owner.parent.name}.${owner.name}, which owns the link. Map that side.`)
      if (owner || one === false) continue
      const link = relationship.many ? joinTable(db, add, relationship, one) : foreignKey(add, table, relationship, one)
      tables.links.set(relationship, link)
      for (const mirror of relationship.mirrors) tables.links.set(mirror, reversed(link, mirror))
    }
  }
  return tables
}

/** A field may be called `constructor`. */
const own = <Value>(object: { readonly [key: string]: Value } | undefined, key: string): Value | undefined =>
  object && Object.hasOwn(object, key) ? object[key] : undefined

const names = (fields: readonly { name: string }[]) => fields.map(({ name }) => name)

const idKind = ({ id }: ResourceType) => (id.kind === 'number' || id.kind === 'bigint' ? id.kind : 'text')

function compileTable(db: Database, add: AddColumn, type: ResourceType, given: AnyTypeMapping): Table {
  const where = type.name
  checkKeys(where, given, 'a part of a mapping', ['table', 'id', 'attributes', 'relationships', 'filters'])
  checkKeys(where, given.attributes, `an attribute of ${where}`, names(type.attributes))
  checkKeys(where, given.relationships, `a relationship of ${where}`, names(type.relationships))
  checkKeys(where, given.filters, `a named filter of ${where}`, Object.keys(type.options.filters ?? {}))

  const name = tableName(db, where, given.table ?? snakeCase(type.name))
  const id = add(name, given.id ?? 'id', { subject: { type, field: 'id' }, kind: idKind(type) })
  const columns = new Map<string, Column>()
  for (const attribute of type.attributes) {
    const one = own(given.attributes, attribute.name) ?? (attribute.compute ? false : {})
    if (one !== false) columns.set(attribute.name, attributeColumn(add, name, type, attribute, one))
  }
  const readable = type.attributes.flatMap((attribute) => {
    const column = columns.get(attribute.name)
    if (!column || attribute.compute) return []
    return [{ attribute, column, omitsNull: attribute.optional && refusesNull(attribute) }]
  })
  return { type, name, id, columns, readable, filters: given.filters ?? {} }
}

function refusesNull({ validator }: Attribute): boolean {
  try {
    const result = validator['~standard'].validate(null)
    if (!(result instanceof Promise)) return !!result.issues || result.value !== null
    result.catch(() => undefined)
    return false
  } catch {
    return true
  }
}

function attributeColumn(
  add: AddColumn,
  table: TableName,
  type: ResourceType,
  attribute: Attribute,
  given: Exclude<AttributeMapping, false>,
): Column {
  const where = `${type.name}.${attribute.name}`
  const parts = typeof given === 'string' ? { column: given } : given
  const expression = 'sql' in parts ? parts.sql : undefined
  const { format } = parts
  checkKeys(where, parts, 'a part of this mapping', [expression ? 'sql' : 'column', 'format'])
  if (expression && typeof expression !== 'function') mistake(where, '`sql` must be a function of the row’s columns.')
  if (expression && !attribute.readOnly) mistake(where, 'an expression cannot be written. Declare it readOnly.')
  if (format && attribute.kind !== 'date') mistake(where, 'only a date has a format.')
  if (format && !FORMATS.includes(format)) mistake(where, notAmong(format, 'a date format of the store', FORMATS))
  const name = ('column' in parts ? parts.column : undefined) ?? snakeCase(attribute.name)
  return add(table, name, { subject: { type, field: attribute }, kind: attribute.kind, expression, format })
}

function farEnds(add: AddColumn, table: TableName, field: Relationship, given: ToManyMapping, stem: string): End[] {
  const subject = { type: field.parent, field }
  const where = `${field.parent.name}.${field.name}`
  checkKeys(where, given.types, `a target of ${where}`, names(field.targets))
  const column = field.target ? undefined : add(table, given.typeColumn ?? `${stem}_type`, { subject, kind: 'text' })
  // Members of several types come in the order of the types' names.
  const ends = field.targets
    .toSorted((a, b) => (a.name < b.name ? -1 : 1))
    .map((type) => ({
      type,
      id: add(table, given.column ?? `${stem}_id`, { subject, kind: idKind(type) }),
      tag: column && { column, value: own(given.types, type.name) ?? type.name },
    }))
  if (new Set(ends.map(({ tag }) => tag?.value)).size < ends.length)
    mistake(where, 'each target needs a value of its own in `types`.')
  return ends
}

const farKeys = ({ target }: Relationship) => (target ? ['column'] : ['column', 'typeColumn', 'types'])

function foreignKey(add: AddColumn, table: Table, field: Relationship, given: string | ToManyMapping = {}): Link {
  const parts = typeof given === 'string' ? { column: given } : given
  checkKeys(`${table.type.name}.${field.name}`, parts, 'a part of this mapping', farKeys(field))
  const far = farEnds(add, table.name, field, parts, snakeCase(field.name))
  return { relationship: field, holder: 'parent', table: table.name, near: { type: table.type, id: table.id }, far }
}

function joinTable(db: Database, add: AddColumn, field: Relationship, given: string | ToManyMapping = {}): Link {
  const type = field.parent
  const where = `${type.name}.${field.name}`
  if (typeof given === 'string' || 'foreignKey' in given)
    return mistake(where, `a to-many is mapped to a join table. ${INVERSE_HINT}`)
  const keys = ['table', 'parentColumn', ...farKeys(field), ...(field.ordered ? ['positionColumn'] : [])]
  checkKeys(where, given, 'a part of this mapping', keys)

  const subject = { type, field }
  const table = tableName(db, where, given.table ?? `${singular(type.name)}_${snakeCase(field.name)}`)
  const id = add(table, given.parentColumn ?? `${singular(type.name)}_id`, { subject, kind: idKind(type) })
  const far = farEnds(add, table, field, given, singular(field.name))
  if (far[0]?.id.name === id.name) mistake(where, `both ends are called ${id.name}. Give \`column\` another name.`)
  const position = field.ordered
    ? add(table, given.positionColumn ?? 'position', { subject, kind: 'number' })
    : undefined
  return { relationship: field, holder: 'join', table, near: { type, id }, far, position }
}

function reversed(link: Link, mirror: Relationship): Link {
  const holder = link.holder === 'join' ? 'join' : 'member'
  return { ...link, relationship: mirror, holder, near: farEnd(link, mirror.parent.name), far: [link.near] }
}
