import type { Schema, UntypedStore } from 'jsonapi-kit'
import { mistake, notAmong, STORE_GLUE, type StoreGlue } from 'jsonapi-kit/internal'
import { translate } from './connection/errors.js'
import { Session } from './connection/session.js'
import type { Setup } from './connection/setup.js'
import type { Builder, Connection } from './contract/connection.js'
import type { Dialect } from './contract/dialect.js'
import type { AnyMapping, CommonStoreOptions } from './contract/mapping.js'
import type { Query } from './contract/statement.js'
import { aggregates } from './glue/aggregates.js'
import { implied } from './glue/implied.js'
import { digest, joinIds } from './glue/members.js'
import { Planned } from './glue/planned.js'
import type { Deletes } from './mapping/bind-links.js'
import { checkParts, compileMapping } from './mapping/compile-mapping.js'
import { readCatalog } from './mapping/read-catalog.js'
import { type Table, Tables } from './mapping/tables.js'
import { cascadeWarnings, warningsOf } from './mapping/warnings.js'
import { type Expressions, type ExpressionsQuery, expressions } from './read/expressions.js'
import { findWithin, listWithin, loadWithin, relatedWithin } from './read/within-bytes.js'
import { create } from './write/create.js'
import { createAll } from './write/direct-create.js'
import { remove } from './write/remove.js'
import { link, update } from './write/update.js'

/** What makes a store of the SQL engine, whichever driver or ORM is under it. */
export interface Engine<Db> {
  /** The function that the application called, for messages. */
  readonly name: string
  readonly schema: Schema
  readonly dialect: Dialect
  readonly connection: Connection<Db>
  readonly builder: Builder
  readonly mapping: AnyMapping
  /** Makes a piece of the builder's SQL, if the application's own queries can take one. */
  readonly toExpression?: (query: Query) => unknown
  readonly options: CommonStoreOptions & {
    readonly deletes?: Deletes | undefined
    readonly operators?: Setup['operators'] | undefined
  }
}

/** A store of the SQL engine, without the schema's types. */
export interface EngineStore<Db> extends UntypedStore {
  readonly db: Db
  check(): Promise<void>
  expressions?(type: string, query: ExpressionsQuery, alias?: string): Promise<Expressions<unknown, unknown>>
  readonly [STORE_GLUE]: StoreGlue
}

const OPTIONS = ['operators', 'deletes', 'onWarning', 'lockTimeout', 'transactionTimeout', 'deadlockRetries']
const DELETES = ['schema', 'database']

function setupOf({ name, schema, dialect, connection, builder, options }: Engine<unknown>): Setup {
  const { operators = {}, deletes, lockTimeout = 5000, transactionTimeout = 30_000, deadlockRetries = 0 } = options
  checkParts(name, options, 'an option', OPTIONS)
  checkParts(name, operators, 'an operator of the schema', [...schema.operators.keys()])
  for (const [option, value] of Object.entries({ lockTimeout, transactionTimeout })) {
    const valid = value === Infinity || (value > 0 && value < 2 ** 31)
    if (!valid) mistake(name, `${option} must be a positive number of milliseconds, or Infinity. It is: ${value}.`)
  }
  if (!Number.isInteger(deadlockRetries) || deadlockRetries < 0)
    mistake(name, `deadlockRetries must be an integer of at least 0. It is: ${deadlockRetries}.`)
  if (deletes !== undefined && !DELETES.includes(deletes))
    mistake(name, notAmong(`${deletes}`, 'a value of `deletes`', DELETES))
  const { unwrap } = connection
  return {
    schema,
    dialect,
    builder,
    unwrap,
    tables: new Tables(),
    operators,
    lockTimeout,
    transactionTimeout,
    deadlockRetries,
  }
}

export function engineStore<Db>(engine: Engine<Db>): EngineStore<Db> {
  const { schema, dialect, connection, builder, mapping, toExpression } = engine
  const { deletes, onWarning = (message: string) => console.warn(`jsonapi-kit: ${message}`) } = engine.options
  const setup = setupOf(engine)
  const plan = compileMapping(schema, dialect, builder, mapping)
  const planned = new Planned(setup, plan)
  const [said, ruled] = [new Set<string>(), new Set<string>()]
  let checked = false

  function warn(messages: Iterable<string>): void {
    for (const message of messages) {
      if (!said.has(message)) onWarning(message)
      said.add(message)
    }
  }

  // Callers that arrive together each read the catalog: one that waited for another could wait for its own connection.
  async function check(session: Session): Promise<void> {
    const wasChecked = checked
    const tables = await readCatalog(plan, dialect, session.run, deletes ?? 'schema').catch((error) =>
      Promise.reject(translate(setup, error, 'read')),
    )
    // The first to finish is already in use.
    if (checked && !wasChecked) return
    warn((await session.connection.warnings?.()) ?? [])
    warn(warningsOf(tables, deletes))
    for (const type of ruled) warn(cascadeWarnings(tables, type))
    setup.tables = tables
    checked = true
  }

  /** The part of the glue that runs no statement, and so is the same in every transaction. */
  const sharedGlue: StoreGlue = {
    hasRowRule(type) {
      ruled.add(type)
      warn(cascadeWarnings(setup.tables, type))
    },
    canFilter: (type, filter) => planned.canFilter(type, filter),
    columnsOf: (type, field) => planned.columnsOf(type, field),
    joinOf: (type, name) => planned.joinOf(type, name),
  }

  function bind(session: Session): EngineStore<Db> {
    async function using<Result>(type: string, work: (table: Table) => Promise<Result>): Promise<Result> {
      if (!checked) await check(session)
      try {
        return await work(setup.tables.table(type))
      } catch (error) {
        throw translate(setup, error, 'read')
      }
    }
    const writing = <Result>(type: string, write: (inner: Session, table: Table) => Promise<Result>) =>
      using(type, (table) => session.write((inner) => write(inner, table)))
    const transaction: UntypedStore['transaction'] = (work) => session.transaction((inner) => work(bind(inner)))
    const glue: StoreGlue = {
      ...sharedGlue,
      ownerOf: (given) => (given === transaction ? store : undefined),
      decisive: () => bind(session.decisive()),
      ...(dialect.directWrites && {
        createAll: (type, inputs) => using(type, (table) => createAll(session, table, inputs)),
      }),
      implied: (type, changes, stored) => using(type, async (table) => implied(setup.tables, table, changes, stored)),
      joinIds: (type, id, name, members) =>
        using(type, (table) => {
          const joins = setup.tables.table(`${planned.joinOf(type, name)?.type}`)
          return joinIds(session, setup.tables.link(table, name), joins, id, members)
        }),
      aggregates: (type, ids, wanted, signal) =>
        using(type, (table) => aggregates(session.until(signal), table, ids, wanted)),
      digest: (type, id, name, query) =>
        using(type, (table) => digest(session.until(query?.signal), setup.tables.link(table, name), id, query)),
    }
    const store: EngineStore<Db> = {
      schema,
      db: session.connection.db as Db,
      [STORE_GLUE]: glue,
      get root() {
        return root
      },
      check: () => check(session),
      ...(toExpression && {
        expressions: (type, query, alias) =>
          using(type, async (table) => {
            const { where, orderBy } = expressions(setup, table, query, alias)
            return { where: toExpression(where), orderBy: toExpression(orderBy) }
          }),
      }),
      find: (type, ids, query) => using(type, (table) => findWithin(session.until(query?.signal), table, ids, query)),
      list: (type, query) => using(type, (table) => listWithin(session.until(query?.signal), table, query)),
      related: (type, id, name, query) =>
        using(type, (table) => relatedWithin(session.until(query?.signal), setup.tables.link(table, name), id, query)),
      load: (type, parents, name, query) =>
        using(type, (table) =>
          loadWithin(session.until(query?.signal), setup.tables.link(table, name), parents, query),
        ),
      create: (type, input) => using(type, (table) => create(session, table, input)),
      update: (type, id, input) => using(type, (table) => update(session, table, id, input)),
      delete: (type, id) => writing(type, (inner, table) => remove(inner, table, id)),
      link: (type, id, ...change) => writing(type, (inner, table) => link(inner, table, id, ...change)),
      transaction,
    }
    return store
  }

  const root: EngineStore<Db> = bind(new Session(setup, connection))
  return root
}
