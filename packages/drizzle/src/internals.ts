import { entityKind, type SQL, type SQLWrapper } from 'drizzle-orm'
import type { CasingCache } from 'drizzle-orm/casing'

// The members of a Drizzle database that the store uses. Some are not in its declarations.

export interface Session {
  client: unknown
  prepareQuery(query: { sql: string }, ...rest: unknown[]): Record<string, unknown>
  transaction<Result>(work: (transaction: Db) => Result): Result
  execute(query: SQL): Promise<unknown>
}

/** A session that differs from another in some members. */
export const derived = (session: Session, members: Partial<Session>): Session =>
  Object.assign(Object.create(session), members)

export interface Db {
  readonly _: { readonly fullSchema?: object }
  readonly dialect: { readonly casing: CasingCache; escapeString(text: string): string }
  readonly session: Session
  /** What `withReplicas` adds. */
  readonly $primary?: Db
  readonly rollback?: unknown
  transaction<Result>(work: (transaction: Db) => Promise<Result>, settings?: object): Promise<Result>
  execute(query: SQLWrapper): Promise<unknown>
  // Only SQLite has these.
  readonly resultKind?: 'sync' | 'async'
  all(query: SQL): unknown
  run(query: SQL): unknown
}

/** The names that Drizzle gives an object's class and its ancestors. Unlike a class's own, they outlast a minifier. */
export function kindsOf(object: object | undefined): string[] {
  const kinds: string[] = []
  for (let type = object?.constructor; type; type = Object.getPrototypeOf(type))
    if (Object.hasOwn(type, entityKind)) kinds.push(Reflect.get(type, entityKind))
  return kinds
}
