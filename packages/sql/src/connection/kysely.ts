import { mistake } from 'jsonapi-kit/internal'
import {
  type ColumnNode,
  DefaultQueryCompiler,
  type Expression,
  ReferenceNode,
  type SelectQueryNode,
  sql,
  TableNode,
} from 'kysely'
import type { Builder } from '../contract/connection.js'
import { bindOwn, type Dialect } from '../contract/dialect.js'
import type { Query, Statement } from '../contract/statement.js'
import type { Database } from './kysely-connection.js'

// The store's statements bypass Kysely's plugins, which would cost time and rename the keys inside JSON values. Each
// name passes through them once, at start-up, so that `withSchema` and `CamelCasePlugin` hold all the same.

/** Compiles the application's own expressions into a statement. */
class Compiler extends DefaultQueryCompiler {
  constructor(
    private readonly statement: Statement,
    private readonly dialect: Dialect,
  ) {
    super()
  }

  protected override appendValue(value: unknown): void {
    this.append(bindOwn(this.dialect, this.statement, value))
  }

  protected override getLeftIdentifierWrapper(): string {
    return this.dialect.quote('').charAt(0)
  }

  protected override getRightIdentifierWrapper(): string {
    return this.dialect.quote('').charAt(1)
  }
}

const QUOTED_TABLE = /^(?:([^."]+)\.)?"((?:[^"]|"")+)"$/

/** Kysely splits a name at a dot and at ` as `, so a table that has either in its name is written in double quotes. */
function quotedTable(given: string): string | undefined {
  const [, schema, quoted] = QUOTED_TABLE.exec(given) ?? []
  if (quoted === undefined) return undefined
  const name = quoted.replaceAll('""', '"')
  const node = schema === undefined ? TableNode.create(name) : TableNode.createWithSchema(schema, name)
  // `selectFrom` takes the node of any aliased expression as it is.
  return { expression: undefined, alias: name, toOperationNode: () => node } as unknown as string
}

export function kyselyBuilder(db: Database, dialect: Dialect): Builder<Expression<unknown>> {
  return {
    table(where, given) {
      const query = db
        .selectFrom(quotedTable(given) ?? given)
        .selectAll()
        .compile().query as SelectQueryNode
      const [from] = query.from?.froms ?? []
      if (from && TableNode.is(from) && !query.where && !query.joins)
        return { schema: from.table.schema?.name, name: from.table.identifier.name }
      const remedy = 'Pass db.withoutPlugins(), and state the rule as a policy or a view.'
      return mistake(where, `a Kysely plugin narrows the queries on ${given}, which the store would bypass. ${remedy}`)
    },
    column(_, given) {
      if (given.includes('.') || given !== given.trim() || given === '*') return given
      const { query } = sql.ref(given).compile(db)
      const [reference] = query.kind === 'RawNode' ? query.parameters : []
      return reference && ReferenceNode.is(reference) ? (reference.column as ColumnNode).column.name : given
    },
    raw: (text) => sql.raw(text),
    embed(statement, expression) {
      const { query, queryId } = sql`(${expression})`.compile(db)
      return new Compiler(statement, dialect).compileQuery(query, queryId).sql
    },
  }
}

/** A piece of the store's SQL for a query of the application's, which numbers its values with its own. */
export function kyselyExpression({ pieces, values }: Query): Expression<unknown> {
  const parts = pieces.flatMap((text, index) => (index ? [sql.val(values[index - 1]), sql.raw(text)] : [sql.raw(text)]))
  return sql.join(parts, sql``)
}
