import { type Filter, failure, type Page, type SortKey } from 'jsonapi-kit'
import { BY_ID, isOwnId } from 'jsonapi-kit/internal'
import { Draft, type Setup } from '../connection/setup.js'
import { joined, type Query } from '../contract/statement.js'
import type { Table } from '../mapping/tables.js'
import { condition } from './filter.js'
import { withAnId } from './keys.js'
import { orderBy, sortKeys, type Terms } from './order.js'

/** What a store turns into SQL for a query of the application's own. A handler's `query` is one. */
export interface ExpressionsQuery {
  readonly filter?: Filter | undefined
  readonly sort?: readonly SortKey[] | undefined
  /** Paging is yours to do. A cursor is refused, since leaving it out would give the first page again. */
  readonly page?: Page | undefined
}

/** A filter and a sort, in the terms of a query builder. */
export interface Expressions<Condition, Order> {
  /** It is true of the rows that meet the filter, and of all if there is none. */
  readonly where: Condition
  /** The whole `order by` list, which ends in the id. */
  readonly orderBy: Order
}

/** Its subqueries stand inside the application's statement, whose aliases they must not hide. */
class Guest extends Draft {
  override alias(): string {
    return `jsonapi_kit_${super.alias()}`
  }
}

export function expressions(
  setup: Setup,
  table: Table,
  { filter, sort = [], page }: ExpressionsQuery,
  as?: string,
): Expressions<Query, Query> {
  if (page?.style === 'cursor')
    throw failure('unsupported_query', `The ${table.type.wireName} cannot be paged by cursor here.`, {
      parameter: 'page',
    })
  const statement = new Guest(setup)
  const alias = setup.dialect.quote(as === undefined ? table.home.info.name : setup.builder.column('An alias', as))
  const rows = { table, alias, key: table.key }
  const conditions = [...withAnId(alias, table), ...(filter ? [condition(statement, rows, filter)] : [])]
  const terms = (isOwnId(sort.at(-1)) ? sort : [...sort, BY_ID]).flatMap((key) => {
    const { keys, joins } = sortKeys(statement, rows, [key])
    // The joins of the statement are the application's, so a key in another table is a subquery.
    const apart = (sql: string) =>
      joins ? `(select ${sql} from (select 1 as one) as ${statement.alias()}${joins})` : sql
    return (keys[0] as Terms).terms.map((term) => ({ ...term, sql: apart(term.sql) }))
  })
  return {
    where: statement.finish(`(${joined(conditions, 'and')})`),
    orderBy: statement.finish(orderBy(statement, terms)),
  }
}
