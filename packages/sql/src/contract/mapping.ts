import type { Value } from 'jsonapi-kit'
import type { DateFormat } from './codec.js'
import type { DeclaredTable } from './declared.js'

export type { DateFormat }

/** The columns of a to-one, in the table of the type that owns it. */
export interface ToOneMapping<Target extends string = string> {
  /** The foreign key: one column, or several. The default is `<name>_id`. */
  readonly column?: string | readonly string[]
  /** The target's columns that it points to. By default the database's foreign key says, or else they are the id. */
  readonly references?: string | readonly string[]
  /** The target's type, if it is polymorphic. The default is `<name>_type`. */
  readonly typeColumn?: string
  /** What `typeColumn` holds for each target. The default is the type's name. */
  readonly types?: { readonly [T in Target]?: string }
}

/** The join table of a to-many. The defaults are given for `articles.tags`. */
export interface ToManyMapping<Target extends string = string> {
  /** The default is `article_tags`. */
  readonly table?: string
  /** The foreign key to the parent. The default is `article_id`. */
  readonly parentColumn?: string | readonly string[]
  /** The parent's columns that it points to. By default the database's foreign key says, or else they are the id. */
  readonly parentReferences?: string | readonly string[]
  /** The foreign key to the member. The default is `tag_id`. */
  readonly column?: string | readonly string[]
  /** The member's columns that it points to. By default the database's foreign key says, or else they are the id. */
  readonly references?: string | readonly string[]
  /** The member's type, if it is polymorphic. The default is `tag_type`. */
  readonly typeColumn?: string
  /** What `typeColumn` holds for each target. The default is the type's name. */
  readonly types?: { readonly [T in Target]?: string }
  /** An integer, if it is `ordered`. The default is `position`. */
  readonly positionColumn?: string
}

/** The options of every store on a SQL database. */
export interface CommonStoreOptions {
  /** Gets each thing that `check()` finds cannot work, or may surprise. The default is `console.warn`. */
  readonly onWarning?: (message: string) => void
  /** Milliseconds to wait for SQLite's connection or lock, or for a turn in a transaction. The default is 5,000. */
  readonly lockTimeout?: number
  /** Milliseconds after which a transaction on SQLite is rolled back, since all else waits. The default is 30,000. */
  readonly transactionTimeout?: number
  /**
   * How often a transaction that loses a deadlock on a server is run again before it is a 503. The default is 0, since
   * all of its work is repeated, also what that does outside the database.
   */
  readonly deadlockRetries?: number
}

// The rest is a mapping as the engine reads it: without the schema's types, and with any builder's pieces of SQL.

export type AnyAttributeMapping =
  | string
  | { readonly column?: string; readonly format?: DateFormat }
  | { sql(column: (name: string) => unknown): unknown; readonly format?: DateFormat }

export type AnyFilterSql = (column: (name: string) => unknown, value: string) => unknown

export type AnyOperatorSql = (operand: unknown, args: readonly Value[]) => unknown

export interface AnyLinkMapping extends Omit<ToManyMapping, 'table'> {
  readonly table?: string | DeclaredTable
}

export interface AnyTypeMapping {
  readonly table?: string | DeclaredTable
  readonly id?: string | readonly string[]
  readonly attributes?: { readonly [name: string]: AnyAttributeMapping | false | undefined }
  readonly relationships?: { readonly [name: string]: string | false | AnyLinkMapping | undefined }
  readonly filters?: { readonly [name: string]: AnyFilterSql }
}

export type AnyMapping = { readonly [type: string]: AnyTypeMapping | false | undefined }
