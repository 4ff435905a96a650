import { type Column, is, SQL, sql } from 'drizzle-orm'
import type { Value } from 'jsonapi-kit'
import { type Builder, type Codec, joined, type Statement, type Use } from 'jsonapi-kit/internal/sql'

/** A value as Drizzle would hand it to the driver, with the dialect's codec for such a value if it has one. */
type Stored = { readonly codec: Codec; readonly value: Value } | { readonly sql: SQL } | { readonly refusal: string }

const KINDS = { string: 'text', number: 'number', bigint: 'bigint', boolean: 'boolean' } as const

/**
 * A column whose values pass through Drizzle's `toDriver` and `fromDriver`. The database compares and sorts what is stored,
 * as it does for Drizzle's own queries.
 */
export function convertedCodec(
  column: Column,
  builder: Builder,
  { key, target, kind }: Use,
  plain: (use: Use) => Codec | undefined,
): Codec | undefined {
  const base = plain({ kind: 'text', key, target })
  if (!base) return undefined
  const codecs = new Map<string, Codec | undefined>([['text', base]])
  const codecFor = (use: Use) => {
    const name = use.format ?? use.kind
    if (!codecs.has(name)) codecs.set(name, plain({ ...use, key, target }))
    return codecs.get(name)
  }

  function stored(given: Value): Stored {
    let value: unknown
    try {
      value = column.mapToDriverValue(given)
    } catch {
      return { refusal: 'The type of its column does not take this value.' }
    }
    if (is(value, SQL)) return { sql: value }
    const bytes = value instanceof Uint8Array && Buffer.from(value).toString('base64')
    const stored = value instanceof Date ? 'date' : KINDS[typeof value as keyof typeof KINDS]
    const codec = bytes !== false ? codecFor({ kind: 'text', format: 'bytes' }) : stored && codecFor({ kind: stored })
    return codec ? { codec, value: bytes === false ? (value as Value) : bytes } : { sql: sql`${sql.param(value)}` }
  }

  function read(raw: unknown): unknown {
    // Drizzle makes a Buffer of what libsql gives for a blob.
    const value = column.mapFromDriverValue(raw instanceof ArrayBuffer ? Buffer.from(raw) : raw)
    return key && kind === 'text' ? `${value}` : value
  }

  function write(statement: Statement, value: Value): string | undefined {
    const one = stored(value)
    if ('codec' in one) return one.codec.refusal(one.value) ? undefined : one.codec.write(statement, one.value)
    return 'sql' in one ? builder.embed(statement, one.sql) : undefined
  }

  // Its blobs are digits, which would otherwise be sorted as texts.
  const order = column.columnType === 'SQLiteBigInt' ? (text: string) => `cast(${text} as numeric)` : base.order

  return {
    ...base,
    converts: true,
    // `fromDriver` expects whatever the driver makes of the column.
    select: (text) => text,
    read,
    refusal(value) {
      const one = stored(value)
      return 'codec' in one ? one.codec.refusal(one.value) : 'refusal' in one ? one.refusal : undefined
    },
    write: (statement, value) => write(statement, value) as string,
    among(statement, text, values) {
      const [byCodec, conditions] = [new Map<Codec, Value[]>(), [] as string[]]
      for (const one of values.map(stored)) {
        if ('sql' in one) conditions.push(`${text} = ${builder.embed(statement, one.sql)}`)
        else if ('codec' in one) byCodec.get(one.codec)?.push(one.value) ?? byCodec.set(one.codec, [one.value])
      }
      for (const [codec, list] of byCodec) conditions.push(codec.among(statement, text, list))
      return joined(conditions, 'or')
    },
    compare(statement, text, comparison, value) {
      const one = stored(value)
      if ('codec' in one && order === base.order) return one.codec.compare(statement, text, comparison, one.value)
      const bound = write(statement, value)
      return bound && `${order?.(text) ?? text} ${comparison} ${order?.(bound) ?? bound}`
    },
    order,
    place: (raw) => ({ native: base.place(raw).native, value: undefined }),
    atValue: write,
    warning: undefined,
  }
}
