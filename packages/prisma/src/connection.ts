import {
  type CommonStoreOptions,
  type Connection,
  type Dialect,
  type RawRow,
  Turns,
  textOf,
  watchingCommits,
} from 'jsonapi-kit/internal/sql'

/** The members of a Prisma client that the store uses. */
export interface Client {
  /** A transaction has none. */
  readonly $connect?: unknown
  $queryRawUnsafe(text: string, ...values: readonly unknown[]): PromiseLike<RawRow[]>
  $executeRawUnsafe(text: string, ...values: readonly unknown[]): PromiseLike<number>
  $transaction<Result>(work: (client: Client) => Promise<Result>, options: object): Promise<Result>
  /** Not in its declarations. All the extended clients of one client share it. */
  readonly _engineConfig?: { readonly adapter?: { readonly options?: { readonly schema?: string } } }
}

const LONGEST_TIMER = 2 ** 31 - 1

/** Prisma's own limits are 2 and 5 seconds, which a batch of operations may well pass. */
function limitsOf({ embedded }: Dialect, { lockTimeout = 5000, transactionTimeout = 30_000 }: CommonStoreOptions) {
  // On SQLite the store keeps the time too, and its error says more.
  const limit = (time: number) => Math.min(Math.ceil(time) + (embedded ? 1000 : 0), LONGEST_TIMER)
  return { maxWait: limit(lockTimeout), timeout: limit(transactionTimeout) }
}

/** MySQL's error 1295 names no remedy. */
function explain(error: unknown): never {
  if (!(error instanceof Error && error.message.includes('Code: `1295`'))) throw error
  const remedy = 'MySQL cannot prepare a savepoint. Give PrismaMariaDb the option useTextProtocol: true.'
  throw new Error(remedy, { cause: error })
}

function direct(client: Client, dialect: Dialect, settings: object): Connection<Client> {
  return {
    db: client,
    inTransaction: !client.$connect,
    query: async (query) => client.$queryRawUnsafe(textOf(dialect, query), ...query.values),
    execute: async (query) => client.$executeRawUnsafe(textOf(dialect, query), ...query.values).then(null, explain),
    transaction: (work) => client.$transaction((inner) => work(direct(inner, dialect, settings)), settings),
  }
}

const turnsOf = new WeakMap<object, Turns>()

export function prismaConnection(client: Client, dialect: Dialect, options: CommonStoreOptions): Connection<Client> {
  const isolation = dialect.isolation && { isolationLevel: 'ReadCommitted' }
  const plain = direct(client, dialect, { ...limitsOf(dialect, options), ...isolation })
  if (plain.inTransaction) return plain
  if (!dialect.embedded) return watchingCommits(plain, dialect)
  // The adapter for better-sqlite3 would run a read inside whatever transaction is open.
  const shared = client._engineConfig ?? client
  const turns = turnsOf.get(shared) ?? new Turns()
  turnsOf.set(shared, turns)
  return {
    ...plain,
    query: (query) => turns.take(() => plain.query(query)),
    transaction: (work) => turns.take(() => plain.transaction(work)),
  }
}
