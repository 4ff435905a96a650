import type { IdKind } from 'jsonapi-kit'
import type { Api, ApiAttribute, ApiType } from './api.js'
import { asJoinTable, type JoinTable } from './join-tables.js'
import { byName, camel, Names, singular } from './names.js'
import { addInverses, addManyToMany, addToOnes, type Draft, isRequired } from './relationships.js'
import { isSecret } from './secrets.js'
import {
  columnOf,
  isUniqueIn,
  NO_KEY,
  type Omission,
  type Source,
  type SourceColumn,
  type SourceForeignKey,
  type SourceTable,
  type ValueType,
} from './source.js'

const RESERVED = ['id', 'type']
const ID_KINDS: { readonly [Is in ValueType['is']]?: IdKind } = { integer: 'number', bigint: 'bigint', uuid: 'uuid' }

/** Keeps the foreign keys that can be relationships, once each and in the order of their columns. */
function withUsableKeys(table: SourceTable, all: ReadonlyMap<string, SourceTable>, omissions: Omission[]): SourceTable {
  const distinct = new Map(table.foreignKeys.map((key) => [JSON.stringify([key.columns, key.target]), key]))
  const usable = [...distinct.values()].filter(({ columns, target: name, references }) => {
    const target = all.get(name)
    if (target?.key.length && isUniqueIn(target, references)) return true
    const why = target?.key.length ? 'Links to columns that are not unique' : 'Links to tables that are not in the API'
    omissions.push({
      what: `${table.name}.${columns.join('+')} to ${name}`,
      why: `${why}. Their columns are attributes.`,
    })
    return false
  })
  const place = ({ columns }: SourceForeignKey) =>
    Math.max(...columns.map((name) => table.columns.indexOf(columnOf(table, name))))
  const foreignKeys = usable.sort((a, b) => place(a) - place(b) || byName({ name: a.target }, { name: b.target }))
  return { ...table, foreignKeys }
}

/** Whether the id or a to-one stands for a column. One that is needed even where its to-one is empty is an attribute too. */
const isSpokenFor = (table: SourceTable, { name, nullable }: SourceColumn): boolean =>
  (table.key.length === 1 && table.key[0] === name) ||
  table.foreignKeys.some((key) => key.columns.includes(name) && (nullable || isRequired(table, key)))

function attributesOf({ name: type, table, names }: Draft, omissions: Omission[]): ApiAttribute[] {
  const inKey = (column: SourceColumn) => table.key.includes(column.name)
  const columns = table.columns.filter((column) => {
    if (isSpokenFor(table, column)) return false
    if (!isSecret(column, table.name) || !(table.readOnly || column.generated)) return true
    omissions.push({ what: `${table.name}.${column.name}`, why: 'Named like a secret, and cannot be written.' })
    return false
  })
  const named = names.takeAll(columns, (column) => {
    const name = camel(column.name) || 'column'
    return [RESERVED.includes(name) ? camel(singular(type), name) : name]
  })
  return [...named].map(([column, name]) => {
    if (table.readOnly || column.generated) return { name, column, access: 'readOnly' }
    if (inKey(column)) return { name, column: { ...column, nullable: false }, access: 'createOnly' }
    return { name, column, access: isSecret(column, table.name) ? 'writeOnly' : undefined }
  })
}

function idOf(table: SourceTable): Pick<ApiType, 'id' | 'clientIds'> {
  // The parts of a longer key are fields, and a create gives them as that.
  if (table.key.length > 1) return { id: 'string', clientIds: false }
  const { name, type, filled } = columnOf(table, table.key[0] as string)
  const id = ID_KINDS[type.is] ?? 'string'
  const given = filled || table.readOnly || table.foreignKeys.some(({ columns }) => columns.includes(name))
  // The store can make up a UUID.
  return { id, clientIds: given ? false : id === 'uuid' || 'required' }
}

const cautionsOf = ({ name, table }: Draft): string[] =>
  table.key
    .filter((column) => isSecret(columnOf(table, column), table.name))
    .map((column) => `The ids of ${name} show ${table.name}.${column}, which is named like a secret.`)

/** Decides what types and fields a source has, and names them. The order of its tables and keys makes no difference. */
export function design(source: Source): Api {
  const omissions = [...source.omissions]
  const all = new Map(source.tables.map((table) => [table.name, table]))
  const tables = source.tables.toSorted(byName).map((table) => withUsableKeys(table, all, omissions))
  const pointedTo = new Set(tables.flatMap(({ foreignKeys }) => foreignKeys.map(({ target }) => target)))

  const joins = new Map<SourceTable, JoinTable>()
  const typed = tables.filter((table) => {
    const join = asJoinTable(table)
    if (join) joins.set(table, join)
    if (!table.key.length && !join?.bare)
      omissions.push({ what: join ? `${table.name} (but for its many-to-many)` : table.name, why: NO_KEY })
    return table.key.length > 0 && (!join?.bare || pointedTo.has(table.name))
  })

  const drafts = new Map<string, Draft>()
  for (const [table, name] of new Names().takeAll(typed, ({ name, title = name }) => [camel(title) || 'table']))
    drafts.set(table.name, { name, table, names: new Names(RESERVED), relationships: [] })
  const targetOf = ({ target }: SourceForeignKey) => drafts.get(target) as Draft

  // The better a field's claim to a name, the earlier it chooses.
  const types = [...drafts.values()].map((draft): ApiType => {
    const { name, table, relationships } = draft
    return { name, table, ...idOf(table), attributes: attributesOf(draft, omissions), relationships }
  })
  for (const draft of drafts.values()) addToOnes(draft, targetOf)
  for (const draft of drafts.values()) addInverses(draft, targetOf)
  for (const [table, join] of joins) addManyToMany(table, join, targetOf)

  const cautions = [...drafts.values()].flatMap(cautionsOf)
  return { types: types.sort(byName), omissions, cautions, sameName: source.sameName, exactTables: source.exactTables }
}
