import { type Filter, failure, type Hop, type Value } from 'jsonapi-kit'
import { aggregateOf } from 'jsonapi-kit/internal'
import type { Draft } from '../connection/setup.js'
import type { Comparison } from '../contract/codec.js'
import { distinctKeys, type KeySet } from '../contract/dialect.js'
import { joined, whereAll } from '../contract/statement.js'
import { isEndOfTime } from '../dialects/dates.js'
import { unusable } from '../dialects/refusals.js'
import { own } from '../mapping/compile-mapping.js'
import { type Column, type End, farEnd, type Key, type Link, partsOf, tableAt } from '../mapping/tables.js'
import { withAggregate } from './aggregates.js'
import {
  holdsAJoin,
  isSelective,
  isWorkedOutOnce,
  reachOf,
  readsOnlyIds,
  withHopsMerged,
  wrapsASet,
} from './hop-plan.js'
import { linked, type Rows, reached, rowsOf, type Source } from './joins.js'
import { jsonCondition } from './json-filter.js'
import { among, comparable, referenced, tagged } from './keys.js'

const COMPARISONS = { lt: '<', le: '<=', gt: '>', ge: '>=' } as const

const refused = (reason: string) => failure('invalid_filter', reason, { parameter: 'filter' })

function unsupported(what: string): never {
  throw failure('unsupported_query', `The database cannot apply ${what}.`)
}

function checkUsable(values: readonly Value[]): void {
  for (const value of values) {
    const reason = isEndOfTime(value) ? undefined : unusable(value)
    if (reason) throw refused(reason)
  }
}

/** The columns of a field. Only an id has more than one. */
export function columnsOf({ table, key }: Rows, field: string): Key {
  if (field === 'id') return key
  return [table.columns.get(field) ?? unsupported(`a filter or a sort on ${table.type.fields.get(field)?.wireName}`)]
}

function soleColumn(rows: Rows, field: string): Column {
  const [column, other] = columnsOf(rows, field)
  return other ? unsupported(`this operator to the ids of ${rows.table.type.wireName}`) : (column as Column)
}

/** Keeps the records that meet a filter. */
export function narrowed<From extends Source>(statement: Draft, source: From, filter: Filter | undefined): From {
  return filter ? { ...source, conditions: [...source.conditions, condition(statement, source.rows, filter)] } : source
}

/** The records that a hop leads to from a row. `idsOnly` says that the caller reads nothing else of them. */
export function follow(statement: Draft, rows: Rows, hop: Hop, idsOnly: boolean): Source {
  const link = statement.setup.tables.link(rows.table, hop.relationship)
  const source = reached(statement, rows, link, farEnd(link, hop.type), idsOnly && readsOnlyIds(hop.filter))
  // Some databases run each subquery for each row, and never as a join.
  const tested = !!rows.tested || !!statement.setup.dialect.runsAsWritten
  return narrowed(statement, { ...source, rows: { ...source.rows, ...reachOf(rows, link), tested } }, hop.filter)
}

function depthOf(filter: Filter | undefined): number {
  if (!filter) return 0
  if ('filters' in filter) return 1 + filter.filters.reduce((most, one) => Math.max(most, depthOf(one)), 0)
  return 1 + ('filter' in filter ? depthOf(filter.filter) : 0)
}

/**
 * Before version 3.46, SQLite's parser has a stack of 100, of which a last operand takes three times as much as a first.
 * Shallow operands keep their order, in which the cheap ones may come first.
 */
function deepestFirst(filters: readonly Filter[]): readonly Filter[] {
  const depths = new Map(filters.map((one) => [one, Math.max(4, depthOf(one))]))
  return filters.toSorted((a, b) => Number(depths.get(b)) - Number(depths.get(a)))
}

/** A condition may be `null` where the filter is false. Only `not` can tell the two apart, so it takes care of that. */
export function condition(statement: Draft, given: Rows, filter: Filter): string {
  statement.weight++
  const counted = 'counted' in filter ? filter.counted : undefined
  const rows = 'field' in filter ? withAggregate(statement, given, filter.field, counted, narrowed) : given
  switch (filter.op) {
    case 'and':
    case 'or': {
      const isOr = filter.op === 'or'
      const operands = isOr ? withHopsMerged(statement.setup.tables, rows.table, filter.filters) : filter.filters
      const each = isOr && operands.length > 1 ? { ...rows, tested: true } : rows
      return joined(
        deepestFirst(operands).map((one) => condition(statement, each, one)),
        filter.op,
      )
    }
    case 'not':
      return negation(statement, rows, filter.filter)
    case 'has':
      return has(statement, rows, filter, false)
    case 'exists':
      return `${statement.refer(rows.alias, columnsOf(rows, filter.field)[0] as Column)} is not null`
    case 'eq':
    case 'in': {
      const values = filter.op === 'in' ? filter.values : [filter.value]
      // A date of any year may have been served, so any can be looked for.
      if (filter.field !== 'id') checkUsable(values.filter((value) => !(value instanceof Date && +value)))
      return among(statement, rows.alias, columnsOf(rows, filter.field), values)
    }
    case 'lt':
    case 'le':
    case 'gt':
    case 'ge':
      return comparison(statement, rows, filter.field, COMPARISONS[filter.op], filter.value)
    case 'named': {
      const write = own(rows.table.filters, filter.name)
      if (!write) return unsupported(`the filter ${statement.setup.schema.wireName(filter.name)}`)
      checkUsable([filter.value])
      return statement.embed(write(statement.columnsOf(rows.alias), filter.value))
    }
    case 'custom':
      if (!filter.path) return custom(statement, rows, filter)
      checkUsable(filter.args)
      return jsonCondition(statement, rows.alias, soleColumn(rows, filter.field), filter)
    default: {
      checkUsable([filter.value])
      const column = soleColumn(rows, filter.field)
      const text = column.codec.text(statement.refer(rows.alias, column))
      return statement.setup.dialect.matches(statement, filter.op, text, filter.value)
    }
  }
}

function comparison(statement: Draft, rows: Rows, field: string, sign: Comparison, value: Value): string {
  const columns = columnsOf(rows, field)
  const compare = ({ codec }: Column, index: number, how: Comparison, part: Value) =>
    codec.compare(statement, statement.refer(rows.alias, columns[index] as Column), how, part)
  if (field !== 'id') {
    checkUsable([value])
    const column = columns[0] as Column
    const sql = compare(column, 0, sign, value)
    if (sql) return sql
    throw refused(column.codec.refusal(value) ?? 'The database cannot compare this value.')
  }
  // Ids are ordered as their columns are: by the first part that differs.
  const parts = unusable(value) ? undefined : partsOf(columns, value)
  const each = (parts ?? []).map((part, index) => {
    const same = columns
      .slice(0, index)
      .map((column, place) => among(statement, rows.alias, [column], [parts?.[place] as Value]))
    const how = index < columns.length - 1 ? (sign.charAt(0) as Comparison) : sign
    return joined([...same, compare(columns[index] as Column, index, how, part) ?? 'false'], 'and')
  })
  return joined(each, 'or')
}

/** The special forms are those that indexes and anti-joins serve. */
function negation(statement: Draft, rows: Rows, filter: Filter): string {
  if (filter.op === 'has') return has(statement, rows, filter, true)
  if (filter.op !== 'exists' || aggregateOf(rows.table.type, filter.field))
    return `(${condition(statement, { ...rows, tested: true }, filter)}) is not true`
  const column = columnsOf(rows, filter.field)[0] as Column
  // In a column that admits no null, MySQL's `is null` finds the zero date.
  return column.nullable ? `${statement.refer(rows.alias, column)} is null` : 'false'
}

/** Past some eight subqueries the rest are kept from becoming joins, since the search for an order of many takes seconds. */
const JOINS_WEIGHT = 40

/** Each set may have that many, as long as the statement has no more than three times as much. */
const joinsWeight = ({ weight, setBegan }: Draft) => Math.max(weight - setBegan, weight / 3)

function has(statement: Draft, rows: Rows, hop: Hop, negated: boolean): string {
  const { tables, dialect } = statement.setup
  const link = tables.link(rows.table, hop.relationship)
  const end = farEnd(link, hop.type)
  const crowded = !rows.tested && joinsWeight(statement) > JOINS_WEIGHT
  const parents = negated || crowded ? { ...rows, tested: true } : rows
  const misleads = () =>
    wrapsASet(tables, parents, hop) || (joinsWeight(statement) < JOINS_WEIGHT && holdsAJoin(tables, parents, hop))
  if (isWorkedOutOnce(tables, rows, link, end, hop.filter) || (!dialect.runsAsWritten && misleads()))
    return inSet(statement, parents, link, end, hop, negated)
  const { from, conditions } = follow(statement, parents, hop, true)
  if (!from) return negated ? `(${joined(conditions, 'and')}) is not true` : joined(conditions, 'and')
  statement.weight += 3
  statement.overpriced ||= !!rows.tested && !rows.few
  const exists = `${negated ? 'not ' : ''}exists (select 1 from ${from}${whereAll(conditions)}${dialect.existsEnding ?? ''})`
  return crowded ? `(${exists}) is true` : exists
}

/** Only the first sets of a statement may take more memory than the database's settings allow. This is some twelve. */
const UNBOUNDED_SETS_WEIGHT = 64

/** The two sides of an `in` that a parent meets if it has a matching member. `guards` must hold of the parent too. */
function sidesOf(statement: Draft, rows: Rows, link: Link, end: End, filter: Filter | undefined) {
  const meeting = <From extends Source>(source: From) =>
    narrowed(statement, { ...source, rows: { ...source.rows, shared: link.holder === 'join' } }, filter)
  if (link.holder === 'parent') {
    const members = meeting(rowsOf(statement, tableAt(end)))
    const [own, theirs] = [comparable(statement, rows.alias, end), referenced(statement, members.rows.alias, end)]
    return { ...members, own: own.join(', '), theirs, key: end.references, guards: tagged(statement, rows.alias, end) }
  }
  const members = meeting(linked(statement, link, end, readsOnlyIds(filter)))
  return {
    from: members.from,
    conditions: [...tagged(statement, members.alias, link.near), ...members.conditions],
    own: referenced(statement, rows.alias, link.near),
    theirs: comparable(statement, members.alias, link.near).join(', '),
    key: link.near.references,
    guards: [],
  }
}

/** Works out once which parents have a matching member, and tests whether a row is among them. */
function inSet(statement: Draft, rows: Rows, link: Link, end: End, { filter }: Hop, negated: boolean): string {
  const { tables, dialect } = statement.setup
  statement.weight += 3
  const outerBegan = statement.setBegan
  statement.setBegan = statement.weight
  const { from, conditions, own, theirs, key, guards } = sidesOf(statement, rows, link, end, filter)
  statement.setBegan = outerBegan
  const asJoin = !rows.tested && isSelective(tables, end.table, filter)
  statement.joinsASet ||= asJoin
  const set: KeySet = {
    list: theirs,
    rows: `from ${from}${whereAll(conditions)}`,
    codecs: key.map(({ codec }) => codec),
    repeats: link.holder !== 'parent',
    asJoin,
    unbounded: statement.weight < UNBOUNDED_SETS_WEIGHT,
  }
  const test = joined([...guards, `(${own}) in (${dialect.keySet?.(set) ?? distinctKeys(set)})`], 'and')
  // `is true` keeps a planner from making a join of it, which it might run again, or go through in full, for each row.
  return asJoin ? test : `(${test}) is ${negated ? 'not ' : ''}true`
}

function custom(statement: Draft, rows: Rows, { name, field, args, members }: Filter & { op: 'custom' }): string {
  const { operators, schema, builder } = statement.setup
  const write = own(operators, name) ?? unsupported(`the operator ${schema.wireName(name)}`)
  checkUsable(args)
  const relationship = rows.table.type.fields.get(field)
  if (relationship?.kind !== 'relationship') {
    const column = soleColumn(rows, field)
    const sql = statement.refer(rows.alias, column)
    return `(${sql} is not null and ${statement.embed(write(builder.raw(column.codec.forOperators?.(sql) ?? sql), args))})`
  }
  statement.weight += 3
  const hop = { relationship: field, type: `${relationship.targets[0]?.name}`, filter: members }
  const { rows: found, from, conditions } = follow(statement, rows, hop, true)
  const columns = found.key.map((column, index) => ({
    sql: statement.refer(found.alias, column),
    name: `id${index ? index + 1 : ''}`,
    info: column.info,
  }))
  const distinct = statement.setup.tables.link(rows.table, field).repeats
  const body = `from ${from}${whereAll(conditions)}`
  const list = columns.map(({ sql, name }) => `${sql} as ${name}`).join(', ')
  const subquery = `(select ${distinct ? 'distinct ' : ''}${list} ${body})`
  const apply = (operand: string) => statement.embed(write(builder.raw(operand), args))
  return statement.setup.dialect.withMembers?.({ columns, rows: body, distinct, subquery }, apply) ?? apply(subquery)
}
