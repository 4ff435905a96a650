import { attribute, toMany, toOne } from 'jsonapi-kit'
import { sql } from 'kysely'
import { z } from 'zod'

// Makes an application at random: tables, schema, mapping and policies. It also says by itself, from the raw rows, what
// those policies allow.

const NAMES = ['ants', 'bees', 'cats']
const TENANTS = ['a', 'b']
export const NUMBERS = [1, 2, 3, 4]

/** `pick` chooses from a list. */
export function generate(pick) {
  const types = NAMES.map((name, i) => ({
    name,
    composite: i === 2 && pick([true, true, false]),
    links: [],
    mirrors: [],
  }))
  const simple = types.filter(({ composite }) => !composite)
  for (const type of types) {
    for (const [i, kind] of [pick(['one', 'one', 'polymorphic']), pick(['one', 'many', 'many'])].entries()) {
      const name = `${type.name[0]}${'xy'[i]}`
      const targets = kind === 'polymorphic' ? simple.slice(0, 2) : [pick(types)]
      const { composite } = targets[0]
      const link = {
        name,
        kind,
        type,
        targets,
        columns: composite
          ? [kind === 'one' ? pick(['tenant', `${name}_tenant`]) : `${name}_tenant`, `${name}_id`]
          : [`${name}_id`],
        twin: kind !== 'many' && !composite && pick([true, false]) ? `${name}Id` : undefined,
        cascade: kind !== 'many' && pick([true, false, false]),
        ordered: kind === 'many' && pick([true, false]),
      }
      type.links.push(link)
      for (const target of targets) target.mirrors.push({ name: `${name}Of`, link })
    }
  }

  const leaf = (type, inMemory) =>
    pick([
      { op: 'eq', field: 'tenant', value: 'a' },
      { op: 'eq', field: 'tenant', value: 'a' },
      { op: 'le', field: 'level', value: 2 },
      { op: 'le', field: 'doubled', value: 4 },
      { op: 'not', filter: { op: 'exists', field: 'secret' } },
      { op: 'not', filter: { op: 'eq', field: 'state', value: 'shut' } },
      ...(inMemory ? [{ op: 'eq', field: 'high', value: false }] : []),
      ...type.links.flatMap(({ twin }) => (twin ? { op: 'not', filter: { op: 'eq', field: twin, value: 2 } } : [])),
    ])
  function rule(type, depth, inMemory) {
    const form = pick(depth ? ['leaf', 'leaf', 'or', 'or', 'and', 'has', 'none'] : ['leaf'])
    if (form === 'leaf') return leaf(type, inMemory)
    if (form === 'or' || form === 'and')
      return { op: form, filters: [leaf(type, inMemory), rule(type, depth - 1, inMemory)] }
    const { name, targets, link } = pick([...type.links, ...type.mirrors])
    const target = link?.type ?? pick(targets)
    const has = (filter) => ({ op: 'has', relationship: name, type: target.name, filter })
    return form === 'has'
      ? has(rule(target, depth - 1, false))
      : { op: 'not', filter: has({ op: 'not', filter: leaf(target, false) }) }
  }
  for (const type of types) {
    const written = () => pick([true, rule(type, 2, true), rule(type, 2, true), rule(type, 1, true)])
    type.rules = {
      read: pick([true, rule(type, 1, false), rule(type, 2, false)]),
      create: written(),
      update: written(),
      delete: written(),
    }
    const fields = ['level', 'tenant', ...type.links.flatMap(({ name, twin }) => (twin ? [name, twin] : name))]
    type.locked = pick([[], [], [pick(fields)]])
    type.assigns = pick([true, false])
    type.soft = pick([true, false])
    if (type.soft) type.rules.restore = written()
    type.fallback = pick(['open', 'shut'])
  }
  return types
}

const keyColumns = ({ composite }) => (composite ? ['tenant', 'id'] : ['id'])
const parentColumns = ({ composite }) => (composite ? ['parent_tenant', 'parent_id'] : ['parent_id'])
const typed = (column) => `${column} ${/tenant|type/.test(column) ? 'text' : 'integer'}`
const joinTable = ({ name }) => `${name}_links`
const each = (types, make) => Object.fromEntries(types.map((type) => [type.name, make(type)]))
const held = ({ links }) => links.filter(({ kind }) => kind !== 'many')
const joined = ({ links }) => links.filter(({ kind }) => kind === 'many')
const allColumns = (link) => [...link.columns, ...(link.kind === 'polymorphic' ? [`${link.name}_type`] : [])]

export const tablesOf = (types) => types.flatMap((type) => [type.name, ...joined(type).map(joinTable)])

export const ddlOf = (types) =>
  types
    .flatMap((type) => {
      const own = new Set(['tenant', ...held(type).flatMap(allColumns)])
      const [id, key] = type.composite ? ['id integer', ', primary key (tenant, id)'] : ['id KEY', '']
      const columns = `${id}, level integer, gone boolean, secret text, state text default '${type.fallback}', ${[...own].map(typed)}${key}`
      const joins = joined(type).map((link) => {
        const ends = [...parentColumns(type), ...link.columns]
        return `create table ${joinTable(link)} (${ends.map(typed)}, position integer, primary key (${ends}))`
      })
      return [`create table ${type.name} (${columns})`, ...joins]
    })
    .join(';')

export const definitionsOf = (types) =>
  each(types, (type) => ({
    ...(type.composite ? { clientIds: 'required' } : { id: 'number' }),
    ...(type.soft && { softDelete: 'gone' }),
    attributes: {
      ...(type.soft && { gone: attribute(z.boolean().nullable(), { readOnly: true }) }),
      tenant: z.string().optional(),
      level: z.int(),
      state: z.string().optional(),
      secret: attribute(z.string().nullable().optional(), { writeOnly: true }),
      doubled: attribute(z.int(), { readOnly: true }),
      high: attribute(z.boolean(), { reads: ['level'], compute: ({ level }) => level > 2 }),
      ...Object.fromEntries(type.links.flatMap(({ twin }) => (twin ? [[twin, z.int().nullable().optional()]] : []))),
    },
    relationships: {
      ...each(type.links, ({ kind, targets, cascade, ordered }) =>
        kind === 'many'
          ? toMany(targets[0].name, { replace: true, ordered })
          : toOne(
              targets.map(({ name }) => name),
              cascade ? { onDelete: 'cascade' } : {},
            ),
      ),
      ...each(type.mirrors, ({ link }) => toMany(link.type.name, { inverse: link.name, replace: true })),
    },
  }))

export const mappingOf = (types) =>
  each(types, (type) => ({
    id: keyColumns(type),
    attributes: { doubled: { sql: (column) => sql`2 * ${column('level')}` } },
    relationships: each(type.links, (link) =>
      link.kind === 'many'
        ? { table: joinTable(link), parentColumn: parentColumns(type), column: link.columns }
        : { column: link.columns },
    ),
  }))

export const policiesOf = (types) =>
  each(types, ({ rules, locked, assigns }) => ({
    ...Object.fromEntries(Object.entries(rules).map(([name, rule]) => [name, () => rule])),
    fields: Object.fromEntries(locked.map((name) => [name, { write: false }])),
    ...(assigns && { assign: () => ({ tenant: 'a' }) }),
  }))

/** The key of each row that the tables start with. */
export const keysOf = ({ composite }) => NUMBERS.map((n) => (composite ? [TENANTS[n % 2], Math.ceil(n / 2)] : [n]))

/** The statements that fill the tables anew. */
export function fillOf(types, pick) {
  const insert = (table, row) =>
    `insert into ${table} (${Object.keys(row)}) values (${Object.values(row).map((one) => (one === null ? 'null' : `'${one}'`))})`
  const zip = (columns, values) => Object.fromEntries(columns.map((column, i) => [column, values[i]]))
  const statements = tablesOf(types).map((table) => `delete from ${table}`)
  for (const type of types) {
    for (const key of keysOf(type)) {
      const row = {
        tenant: pick(['a', 'a', 'b']),
        level: pick([1, 2, 2, 3]),
        secret: pick([null, null, null, 'x']),
        state: pick(['open', 'open', 'open', 'shut']),
        gone: type.soft ? pick([null, 0, 0, 1]) : null,
        ...zip(keyColumns(type), key),
      }
      for (const link of held(type).filter(() => pick([true, true, false]))) {
        const target = pick(link.targets)
        const fitting = keysOf(target).filter(([first]) => link.columns[0] !== 'tenant' || first === row.tenant)
        Object.assign(
          row,
          zip(link.columns, pick(fitting)),
          link.kind === 'polymorphic' && { [`${link.name}_type`]: target.name },
        )
      }
      statements.push(insert(type.name, row))
      for (const link of joined(type))
        for (const [position, member] of keysOf(link.targets[0])
          .filter(() => pick([true, false, false]))
          .entries())
          statements.push(
            insert(joinTable(link), { ...zip(parentColumns(type), key), ...zip(link.columns, member), position }),
          )
    }
  }
  return statements.join(';')
}

const keyIn = (type, row, columns = keyColumns(type)) => `${type.name}/${columns.map((column) => row[column])}`

/** Reads raw tables as rows by key, each with the keys that its own links point to. */
export function worldOf(types, tables) {
  const world = new Map()
  for (const type of types) {
    for (const row of tables[type.name]) {
      const key = keyIn(type, row)
      const links = each(type.links, (link) => {
        if (link.kind === 'many')
          return tables[joinTable(link)]
            .filter((one) => keyIn(type, one, parentColumns(type)) === key)
            .sort((a, b) =>
              link.ordered ? a.position - b.position : `${Object.values(a)}` < `${Object.values(b)}` ? -1 : 1,
            )
            .map((one) => keyIn(link.targets[0], one, link.columns))
        const target =
          link.kind === 'one' ? link.targets[0] : link.targets.find(({ name }) => name === row[`${link.name}_type`])
        return target && link.columns.every((column) => row[column] !== null) ? [keyIn(target, row, link.columns)] : []
      })
      const twins = Object.fromEntries(
        type.links.flatMap(({ twin, name }) => (twin ? [[twin, row[`${name}_id`]]] : [])),
      )
      const { tenant, level, secret, state } = row
      world.set(key, { key, type, links, gone: !!row.gone, values: { tenant, level, secret, state, ...twins } })
    }
  }
  return world
}

export function meets(world, row, rule): boolean {
  if (rule === true) return true
  if (rule.op === 'not') return !meets(world, row, rule.filter)
  if (rule.filters) return rule.filters[rule.op === 'and' ? 'every' : 'some']((one) => meets(world, row, one))
  if (rule.op === 'has') {
    const mirror = row.type.mirrors.find(({ name }) => name === rule.relationship)
    const members = mirror
      ? [...world.values()].filter(({ links }) => links[mirror.link.name]?.includes(row.key))
      : row.links[rule.relationship].flatMap((key) => world.get(key) ?? [])
    return members.some((member) => member.type.name === rule.type && !member.gone && meets(world, member, rule.filter))
  }
  const { level } = row.values
  const value = { ...row.values, doubled: 2 * level, high: level > 2 }[rule.field]
  return value !== null && (rule.op === 'exists' || (rule.op === 'eq' ? value === rule.value : value <= rule.value))
}
