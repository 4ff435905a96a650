import type { Schema } from 'jsonapi-kit'
import { DefaultQueryCompiler, type Expression, sql } from 'kysely'
import type { Dialect } from './dialect.js'
import type { ColumnOf, OperatorSql } from './mapping.js'
import type { Database } from './names.js'
import type { Column, Tables } from './tables.js'

/** What a store and all of its transactions share. */
export interface Setup {
  readonly schema: Schema
  readonly db: Database
  readonly dialect: Dialect
  readonly tables: Tables
  readonly operators: { readonly [name: string]: OperatorSql | undefined }
  readonly lockTimeout: number
  readonly transactionTimeout: number
  readonly deadlockRetries: number
}

/** Compiles the application's own expressions into a statement. */
class Compiler extends DefaultQueryCompiler {
  constructor(private readonly statement: Statement) {
    super()
  }

  protected override appendValue(value: unknown): void {
    this.append(this.statement.bind(value))
  }
}

/**
 * Collects the values and aliases of one statement, whose text is put together from plain strings. A value stands in the
 * text as its number between two U+0000, which no SQL holds, so pieces can be made in any order and used twice.
 */
export class Statement {
  readonly #values: unknown[] = []
  #aliases = 0

  constructor(readonly setup: Setup) {}

  /** The number of values so far. */
  get size(): number {
    return this.#values.length
  }

  bind(value: unknown): string {
    return `\0${this.#values.push(this.setup.dialect.parameter(value)) - 1}\0`
  }

  alias(): string {
    return `t${this.#aliases++}`
  }

  /** A column of the table with this alias, or its expression. */
  refer(alias: string, { expression, sql, codec }: Column): string {
    const plain = expression ? this.embed(expression(columnsOf(alias))) : `${alias}.${sql}`
    return codec.view ? codec.view(plain) : plain
  }

  embed(expression: Expression<unknown>): string {
    const { query, queryId } = sql`(${expression})`.compile(this.setup.db)
    return new Compiler(this).compileQuery(query, queryId).sql
  }

  /** Gives the text with the driver's placeholders, and their values. */
  finish(text: string): [sql: string, parameters: unknown[]] {
    const pieces = text.split('\0')
    const parameters: unknown[] = []
    for (let i = 1; i < pieces.length; i += 2)
      pieces[i] = this.setup.dialect.placeholder(parameters.push(this.#values[Number(pieces[i])]))
    return [pieces.join(''), parameters]
  }
}

export const columnsOf =
  (alias: string): ColumnOf =>
  (name) =>
    sql`${sql.raw(alias)}.${sql.id(name)}`

/** A `where` clause, or nothing if there are no conditions. */
export const whereAll = (conditions: readonly string[]): string =>
  conditions.length ? ` where ${conditions.join(' and ')}` : ''
