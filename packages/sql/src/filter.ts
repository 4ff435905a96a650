import { type Filter, failure, type Hop, type Value } from 'jsonapi-kit'
import { sql } from 'kysely'
import { unusable } from './codecs.js'
import { among, type Rows, reached, type Source } from './joins.js'
import { columnsOf, type Statement, whereAll } from './statement.js'
import { type Column, farEnd } from './tables.js'

const COMPARISONS = { lt: '<', le: '<=', gt: '>', ge: '>=' }

const refused = (reason: string) => failure('invalid_filter', reason, { parameter: 'filter' })

function unsupported(what: string): never {
  throw failure('unsupported_query', `The database cannot apply ${what}.`)
}

function checkUsable(values: readonly Value[]): void {
  for (const value of values) {
    const reason = unusable(value)
    if (reason) throw refused(reason)
  }
}

export function columnOf({ table, id }: Rows, field: string): Column {
  if (field === 'id') return id
  return table.columns.get(field) ?? unsupported(`a filter or a sort on ${table.type.fields.get(field)?.wireName}`)
}

/** Whether a filter reads nothing but ids, so that a foreign key can answer it. */
export function readsOnlyIds(filter: Filter | undefined): boolean {
  if (!filter) return true
  if ('filters' in filter) return filter.filters.every(readsOnlyIds)
  return filter.op === 'not' ? readsOnlyIds(filter.filter) : 'field' in filter && filter.field === 'id'
}

/** Keeps the records that meet a filter. */
export function narrowed<From extends Source>(statement: Statement, source: From, filter: Filter | undefined): From {
  return filter ? { ...source, conditions: [...source.conditions, condition(statement, source.rows, filter)] } : source
}

/** The records that a hop leads to from a row. `idsOnly` says that the caller reads nothing else of them. */
export function follow(statement: Statement, rows: Rows, hop: Hop, idsOnly: boolean): Source {
  const link = statement.setup.tables.link(rows.table, hop.relationship)
  const source = reached(statement, rows, link, farEnd(link, hop.type), idsOnly && readsOnlyIds(hop.filter))
  return narrowed(statement, source, hop.filter)
}

const joined = (conditions: readonly string[], op: 'and' | 'or'): string =>
  conditions.length > 1 ? `(${conditions.join(` ${op} `)})` : (conditions[0] ?? `${op === 'and'}`)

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
function condition(statement: Statement, rows: Rows, filter: Filter): string {
  const field = (name: string) => statement.refer(rows.alias, columnOf(rows, name))
  switch (filter.op) {
    case 'and':
    case 'or':
      return joined(
        deepestFirst(filter.filters).map((one) => condition(statement, rows, one)),
        filter.op,
      )
    case 'not':
      return negation(statement, rows, filter.filter)
    case 'has': {
      const { from, conditions } = follow(statement, rows, filter, true)
      return from ? `exists (select 1 from ${from}${whereAll(conditions)})` : joined(conditions, 'and')
    }
    case 'exists':
      return `${field(filter.field)} is not null`
    case 'eq':
    case 'in': {
      const values = filter.op === 'in' ? filter.values : [filter.value]
      if (filter.field !== 'id') checkUsable(values)
      return among(statement, rows.alias, columnOf(rows, filter.field), values)
    }
    case 'lt':
    case 'le':
    case 'gt':
    case 'ge': {
      const { codec } = columnOf(rows, filter.field)
      const operand = unusable(filter.value) ? undefined : codec.operand(statement, filter.value)
      if (operand) return `${field(filter.field)} ${COMPARISONS[filter.op]} ${operand}`
      if (filter.field === 'id') return 'false'
      throw refused(codec.refusal(filter.value) as string)
    }
    case 'named': {
      const { filters } = rows.table
      const write = Object.hasOwn(filters, filter.name) && filters[filter.name]
      if (!write) return unsupported(`the filter ${statement.setup.schema.wireName(filter.name)}`)
      checkUsable([filter.value])
      return statement.embed(write(columnsOf(rows.alias), filter.value))
    }
    case 'custom':
      return custom(statement, rows, filter)
    default:
      checkUsable([filter.value])
      return statement.setup.dialect.matches(statement, filter.op, field(filter.field), filter.value)
  }
}

/** The two special forms are those that indexes and anti-joins serve. */
function negation(statement: Statement, rows: Rows, filter: Filter): string {
  const positive = condition(statement, rows, filter)
  if (positive.startsWith('exists (')) return `not ${positive}`
  const present = /^(t\d+\."[^"]+") is not null$/.exec(positive)
  return present ? `${present[1]} is null` : `(${positive}) is not true`
}

function custom(statement: Statement, rows: Rows, { name, field, args, members }: Filter & { op: 'custom' }): string {
  const { operators, schema } = statement.setup
  const write = Object.hasOwn(operators, name) && operators[name]
  if (!write) return unsupported(`the operator ${schema.wireName(name)}`)
  checkUsable(args)
  const relationship = rows.table.type.fields.get(field)
  if (relationship?.kind !== 'relationship') {
    const operand = statement.refer(rows.alias, columnOf(rows, field))
    return `(${operand} is not null and ${statement.embed(write(sql.raw(operand), args))})`
  }
  const hop = { relationship: field, type: `${relationship.targets[0]?.name}`, filter: members }
  const { rows: found, from, conditions } = follow(statement, rows, hop, true)
  const ids = `(select ${statement.refer(found.alias, found.id)} as id from ${from}${whereAll(conditions)})`
  return statement.embed(write(sql.raw(ids), args))
}
