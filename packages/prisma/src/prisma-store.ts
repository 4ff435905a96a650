import type { Schema, Store, Value } from 'jsonapi-kit'
import { isObject, mistake } from 'jsonapi-kit/internal'
import { type CommonStoreOptions, engineStore, mysql, postgres } from 'jsonapi-kit/internal/sql'
import { prismaBuilder } from './builder.js'
import { declaredColumn } from './columns.js'
import { type Client, prismaConnection } from './connection.js'
import { faultsThrough } from './faults.js'
import type { PrismaMapping, PrismaSql } from './mapping.js'
import type { Checked } from './mistakes.js'
import { givenTypes, MappingReader } from './read-mapping.js'
import { sqliteThroughPrisma } from './sqlite.js'

/** A Prisma client, with or without extensions. */
export interface PrismaDatabase {
  $queryRawUnsafe(query: string, ...values: never[]): PromiseLike<unknown>
  $executeRawUnsafe(query: string, ...values: never[]): PromiseLike<number>
}

/** A store that runs its statements through Prisma. */
export interface PrismaStore<S extends Schema = Schema, Db = unknown, Transaction = Db>
  extends Omit<Store<S>, 'transaction'> {
  /** The Prisma client. On the store that `transaction` gives, it is the client of Prisma's own transaction. */
  readonly db: Db
  /** Runs `work` with a store that is bound to a transaction, and commits unless it throws. */
  readonly transaction: <Result>(work: (store: PrismaStore<S, Transaction>) => Promise<Result>) => Promise<Result>
  /**
   * Compares the models with the database. It throws for what cannot be read, and warns of what cannot be written. The
   * first use of the store does this too; call it at start-up to fail early, or after a migration of a running server.
   */
  check(): Promise<void>
}

/** The last argument of {@link prismaStore}. */
export interface PrismaStoreOptions extends CommonStoreOptions {
  /**
   * The SQL of the schema's custom operators. `operand` is the attribute, or for a to-many a subquery of its members' ids,
   * in a column called `id`. `args` come from the client: interpolate them as values, never with `Prisma.raw`.
   */
  readonly operators?: { readonly [name: string]: (operand: PrismaSql, args: readonly Value[]) => PrismaSql }
}

/**
 * Serves a schema from the application's Prisma models, on PostgreSQL, SQLite or MySQL. Its statements are raw SQL, so
 * the client's extensions of models do not see them.
 *
 * @example
 * ```ts
 * import { models } from './prisma-models.js'
 *
 * const store = prismaStore(schema, prisma, { people: models.User, articles: models.Post })
 * const api = new ResourceMux(schema, { transaction: store.transaction }).handleAll(storeHandlers(store))
 * ```
 */
export function prismaStore<S extends Schema, Db extends PrismaDatabase, const M extends PrismaMapping<NoInfer<S>>>(
  schema: S,
  prisma: Db,
  models: Checked<NoInfer<S>, M>,
  options?: PrismaStoreOptions,
): PrismaStore<S, Db, Omit<Db, '$connect' | '$disconnect' | '$on' | '$use' | '$extends'>>
export function prismaStore(schema: Schema, prisma: unknown, models: unknown, options = {}): unknown {
  const client = prisma as Client
  if (typeof client?.$queryRawUnsafe !== 'function')
    mistake('prismaStore', 'the second argument must be an instance of PrismaClient.')
  if (!isObject(models)) mistake('prismaStore', 'the third argument must hold the model of each type.')
  if ('deletes' in options) mistake('prismaStore', 'it has no option `deletes`. The foreign keys always decide.')
  const types = givenTypes(schema, models)
  const used = [...types.values()].map(({ model }) => model)
  const { provider } = used[0] ?? mistake('prismaStore', 'no type has a model.')

  // Only a table has an `@id`.
  const onSqlite = provider === 'sqlite' ? sqliteThroughPrisma(used.find(({ id }) => id.length)?.table) : undefined
  const plain = onSqlite ?? (provider === 'mysql' ? mysql : postgres)
  const dialect = { ...plain, fault: faultsThrough(plain, used) }
  // Prisma names the schema in each statement, so the connection's search path has no say.
  const within = provider === 'postgresql' ? (client._engineConfig?.adapter?.options?.schema ?? 'public') : undefined
  const reader = new MappingReader(schema, types, within, (field) =>
    declaredColumn(field, () => onSqlite?.dateSample()),
  )
  return engineStore({
    name: 'prismaStore',
    schema,
    dialect,
    connection: { ...prismaConnection(client, dialect, options), warnings: async () => reader.warnings },
    builder: prismaBuilder(dialect),
    mapping: reader.read(),
    options: { ...options, deletes: 'database' },
  })
}
