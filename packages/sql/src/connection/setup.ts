import type { Schema } from 'jsonapi-kit'
import type { Builder, Connection } from '../contract/connection.js'
import { type Dialect, textOf } from '../contract/dialect.js'
import type { AnyOperatorSql } from '../contract/mapping.js'
import { HEAVY, type Query, Statement } from '../contract/statement.js'
import type { Column, Tables } from '../mapping/tables.js'
import { noteSteady } from './steady.js'

/** What a store and all of its transactions share. */
export interface Setup {
  readonly schema: Schema
  readonly dialect: Dialect
  readonly builder: Builder
  readonly unwrap: Connection['unwrap']
  /** Empty until the catalog has been read, and replaced each time that it is. */
  tables: Tables
  readonly operators: { readonly [name: string]: AnyOperatorSql | undefined }
  readonly lockTimeout: number
  readonly transactionTimeout: number
  readonly deadlockRetries: number
}

/** A statement that is being written for a store, and so can refer to what is mapped. */
export class Draft extends Statement {
  /** What the conditions of a write call the row at hand. */
  row = 'r'

  constructor(readonly setup: Setup) {
    super()
  }

  override finish(text: string): Query {
    const query = super.finish(text)
    const { dialect } = this.setup
    if (this.steady && this.weight < HEAVY && !dialect.embedded) noteSteady(textOf(dialect, query))
    return query
  }

  /** A column of the table with this alias, or its expression. */
  refer(alias: string, { expression, sql, codec }: Column): string {
    if (!expression) return `${alias}.${sql}`
    const embedded = this.embed(expression(this.columnsOf(alias)))
    return codec.cast?.(embedded) ?? embedded
  }

  /** What the application's own SQL calls to name a column of the table with this alias. */
  columnsOf(alias: string): (name: string) => unknown {
    const { builder, dialect } = this.setup
    return (name) => builder.raw(`${alias}.${dialect.quote(builder.column('A column', name))}`)
  }

  embed(expression: unknown): string {
    return this.setup.builder.embed(this, expression)
  }
}
