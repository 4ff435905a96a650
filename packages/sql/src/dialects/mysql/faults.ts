import type { TableInfo } from '../../contract/catalog.js'
import type { Fault } from '../../contract/dialect.js'
import { plainQuery, type Run } from '../../contract/statement.js'
import type { MysqlTable } from './catalog.js'
import { textFrom } from './literals.js'

/** By the server's error number. Where the two servers differ, both numbers are here. */
const NUMBERS: Record<Fault['kind'], readonly number[]> = {
  unique: [1022, 1062, 1169, 1586, 1859],
  foreignKey: [1216, 1217, 1451, 1452],
  notNull: [1048, 1263, 1364, 1423],
  // A check constraint, a view's check option, and a row that fits no partition.
  check: [3819, 4025, 1369, 1526],
  // A trigger's `signal`, a cascade that is too deep or makes a duplicate, and a counter that has run out.
  conflict: [1644, 3008, 1761, 1762, 1467, 167],
  // Out of range, cut, malformed, too long for a row or a packet, or of the wrong character set.
  value: [1118, 1153, 1264, 1265, 1292, 1299, 1300, 1366, 1367, 1406, 1416, 1525, 1690, 1977, 3140, 3157, 3643, 3988],
  generated: [1906, 3105],
  denied: [1044, 1142, 1143, 1227, 1370],
  readOnly: [1036, 1288, 1348, 1393, 1394, 1395, 1471, 1665],
  // Too many tables, levels of subqueries or frames of the stack.
  complex: [1116, 1436, 1473],
  // A lock or a statement timed out or was killed, a deadlock, or a row changed under a snapshot.
  busy: [1205, 1317, 1969, 3024, 3572, 1213, 1020],
  // Connections or disk ran out, the server is stopping or has ended this connection, or it is a replica.
  down: [1021, 1040, 1041, 1114, 1203, 1226, 1047, 1053, 1152, 1927, 4031, 1290, 1792, 1836],
}

const KINDS = new Map(
  Object.entries(NUMBERS).flatMap(([kind, numbers]) => numbers.map((number) => [number, kind as Fault['kind']])),
)

const SOCKET_CODE = /^(ECONN(REFUSED|RESET|ABORTED)|EPIPE|ETIMEDOUT|E(HOST|NET)(UNREACH|DOWN)|ENOTFOUND|EAI_AGAIN)$/
const DRIVER_MESSAGE =
  /^(Connection lost|Can't (add new command|write) .*closed state|Pool is closed|No connections available|Queue limit reached)/

interface DriverError extends Error {
  readonly code?: unknown
  readonly errno?: unknown
  readonly sqlState?: string
  readonly sqlMessage?: string
  readonly syscall?: string
}

/** The server's messages may be translated, but the names in them stay in their quotes and in their order. */
function subjectOf(errno: number, kind: Fault['kind'], message: string): Omit<Fault, 'kind'> {
  const ticked = [...message.matchAll(/([`"])((?:\1\1|(?!\1).)+)\1/g)].map((match) => match[2])
  // A quote that follows a letter is an apostrophe.
  const quoted = [...message.matchAll(/(?<!\S)'([^']*)'(?=[\s.,:]|$)/g)].map((match) => match[1])
  const last = quoted.at(-1)
  if (kind === 'foreignKey') return { table: ticked[1], constraint: ticked[2] }
  if (errno === 4025) return { table: ticked[2], constraint: ticked[0]?.replace(`${ticked[2]}.`, '') }
  if (errno === 3819) return { constraint: last }
  if (kind === 'unique') {
    // Only MySQL puts the table before the key.
    const [constraint, table] = (last?.split(/\.(.*)/, 2) ?? []).reverse()
    return { constraint, table, inWritten: true }
  }
  if (kind !== 'notNull' && kind !== 'value' && kind !== 'generated') return {}
  const qualified = /`\.`([^`]+)`\.`([^`]+)`[^`]*$/.exec(message)
  if (qualified) return { table: qualified[1], columns: [qualified[2] as string] }
  const column = kind === 'generated' ? quoted[0] : last
  return { columns: column ? [column] : [], inWritten: true }
}

export function fault({ code, errno, sqlState, sqlMessage, syscall, message }: DriverError): Fault | undefined {
  if (SOCKET_CODE.test(`${code}`) || syscall === 'connect') return { kind: 'down', network: true }
  if (code === 'PROTOCOL_CONNECTION_LOST' || DRIVER_MESSAGE.test(message)) return { kind: 'down' }
  if (code === 'PROTOCOL_SEQUENCE_TIMEOUT') return { kind: 'down', abandoned: true }
  if (typeof errno !== 'number') return undefined
  // A trigger may signal any number.
  const kind = sqlState?.startsWith('45') ? 'conflict' : KINDS.get(errno)
  const lost = errno === 1213 || errno === 1020
  return kind && { kind, ...subjectOf(errno, kind, sqlMessage ?? message), outrun: lost, rolledBack: lost }
}

/** Where the session is lax, throws what a strict one would have for the write just made. */
export async function verify(run: Run, table: TableInfo): Promise<void> {
  if (!(table as MysqlTable).settings.lax) return
  for (const { Code, Level, Message } of await run(plainQuery('show warnings'))) {
    const errno = Number(textFrom(Code))
    const changed = KINDS.get(errno) === 'value' || KINDS.get(errno) === 'notNull'
    if (changed && textFrom(Level) !== 'Note') throw Object.assign(new Error(textFrom(Message)), { errno })
  }
}
