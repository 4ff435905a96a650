import type { Fault } from '../../contract/dialect.js'
import { namesIn } from './catalog.js'

/** By SQLSTATE. The first that fits counts. */
const STATES: readonly (readonly [RegExp, Fault['kind']])[] = [
  [/^23505/, 'unique'],
  [/^23(503|001)/, 'foreignKey'],
  [/^23502/, 'notNull'],
  // The second is a view's check option.
  [/^(23514|44000)/, 'check'],
  // What a trigger raises is of class P0 unless it names a state.
  [/^(23|P0|09|27)/, 'conflict'],
  // Too long, out of range, malformed, too large for an index, or more than a check or a generated column can work with.
  [/^(22(00[01378F]|00[9LMNST]|01[125EF]|02[12367E]|03[02]|P0[2356])|54000)/, 'value'],
  [/^428C9/, 'generated'],
  [/^42501/, 'denied'],
  [/^54001/, 'complex'],
  // A serialization failure, a deadlock, or a timeout.
  [/^(40001|40P01|55P03|57014)/, 'busy'],
  // The connection failed (but for a violation of the protocol), resources ran out, the server is stopping or starting,
  // or it is a standby.
  [/^(080|53|57P|25P0[34]|25006)/, 'down'],
]

/** Errors whose state is shared with mistakes in SQL, by the function of the server that raises them. */
const ROUTINES: readonly (readonly [RegExp, Fault['kind']])[] = [
  [/^exec_stmt_(raise|assert)$/, 'conflict'],
  [/^(rewriteTargetView|error_view_not_updatable|CheckValidResultRel\w*|RewriteQuery)$/, 'readOnly'],
  // A materialized view that waits for its first refresh.
  [/^ExecOpenScanRelation$/, 'down'],
  // The input functions of some types, such as tsvector, call bad input a syntax error.
  [/^(prssyntaxerror|makepol|gettoken_\w+|\w+_in|parse_hstore|get_val|parse_ltree)$/, 'value'],
]

const SOCKET_CODE = /^(ECONN(REFUSED|RESET|ABORTED)|EPIPE|ETIMEDOUT|E(HOST|NET)(UNREACH|DOWN)|ENOTFOUND|EAI_AGAIN)$/
/** The errors that `pg` makes itself have no code, and those of `postgres` have one of their own. */
const DRIVER_MESSAGE =
  /^(Connection terminated|Client (has encountered a connection error|was closed)|timeout (exceeded when|expired))/
const DRIVER_CODE = /^CONNECT(ION_(CLOSED|ENDED|DESTROYED)|_TIMEOUT)$/

/** The members with an underscore are those of the `postgres` driver. */
interface DriverError extends Error {
  readonly code?: unknown
  readonly severity?: string
  readonly syscall?: string
  readonly routine?: string
  readonly detail?: string
  readonly table?: string
  readonly table_name?: string
  readonly column?: string
  readonly column_name?: string
  readonly constraint?: string
  readonly constraint_name?: string
}

export function fault(error: DriverError): Fault | undefined {
  const { severity, syscall, message, detail, routine = '' } = error
  const code = `${error.code}`
  if (severity === undefined) {
    // A Unix socket's file goes away with its server.
    if (SOCKET_CODE.test(code) || syscall === 'connect') return { kind: 'down', network: true }
    if (message === 'Query read timeout') return { kind: 'down', abandoned: true }
    return DRIVER_MESSAGE.test(message) || DRIVER_CODE.test(code) ? { kind: 'down' } : undefined
  }
  // PgBouncer gives all of its refusals the state of a violated protocol. Unlike the server, it names no routine.
  if (code === '08P01' && !routine) return { kind: 'down' }
  const kind = (STATES.find(([state]) => state.test(code)) ?? ROUTINES.find(([name]) => name.test(routine)))?.[1]
  // The error names the table that points to the row, whose fields are not those of this write.
  if (kind === 'foreignKey' && message.startsWith('update or delete on')) return { kind }
  const column = error.column ?? error.column_name
  // The sentence is translated, but the `(a, b)=(…)` in it is not. An index may have expressions: `(lower(a))=`.
  const key = /\((.*?)\) ?= ?\(/.exec(code === '23514' && !routine.includes('Partition') ? '' : (detail ?? ''))
  return (
    kind && {
      kind,
      table: error.table ?? error.table_name,
      columns: column ? [column] : namesIn(key?.[1] ?? ''),
      constraint: error.constraint ?? error.constraint_name,
      outrun: code === '40001' || code === '40P01',
      locked: code === '55P03',
    }
  )
}
