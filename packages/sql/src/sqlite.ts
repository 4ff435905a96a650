import {
  asText,
  beyondInt64,
  bitCodec,
  type Codec,
  epochCodec,
  jsonCodec,
  plainCodec,
  readerOf,
  textDateCodec,
} from './codecs.js'
import type { ColumnInfo, Dialect, Fault } from './dialect.js'
import type { Column } from './tables.js'

/** A statement takes 32,766 parameters, and a page repeats its filter up to four times. Past this, lists go as JSON. */
const INLINE_PARAMETERS = 4000

const DESCRIBE = `
  select t.key as "table", c.name, c.type, c."notnull", c.dflt_value is not null as "hasDefault"
  from json_each(?) t, pragma_table_xinfo(t.value ->> 'name', t.value ->> 'schema') c`

const numberCodec: Codec = { ...plainCodec, type: 'integer', read: Number }

function codec({ kind, format, subject }: Column, info: ColumnInfo | undefined): Codec {
  if (kind === 'json') return jsonCodec
  if (kind === 'boolean') return bitCodec
  if (kind === 'date')
    return format === 'seconds' || format === 'milliseconds' ? epochCodec(format, numberCodec) : textDateCodec(format)

  // SQLite's own rules for a declared type, in their order.
  const integer = /int/i.test(info?.type ?? '')
  const text = !integer && /char|clob|text/i.test(info?.type ?? '')
  const read = readerOf(kind)
  if (text) return { ...plainCodec, read, write: String }
  if (kind === 'number') return numberCodec
  const key = subject.field === 'id' || subject.field.kind === 'relationship'
  if (kind !== 'bigint' && !(integer && key)) return { ...plainCodec, read }
  return {
    type: 'integer',
    // Drivers round a large integer, unless they are told to make a bigint of every one.
    select: asText,
    read,
    refusal: beyondInt64,
    write: (value) => BigInt(value as string),
    operand(statement, value) {
      if (!beyondInt64(value)) return statement.bind(BigInt(value as string))
      return typeof value === 'bigint' ? statement.bind(value < 0 ? -Number.MAX_VALUE : Number.MAX_VALUE) : undefined
    },
  }
}

const CONSTRAINTS: readonly (readonly [RegExp, Fault['kind']])[] = [
  [/^UNIQUE constraint/, 'unique'],
  [/^NOT NULL constraint/, 'notNull'],
  // Its code is that of a trigger where the key says ON DELETE RESTRICT.
  [/^FOREIGN KEY constraint/, 'foreignKey'],
  [/^CHECK constraint/, 'check'],
  [/^cannot store /, 'value'],
]

function fault(error: Error): Fault | undefined {
  const { code, message } = error as Error & { code?: unknown }
  if (typeof code !== 'string' || !code.startsWith('SQLITE_')) return undefined
  if (/^SQLITE_(BUSY|LOCKED)/.test(code)) return { kind: 'busy' }
  if (/^SQLITE_(CANTOPEN|IOERR|FULL|NOMEM|PROTOCOL)/.test(code)) return { kind: 'down' }
  if (/^SQLITE_(MISMATCH|TOOBIG)/.test(code)) return { kind: 'value' }
  if (/^(parser stack overflow|Expression tree is too large)/.test(message)) return { kind: 'complex' }
  if (!code.startsWith('SQLITE_CONSTRAINT')) return undefined
  const kind = CONSTRAINTS.find(([pattern]) => pattern.test(message))?.[1] ?? 'conflict'
  const list = /^(?:(?:UNIQUE|NOT NULL) constraint failed:|cannot store .*? column) (.*)/.exec(message)?.[1] ?? ''
  const named = [...list.matchAll(/([^.]+)\.(.+?)(?:, |$)/g)]
  return { kind, table: named[0]?.[1], columns: named.map((match) => match[2] as string) }
}

export const sqlite: Dialect = {
  embedded: true,
  // A transaction holds the lock on the whole database from its start.
  locks: { keep: '', change: '', links: '' },
  placeholder: () => '?',

  parameter(value) {
    // libsql binds a number as a real, and aborts the process on a boolean.
    if (Number.isSafeInteger(value) || typeof value === 'boolean') return BigInt(value as number)
    if (typeof value === 'bigint') return BigInt.asIntN(64, value) === value ? value : Number(value)
    return value instanceof Date ? value.toISOString() : (value ?? null)
  },

  oneOf(statement, sql, values) {
    if (statement.size + values.length <= INLINE_PARAMETERS)
      return `${sql} in (${values.map((value) => statement.bind(value)).join(', ')})`
    const items = values.map((value) => (typeof value === 'string' ? JSON.stringify(value) : `${value}`))
    return `${sql} in (select value from json_each(${statement.bind(`[${items.join(',')}]`)}))`
  },

  // LIKE ignores case here, and limits the length of its pattern.
  matches(statement, operator, sql, text) {
    const part = statement.bind(text)
    switch (operator) {
      case 'contains':
        return `instr(${sql}, ${part}) > 0`
      case 'begins_with':
        return `instr(${sql}, ${part}) = 1`
      case 'ends_with':
        return `substr(${sql}, length(${sql}) - length(${part}) + 1) = ${part}`
      case 'ieq':
        return `lower(${sql}) = lower(${part})`
      case 'icontains':
        return `instr(lower(${sql}), lower(${part})) > 0`
    }
  },

  async describe(run, tables) {
    return (await run(DESCRIBE, [JSON.stringify(tables)])).map((row) => ({
      table: Number(row.table),
      name: `${row.name}`,
      type: `${row.type}`,
      nullable: !Number(row.notnull),
      hasDefault: !!Number(row.hasDefault),
    }))
  },

  sameName: (first, second) => first.toLowerCase() === second.toLowerCase(),
  codec,

  // Kysely begins a deferred transaction, which fails at its first write if another process has written since it read.
  async claim(run) {
    await run('rollback')
    try {
      await run('begin immediate')
    } catch (error) {
      // Kysely is about to roll back, and that must not fail in its turn.
      await run('begin')
      throw error
    }
  },

  fault,
}
