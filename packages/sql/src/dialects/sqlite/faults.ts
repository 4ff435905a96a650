import type { Fault } from '../../contract/dialect.js'

const CONSTRAINTS: readonly (readonly [RegExp, Fault['kind']])[] = [
  [/^UNIQUE constraint/, 'unique'],
  [/^NOT NULL constraint/, 'notNull'],
  // Its code is that of a trigger where the key says ON DELETE RESTRICT.
  [/^FOREIGN KEY constraint/, 'foreignKey'],
  [/^CHECK constraint/, 'check'],
  [/^cannot store /, 'value'],
]

const MESSAGES: readonly (readonly [RegExp, Fault['kind']])[] = [
  [/^(parser stack overflow|Expression tree is too large|Recursion limit|too many SQL variables)/, 'complex'],
  [/^cannot modify .* because it is a view/, 'readOnly'],
  [/^cannot (UPDATE|INSERT into) generated column/, 'generated'],
  // A foreign key names columns that are not unique.
  [/^foreign key mismatch/, 'conflict'],
  // An index, a check or a generated column takes the column for JSON.
  [/^malformed JSON/, 'value'],
]

/** The primary result codes. `node:sqlite` gives only numbers, and so does `libsql` for the codes that it has no name for. */
const CODES = new Map(
  Object.entries({
    5: 'BUSY',
    6: 'LOCKED',
    7: 'NOMEM',
    8: 'READONLY',
    10: 'IOERR',
    13: 'FULL',
    14: 'CANTOPEN',
    15: 'PROTOCOL',
    18: 'TOOBIG',
    19: 'CONSTRAINT',
    20: 'MISMATCH',
    23: 'AUTH',
  }),
)

export function fault(error: Error & { code?: unknown; errcode?: unknown }): Fault | undefined {
  const number = error.errcode ?? /^UNKNOWN_SQLITE_ERROR_(\d+)$/.exec(`${error.code}`)?.[1]
  const code = number === undefined ? error.code : `SQLITE_${CODES.get(`${Number(number) & 255}`)}`
  if (typeof code !== 'string' || !code.startsWith('SQLITE_')) return undefined
  // Some drivers put the code before the message.
  const message = error.message.replace(/^(SQLITE_\w+: |SQLite error: )+/, '')
  if (/^SQLITE_(BUSY|LOCKED)/.test(code)) return { kind: 'busy' }
  if (/^SQLITE_(CANTOPEN|IOERR|FULL|NOMEM|PROTOCOL)/.test(code)) return { kind: 'down' }
  if (/^SQLITE_(MISMATCH|TOOBIG)/.test(code)) return { kind: 'value' }
  if (/^SQLITE_READONLY/.test(code)) return { kind: 'readOnly' }
  if (/^SQLITE_AUTH/.test(code)) return { kind: 'denied' }
  if (!code.startsWith('SQLITE_CONSTRAINT')) {
    const kind = MESSAGES.find(([pattern]) => pattern.test(message))?.[1]
    return kind && { kind }
  }
  const kind = CONSTRAINTS.find(([pattern]) => pattern.test(message))?.[1] ?? 'conflict'
  if (kind === 'check') return { kind, constraint: message.replace(/^CHECK constraint failed: /, '') }
  const list = /^(?:(?:UNIQUE|NOT NULL) constraint failed:|cannot store .*? column) (.*)/s.exec(message)?.[1] ?? ''
  const index = /^index '(.*)'$/s.exec(list)?.[1]
  if (index) return { kind, constraint: index.replaceAll("''", "'") }
  const named = [...list.matchAll(/([^.]+)\.(.+?)(?:, |$)/g)]
  return { kind, table: named[0]?.[1], columns: named.map((match) => match[2] as string) }
}
