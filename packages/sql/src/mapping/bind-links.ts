import type { OnDelete, Relationship } from 'jsonapi-kit'
import { onDeleteOf } from 'jsonapi-kit/internal'
import { type ForeignKeyInfo, isUnique } from '../contract/catalog.js'
import { allFound, type Binder, whereOf } from './bind-tables.js'
import { INVERSE_HINT } from './compile-mapping.js'
import type { Plan, PlannedEnd, PlannedLink } from './plan.js'
import { type Column, columnsAt, type End, farEnd, type Home, type Link, namesOf, type Table } from './tables.js'
import { idUse, KEY_PART } from './uses.js'

/** Who decides what a delete does to the rows that point to its record. */
export type Deletes = 'schema' | 'database'

/** The database's foreign key on just these columns, and what each of them points to. */
function foreignKeyOn(
  { dialect: { sameName } }: Binder,
  home: Home,
  names: readonly string[],
  target: Table | undefined,
) {
  for (const key of home.info.foreignKeys) {
    const places = names.map((name) => key.columns.findIndex((one) => sameName(one, name)))
    if (key.columns.length !== names.length || places.includes(-1)) continue
    const { schema, name, view } = target?.home.info ?? {}
    const toTarget = key.target.schema === schema && sameName(key.target.name, `${name}`)
    // A type may be served from a view of the table that the key points to.
    if (toTarget || view || !target)
      return { key, references: toTarget ? places.map((place) => key.references[place] as string) : undefined }
  }
  return undefined
}

function bindEnd(binder: Binder, home: Home, relationship: Relationship, planned: PlannedEnd): End | undefined {
  const { type } = planned
  const subject = { type: relationship.parent, field: relationship }
  const table = binder.tables.byType.get(type.name)
  const declared = planned.tag ? undefined : foreignKeyOn(binder, home, planned.columns, table)
  const keyNames = namesOf(table?.key ?? [])
  const wanted = (table && (planned.references ?? declared?.references)) ?? keyNames
  if (planned.columns.length !== (table ? wanted.length : 1)) {
    const message = `it has ${planned.columns.length} of the ${wanted.length || 1} columns that point to ${type.name}`
    return binder.refuse(`${whereOf(subject)}: ${message} (${wanted.join(', ') || 'its id'}). Give one for each.`)
  }

  // A key's columns are taken in its own order, whatever order they were given in.
  const places = keyNames.map((name) => wanted.findIndex((one) => binder.dialect.sameName(one, name)))
  const byId = !table || (wanted.length === keyNames.length && !places.includes(-1))
  const names = table && byId ? places.map((place) => planned.columns[place] as string) : planned.columns
  const references = !table
    ? []
    : byId
      ? table.key
      : wanted.map((name) => binder.column(table.home, name, { type, field: 'id' }, KEY_PART))
  if (!allFound(references)) return undefined
  const columns = names.map((name, index) => {
    const target = references[index]
    return binder.column(home, name, subject, target ? { ...target.use, target: target.info } : idUse(type))
  })
  const tagColumn = planned.tag && binder.column(home, planned.tag.column, subject, { kind: 'text' })
  if (!allFound(columns) || (planned.tag && !tagColumn)) return undefined

  const direct = byId && (!table || [...references, ...columns].every(({ codec }) => codec.strict))
  const tag = planned.tag && tagColumn && { column: tagColumn, value: planned.tag.value }
  return { type, table, columns, references, byId, direct, tag, foreignKey: declared?.key }
}

const AS_THE_KEY_SAYS: Record<ForeignKeyInfo['onDelete'], OnDelete> = {
  'no action': 'restrict',
  restrict: 'restrict',
  cascade: 'cascade',
  'set null': 'clear',
  'set default': 'restrict',
}

/** What the store would have to do to act as a foreign key does. Clearing a join row is deleting it. */
export function ruleOfKey({ onDelete }: ForeignKeyInfo, holder: Link['holder']): OnDelete {
  const rule = AS_THE_KEY_SAYS[onDelete]
  return holder === 'join' && rule === 'cascade' ? 'clear' : rule
}

function withRule(end: End, holder: Link['holder'], own: OnDelete, deletes: Deletes): End {
  const { foreignKey } = end
  if (deletes === 'schema' || !foreignKey) return { ...end, onDelete: own }
  return foreignKey.enforced ? end : { ...end, onDelete: ruleOfKey(foreignKey, holder) }
}

/**
 * Where other fields are on all the columns of a foreign key, the one to empty, with its tag: that which tells the target
 * from its siblings, and not a tenant that they share. No catalog says which that is, so these are signs, the surest first.
 */
function leastNeeded(table: Table, { columns, references, tag }: End, candidates: readonly Column[]): Column[] {
  const targetOf = (column: Column) => references[columns.indexOf(column)] ?? column
  const isWritable = ({ subject: { field } }: Column) => field !== 'id' && !field.readOnly && !field.createOnly
  const signs: ((column: Column) => boolean)[] = [
    (column) => isUnique(targetOf(column).home.info, [targetOf(column).name]),
    (column) => column.name !== targetOf(column).name,
    ({ name }) => [...table.columns.values()].every((one) => one.name !== name || isWritable(one)),
  ]
  let left = candidates.filter((one) => one !== tag?.column)
  for (const sign of signs) if (left.some(sign)) left = left.filter(sign)
  return candidates.filter((one) => one === left.at(-1) || one === tag?.column)
}

function foreignKeyLink(plan: Plan, table: Table, planned: PlannedLink, far: readonly End[], deletes: Deletes): Link {
  const { relationship } = planned
  const { type, home, key } = table
  const nullable = columnsAt(far[0] as End).filter((one) => one.nullable && !namesOf(key).includes(one.name))
  // A tenant's column may be a part of several keys, and one `null` is enough to empty each.
  const others = plan.links
    .filter((one) => one !== planned && one.table.sql === planned.table.sql)
    .flatMap((one) => one.far.flatMap(({ columns }) => columns.map((name) => name.toLowerCase())))
  const unshared = nullable.filter(({ name }) => !others.includes(name.toLowerCase()))
  const tagOnly = (columns: readonly Column[]) => columns.every((one) => one === far[0]?.tag?.column)
  const shown = namesOf([...table.columns.values()].filter(({ expression }) => !expression))
  const itsOwn = unshared.filter((one) => one === far[0]?.tag?.column || !shown.includes(one.name))
  const found = [itsOwn, unshared, nullable].find((columns) => !tagOnly(columns)) ?? []
  const clearable = found === itsOwn || far[0]?.foreignKey?.matchFull ? found : leastNeeded(table, far[0] as End, found)

  const stated = onDeleteOf(relationship)
  const rule = stated === 'clear' && !clearable.length ? 'restrict' : stated
  const near = { type, table, columns: key, references: key, byId: true, direct: true }
  const ends = far.map((end) => withRule(end, 'parent', rule, deletes))
  return { relationship, holder: 'parent', home, near, far: ends, repeats: false, clearable }
}

function bindLink(binder: Binder, plan: Plan, planned: PlannedLink, deletes: Deletes): Link | undefined {
  const { relationship } = planned
  const subject = { type: relationship.parent, field: relationship }
  const table = binder.tables.byType.get(relationship.parent.name)
  const missing = planned.near
    ? `${whereOf(subject)}: there is no join table ${planned.table.sql}. ${INVERSE_HINT}`
    : `${relationship.parent.name}: there is no table ${planned.table.sql}.`
  const home = binder.home(planned.table, missing)
  if (!home) return undefined
  const far = planned.far.map((end) => bindEnd(binder, home, relationship, end))
  if (!planned.near) return table && allFound(far) ? foreignKeyLink(plan, table, planned, far, deletes) : undefined

  const near = bindEnd(binder, home, relationship, planned.near)
  const position =
    planned.position === undefined ? undefined : binder.column(home, planned.position, subject, { kind: 'number' })
  if (!near || !allFound(far)) return undefined
  const repeats = !isUnique(home.info, namesOf([near, far[0] as End].flatMap(columnsAt)))
  const ruled = (end: End) => withRule(end, 'join', 'clear', deletes)
  return {
    relationship,
    holder: 'join',
    home,
    near: ruled(near),
    far: far.map(ruled),
    position,
    repeats,
    clearable: [],
  }
}

/** Where a join table is also a type, the to-ones of that type say what a delete does to its rows. */
function deferringToOnes(link: Link, all: readonly Link[]): Link {
  const isHeld = (end: End) =>
    all.some(
      ({ holder, home, far }) =>
        holder === 'parent' &&
        home === link.home &&
        far.some((one) => one.type === end.type && `${namesOf(one.columns)}` === `${namesOf(end.columns)}`),
    )
  const deferring = (end: End) => (isHeld(end) ? { ...end, onDelete: undefined } : end)
  return link.holder === 'join' ? { ...link, near: deferring(link.near), far: link.far.map(deferring) } : link
}

export function bindLinks(binder: Binder, plan: Plan, deletes: Deletes): void {
  const bound = plan.links.flatMap((planned) => bindLink(binder, plan, planned, deletes) ?? [])
  for (const link of bound.map((one) => deferringToOnes(one, bound))) {
    binder.tables.links.set(link.relationship, link)
    const holder = link.holder === 'join' ? 'join' : 'member'
    for (const mirror of link.relationship.mirrors)
      binder.tables.links.set(mirror, {
        ...link,
        relationship: mirror,
        holder,
        near: farEnd(link, mirror.parent.name),
        far: [link.near],
      })
  }
}
