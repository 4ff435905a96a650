import { type Aggregate, type AnyRecord, type Attribute, type Counted, type Filter, failure } from 'jsonapi-kit'
import { sumOf } from 'jsonapi-kit/internal'
import type { Draft } from '../connection/setup.js'
import { isIndexed } from '../contract/catalog.js'
import type { Codec } from '../contract/codec.js'
import { type RawRow, whereAll } from '../contract/statement.js'
import type { Sum } from '../contract/sums.js'
import { own } from '../mapping/compile-mapping.js'
import { type Column, type End, type Link, namesOf, type Table, tableAt } from '../mapping/tables.js'
import { reachOf } from './hop-plan.js'
import { allOf, linked, type Rows, reached, type Source } from './joins.js'
import { type Add, comparable, paired, referenced, tagged } from './keys.js'

// A count or a sum is one subquery for each type of member.

/** Keeps the members that meet a rule. It is passed in, since a filter may in turn read a count. */
export type Narrow = <From extends Source>(statement: Draft, source: From, filter: Filter | undefined) => From

/** The members of one type, and their column that is added up, unless they are counted. */
interface Part {
  readonly link: Link
  readonly end: End
  readonly summed: Column | undefined
  readonly filter: Filter | undefined
}

/** What an ORM's own type stores need not add up as its values do. Its bigints, which have an order, are their digits. */
const addsUp = ({ codec, use }: Column) => !codec.converts || (use.kind === 'bigint' && !!codec.order)

/** Gives `undefined` if the store does not hold all that is needed. */
function partsOf({ setup }: Draft, { relationship, targets, summed: name }: Aggregate, counted: Counted | undefined) {
  const link = setup.tables.links.get(relationship)
  if (!link) return undefined
  const parts = link.far
    .filter(({ type }) => targets.includes(type))
    .map((end): Part => {
      const summed = name === undefined ? undefined : end.table?.columns.get(name)
      return { link, end, summed, filter: own(counted, end.type.name) }
    })
  return parts.every(({ end, summed }) => end.table && (!name || (summed && addsUp(summed)))) ? parts : undefined
}

/** A join table may hold a pair twice, or in two spellings. */
const mayRepeat = ({ link, end }: Part) => link.holder === 'join' && (link.repeats || !end.direct || !link.near.direct)

/** The members of one row, each once. */
function membersOf(statement: Draft, parent: Rows, part: Part): Source {
  const { link, end } = part
  if (!mayRepeat(part)) return reached(statement, parent, link, end, false)
  const [members, links] = [allOf(statement, tableAt(end)), statement.alias()]
  const ofParent = [...paired(statement, links, link.near, parent.alias, 'links'), ...tagged(statement, links, end)]
  const keys = `select ${comparable(statement, links, end)} from ${link.home.sql} as ${links}${whereAll(ofParent)}`
  return {
    ...members,
    conditions: [...members.conditions, `(${referenced(statement, members.rows.alias, end)}) in (${keys})`],
  }
}

/** The value for one row, or `null` if it has no members. */
function totalOf(statement: Draft, parent: Rows, part: Part, form: keyof Sum, narrow: Narrow): string {
  const { link, end, summed, filter } = part
  const { dialect } = statement.setup
  const measure = (term: string) => (summed ? dialect.sum(term, summed)[form] : 'count(*)')
  const { info } = link.home
  statement.weight += 3
  statement.overpriced ||= !parent.few

  // With no index, each look would read all of the links. And a parent that many rows share would be counted many times.
  const isLookedAt = info.view || (isIndexed(info, namesOf(link.near.columns)) && (parent.few || !parent.shared))
  if (isLookedAt) {
    const all = membersOf(statement, parent, part)
    const tested = !!dialect.runsAsWritten
    const members = { ...all, rows: { ...all.rows, ...reachOf(parent, link), tested } }
    const { rows, from, conditions } = narrow(statement, members, filter)
    return `(select ${measure(summed ? statement.refer(rows.alias, summed) : '')} from ${from}${whereAll(conditions)})`
  }

  const all = linked(statement, link, end, false)
  const { rows, from, conditions } = narrow(
    statement,
    { ...all, rows: { ...all.rows, shared: link.holder === 'join' } },
    filter,
  )
  const names = link.near.columns.map((_, index) => `parent${index}`)
  const list = [
    ...comparable(statement, all.alias, link.near).map((sql, index) => `${sql} as ${names[index]}`),
    ...rows.key.map((column, index) => `${statement.refer(rows.alias, column)} as member${index}`),
    ...(summed ? [`${statement.refer(rows.alias, summed)} as term`] : []),
  ]
  const pairs = `select ${mayRepeat(part) ? 'distinct ' : ''}${list.join(', ')} from ${from}${whereAll([...tagged(statement, all.alias, link.near), ...conditions])}`
  const grouped = {
    rows: `select ${names}, ${measure('term')} as total from (${pairs}) as pairs group by ${names}`,
    names,
    form,
    key: link.near.references.map((column) => statement.refer(parent.alias, column)),
    codecs: link.near.references.map(({ codec }) => codec),
  }
  const same = names.map((name, index) => `totals.${name} = ${grouped.key[index]}`)
  return dialect.lookUp?.(grouped) ?? `(select total from (${grouped.rows}) as totals${whereAll(same)})`
}

/** How a count or a sum compares: as an expression of its kind does. */
function codecOf({ setup }: Draft, { home }: Table, { kind, format }: Attribute): Codec {
  return setup.dialect.codec({ kind, format }, undefined, home.info) as Codec
}

/**
 * The same rows, in which a count or a sum is one more column. For any other field they are as they were. Where the rows
 * are those of an `outer` join, it is `null` for a missing one.
 */
export function withAggregate(
  statement: Draft,
  rows: Rows,
  field: string,
  counted: Counted | undefined,
  narrow: Narrow,
  outer = false,
): Rows {
  const { table } = rows
  const attribute = table.type.fields.get(field)
  if (attribute?.kind === 'relationship' || !attribute?.aggregate) return rows
  const parts = partsOf(statement, attribute.aggregate, counted)
  if (!parts)
    throw failure('unsupported_query', `The database cannot apply a filter or a sort on ${attribute.wireName}.`)
  const total = parts.map((part) => `coalesce(${totalOf(statement, rows, part, 'number', narrow)}, 0)`).join(' + ')
  const sql = outer
    ? `(case when ${statement.refer(rows.alias, rows.key[0] as Column)} is not null then ${total} end)`
    : `(${total})`
  const column: Column = {
    where: `${table.type.name}.${field}`,
    home: table.home,
    name: field,
    sql,
    info: undefined,
    expression: () => statement.setup.builder.raw(sql),
    use: { kind: attribute.kind },
    codec: codecOf(statement, table, attribute),
    nullable: false,
    subject: { type: table.type, field: attribute },
  }
  return { ...rows, table: { ...table, columns: new Map([[field, column]]) } }
}

/** Selects those of the counts and sums that the store can work out, and gives the function that reads them. */
export function selectAggregates(
  statement: Draft,
  rows: Rows,
  add: Add,
  wanted: ReadonlyMap<string, Counted | undefined>,
  narrow: Narrow,
): (row: RawRow) => AnyRecord {
  const slots = [...wanted].flatMap(([name, counted]) => {
    const attribute = rows.table.type.fields.get(name) as Attribute
    const parts = partsOf(statement, attribute.aggregate as Aggregate, counted)
    if (!parts) return []
    const keys = parts.map((part) => add(totalOf(statement, rows, part, 'text', narrow)))
    return { attribute, keys, scale: Math.max(0, ...parts.map(({ summed }) => summed?.info?.scale ?? 0)) }
  })
  return (row) =>
    Object.fromEntries(
      slots.map(({ attribute, keys, scale }) => {
        const terms = keys.flatMap((key) => `${row[key] ?? 0}`.split(','))
        return [attribute.name, sumOf(attribute, terms, scale)]
      }),
    )
}
