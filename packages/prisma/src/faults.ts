import type { Dialect, Fault } from 'jsonapi-kit/internal/sql'
import type { PrismaModel } from './model.js'

/** What a driver adapter keeps of the database's error. */
interface Cause {
  readonly kind?: string
  readonly originalCode?: string
  readonly originalMessage?: string
  readonly detail?: string
  readonly state?: string
  readonly table?: string
  readonly constraint?: { readonly index?: string }
}

interface PrismaError extends Error {
  readonly code?: unknown
  readonly meta?: { readonly modelName?: string; readonly driverAdapterError?: { readonly cause?: Cause } }
}

/** For the errors that no statement gave. */
const KINDS = new Map<unknown, Fault['kind']>([
  ['DatabaseNotReachable', 'down'],
  ['ConnectionClosed', 'down'],
  ['TooManyConnections', 'down'],
  ['TlsConnectionError', 'down'],
  ['SocketTimeout', 'busy'],
])

/** A transaction could not start in time, or ran out of it. */
const TIMED_OUT = /Unable to start a transaction|expired transaction/

/** The last name that follows one of these words in a message of PostgreSQL's. */
const nameAfter = (words: string, message: string) =>
  [...message.matchAll(new RegExp(`(?:${words}) "(.+?)"(?= |$)`, 'g'))].at(-1)?.[1]

/** The members that the database's own driver gives an error. */
function driverMembers(database: string, cause: Cause): object {
  const { originalCode: code, originalMessage: message = '' } = cause
  if (database === 'mysql') return { errno: Number(code), sqlState: cause.state, sqlMessage: message }
  if (database === 'sqlite') return /^\d+$/.test(`${code}`) ? { errcode: Number(code) } : { code }
  return {
    code,
    severity: 'ERROR',
    detail: cause.detail,
    table: cause.table ?? nameAfter('relation|table', message),
    column: nameAfter('column', message),
    constraint: cause.constraint?.index ?? nameAfter('constraint', message),
  }
}

/** The `mariadb` driver numbers its own errors from here. They are about the connection. */
const isOfMariadbDriver = ({ originalCode }: Cause) => /^450(01|09|12|13|26|27|28|35|42)$/.test(`${originalCode}`)

/** Reads Prisma's errors, from its own queries too, as the dialect reads those of a driver. */
export const faultsThrough =
  ({ name, fault }: Dialect, models: readonly PrismaModel[]): Dialect['fault'] =>
  (error: PrismaError) => {
    if (error.code === 'P2028' && TIMED_OUT.test(error.message)) return { kind: 'busy' }
    const cause = error.name === 'DriverAdapterError' ? (error.cause as Cause) : error.meta?.driverAdapterError?.cause
    if (!cause) return fault(error)
    const found =
      cause.originalCode && fault(Object.assign(new Error(cause.originalMessage), driverMembers(name, cause)))
    const kind = name === 'mysql' && isOfMariadbDriver(cause) ? 'down' : KINDS.get(cause.kind)
    if (!found) return kind && { kind }
    // MariaDB does not name the table, but Prisma names the model of its own query.
    const table = found.inWritten && models.find((model) => model.name === error.meta?.modelName)?.table
    return table ? { ...found, table: found.table ?? table } : found
  }
