import { type ColumnNode, type Kysely, ReferenceNode, type SelectQueryNode, sql, TableNode } from 'kysely'
import { mistake } from './mistakes.js'

// The store's statements bypass Kysely's plugins, which would cost time and rename the keys inside JSON values. Each
// name passes through them once, at start-up, so that `withSchema` and `CamelCasePlugin` hold all the same.

/** A Kysely instance, whatever its tables are. */
export type Database = Kysely<Record<string, Record<string, unknown>>>

/** A table, as the database knows it. */
export interface TableName {
  readonly schema: string | undefined
  readonly name: string
  /** Quoted. */
  readonly sql: string
}

export const quoted = (name: string): string => `"${name.replaceAll('"', '""')}"`

function checked(where: string, name: string): string {
  return typeof name === 'string' && name ? name : mistake(where, `a name must be a text. It is: ${name || 'empty'}.`)
}

export function tableName(db: Database, where: string, given: string): TableName {
  const query = db.selectFrom(checked(where, given)).selectAll().compile().query as SelectQueryNode
  const [from] = query.from?.froms ?? []
  if (!from || !TableNode.is(from) || query.where || query.joins) {
    const remedy = 'Pass db.withoutPlugins(), and state the rule as a policy or a view.'
    return mistake(where, `a Kysely plugin narrows the queries on ${given}, which the store would bypass. ${remedy}`)
  }
  const [schema, name] = [from.table.schema?.name, from.table.identifier.name]
  return { schema, name, sql: schema === undefined ? quoted(name) : `${quoted(schema)}.${quoted(name)}` }
}

export function columnName(db: Database, where: string, given: string): string {
  const { query } = sql.ref(checked(where, given)).compile(db)
  const [reference] = query.kind === 'RawNode' ? query.parameters : []
  const plain = reference && ReferenceNode.is(reference) && !reference.table
  return plain ? (reference.column as ColumnNode).column.name : given
}
