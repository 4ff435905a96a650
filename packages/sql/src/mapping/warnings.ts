import type { OnDelete, ResourceType } from 'jsonapi-kit'
import { isUnique } from '../contract/catalog.js'
import { type Deletes, ruleOfKey } from './bind-links.js'
import {
  type Column,
  columnsAt,
  type Home,
  type Link,
  namesOf,
  pointingEnds,
  type Table,
  type Tables,
  uuidSpelling,
} from './tables.js'

// What the catalog shows cannot work, though reads are right. Each function gives sentences for the application's log.

/** The columns that an insert must give, other than these. */
const needed = ({ info }: Home, given: readonly Column[]): string[] =>
  info.columns
    .filter(({ name, nullable, hasDefault }) => !nullable && !hasDefault && !namesOf(given).includes(name))
    .map(({ name }) => name)

/** A trigger may fill in what a statement leaves out. */
const unless = ({ info }: Home) => (info.intercepted ? ', unless a trigger fills it in' : '')

function* ofTable(tables: Tables, { type, home, key }: Table): Generator<string> {
  const { info } = home
  const keyNames = namesOf(key).join(', ')
  if (!info.view && !isUnique(info, namesOf(key))) {
    const hint = info.primaryKey.length ? ` The primary key is: ${info.primaryKey.join(', ')}.` : ''
    yield `${type.name}.id: nothing keeps ${keyNames} unique in ${info.name}. A write to an id that several rows have is refused.${hint}`
  }
  if (info.view) return
  const fields = tables.columns.filter(
    (one) => one.home === home && one.subject.type === type && one.subject.field !== 'id',
  )
  for (const name of needed(home, [...key, ...fields]))
    yield `${type.name}: the column ${name} needs a value, and no field is mapped to it. A create is refused${unless(home)}.`
  const unfilled = key.filter((one) => !one.info?.hasDefault && !namesOf(fields).includes(one.name))
  if (unfilled.length && !type.clientIds && !uuidSpelling(key))
    yield `${type.name}.id: the database gives ${namesOf(unfilled).join(', ')} no value. A create is refused${unless(home)}. Declare clientIds: 'required'.`
  if (type.clientIds && key.some((one) => one.info?.generated))
    yield `${type.name}.id: only the database can write ${keyNames}, so a client's own id is refused.`
}

function* ofColumn({ where, name, info, codec, subject: { type, field } }: Column): Generator<string> {
  if (codec.warning) yield `${where}: the column ${name} ${codec.warning}`
  if (!info) return
  if (field === type.softDelete && field.kind === 'date' && !info.nullable)
    yield `${where}: the column ${name} cannot be null, so softDelete counts every row as deleted.`
  if (info.generated && field !== 'id' && !field.readOnly && field.kind !== 'relationship')
    yield `${where}: only the database can write the column ${name}, so a change to it is refused. Declare it readOnly.`
  if (!info.readable && (field === 'id' || field.kind === 'relationship' || !field.writeOnly))
    yield `${where}: this connection may not read the column ${name}, so a read of it is refused.`
}

const nameOf = ({ relationship: { parent, name } }: Link) => `${parent.name}.${name}`

function* ofLink(link: Link): Generator<string> {
  const { relationship, home, holder, position } = link
  for (const { table, references, byId } of pointingEnds(link)) {
    if (table && !byId && !table.home.info.view && !isUnique(table.home.info, namesOf(references)))
      yield `${nameOf(link)}: nothing keeps ${namesOf(references).join(', ')} unique in ${table.home.info.name}, so a link may lead to several rows.`
  }
  if (holder !== 'join' || (relationship.readOnly && relationship.mirrors.every(({ readOnly }) => readOnly))) return
  for (const name of needed(home, [...pointingEnds(link).flatMap(columnsAt), ...(position ? [position] : [])]))
    yield `${nameOf(link)}: the column ${name} of ${home.info.name} needs a value, so adding a member is refused${unless(home)}. Declare it readOnly, and create the rows as a type of their own.`
}

const DOES: Record<OnDelete, string> = { restrict: 'refuses', clear: 'clears the link', cascade: 'deletes the row' }

/** The types whose rows no request removes, so that no foreign key to them acts: soft-deleted, and reached by no cascade. */
function keptTypes(tables: Tables): ReadonlySet<ResourceType> {
  const removed = new Set([...tables.byType.values()].map(({ type }) => type).filter(({ softDelete }) => !softDelete))
  for (const gone of removed) {
    for (const link of tables.owners.filter(({ holder }) => holder !== 'join')) {
      const { parent, onDelete } = link.relationship
      const ends = pointingEnds(link).filter(({ type }) => type === gone)
      if (ends.some(({ foreignKey }) => onDelete === 'cascade' || foreignKey?.onDelete === 'cascade'))
        removed.add(parent)
    }
  }
  return new Set([...tables.byType.values()].map(({ type }) => type).filter((type) => !removed.has(type)))
}

function* ofDeletes(tables: Tables, deletes: Deletes | undefined): Generator<string> {
  const kept = keptTypes(tables)
  const keyed = tables.owners.flatMap((link) =>
    pointingEnds(link).flatMap((end) =>
      end.foreignKey && !kept.has(end.type) ? { link, end, key: end.foreignKey } : [],
    ),
  )
  if (deletes === 'database') {
    if (keyed.some(({ key }) => !key.enforced))
      yield 'This connection does not enforce foreign keys, so the store applies those of the mapped links itself, and no others. Turn them on: `pragma foreign_keys = on` on SQLite, `set foreign_key_checks = 1` on MySQL.'
    for (const { link, key } of keyed) {
      const { onDelete } = link.relationship
      if (onDelete && onDelete !== ruleOfKey(key, link.holder))
        yield `${nameOf(link)}: its onDelete is '${onDelete}', but its foreign key says ${key.onDelete}, and decides.`
    }
  }
  if (deletes) return
  const differing = keyed.flatMap(({ link, end: { type, onDelete }, key }) =>
    onDelete && (onDelete !== ruleOfKey(key, link.holder) || key.onDelete === 'set default')
      ? `\n  ${nameOf(link)}: on a delete of ${type.name} the store ${DOES[onDelete]}, and the foreign key says ${key.onDelete}.`
      : [],
  )
  if (differing.length)
    yield `Deletes do not follow the foreign keys. Give the option deletes: 'database' to follow them, or 'schema' to keep this.${differing.join('')}`
}

/** `deletes` is the option as the application gave it, if it did. */
export function* warningsOf(tables: Tables, deletes: Deletes | undefined): Generator<string> {
  for (const { home } of [...tables.byType.values(), ...tables.owners]) yield* home.info.warnings ?? []
  for (const table of tables.byType.values()) yield* ofTable(tables, table)
  for (const column of tables.columns) yield* ofColumn(column)
  for (const link of tables.owners) yield* ofLink(link)
  yield* ofDeletes(tables, deletes)
}

/** The database's own cascades into a type's table, which no policy sees. */
export function* cascadeWarnings(tables: Tables, type: string): Generator<string> {
  const home = tables.byType.get(type)?.home
  // Where the store acts on a link first, the database finds nothing left to cascade to. Where the schema states the
  // cascade, the mux asks the policy, whoever carries it out.
  const kept = keptTypes(tables)
  const handled = tables.owners.flatMap((link) => {
    const stated = link.holder === 'parent' && link.relationship.onDelete === 'cascade'
    return pointingEnds(link).flatMap((end) => (end.onDelete || stated || kept.has(end.type) ? [end.foreignKey] : []))
  })
  for (const key of home?.info.foreignKeys ?? []) {
    if (key.onDelete === 'cascade' && key.enforced && !handled.includes(key))
      yield `${type}: deleting a row of ${key.target.name} also deletes its rows here, through ${key.columns.join(', ')}. The policy of ${type} is not asked.`
  }
}
