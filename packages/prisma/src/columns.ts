import type { Value } from 'jsonapi-kit'
import { type Codec, type DeclaredColumn, type Fill, type MakeFill, own } from 'jsonapi-kit/internal/sql'
import { idMaker } from './ids.js'
import type { Literal, PrismaField } from './model.js'

function dateFill({ native }: PrismaField, date: Date): Fill {
  const iso = date.toISOString()
  if (native?.[0] === 'Date') return { value: iso.slice(0, 10), use: { kind: 'text', format: 'day' } }
  if (native?.[0] === 'Time' || native?.[0] === 'Timetz') return { value: iso.slice(11, 23), use: { kind: 'text' } }
  return { value: date, use: { kind: 'date' } }
}

/** Gives `undefined` where the database's own default does as well. */
function constantFill(field: PrismaField, value: Literal | readonly Literal[]): Fill | undefined {
  // Only PostgreSQL has lists, and a migration gives each its default there.
  if (typeof value === 'object') return undefined
  switch (field.type) {
    case 'DateTime':
      return dateFill(field, new Date(`${value}`))
    case 'Json':
      return value === 'null' ? undefined : { value: JSON.parse(`${value}`), use: { kind: 'json' } }
    case 'BigInt':
      return { value: BigInt(value), use: { kind: 'bigint' } }
    case 'Bytes':
      return { value, use: { kind: 'text', format: 'bytes' } }
    case 'Int':
    case 'Boolean':
      return { value, use: { kind: field.type === 'Int' ? 'number' : 'boolean' } }
    // Prisma passes these on as doubles, which may have lost digits that the database's default has.
    case 'Float':
    case 'Decimal':
      return undefined
    default:
      return { value, use: { kind: 'text' } }
  }
}

function onCreate(field: PrismaField): MakeFill | undefined {
  const [name = '', argument] = field.generator ?? []
  if (name === 'now') return (now) => dateFill(field, now)
  const makeId = idMaker(name, argument)
  if (makeId) return () => ({ value: makeId(), use: { kind: 'text' } })
  const constant = field.default === undefined ? undefined : constantFill(field, field.default)
  return constant ? () => constant : field.updatedAt ? (now) => dateFill(field, now) : undefined
}

/** An enum by the names that Prisma gives its values. It could not read a row that holds any other. */
function enumCodec(codec: Codec, values: Readonly<Record<string, string>>): Codec {
  const names = new Map(Object.entries(values).map(([name, stored]) => [stored as unknown, name]))
  const named = (stored: unknown): unknown =>
    Array.isArray(stored) ? stored.map(named) : (names.get(stored) ?? stored)
  const isKnown = (value: unknown): boolean =>
    Array.isArray(value) ? value.every(isKnown) : typeof value === 'string' && Object.hasOwn(values, value)
  const stored = (value: unknown): Value =>
    (Array.isArray(value) ? value.map(stored) : (own(values, `${value}`) ?? value)) as Value
  return {
    ...codec,
    read: (raw) => named(codec.read(raw)),
    refusal: (value) =>
      isKnown(value) ? codec.refusal(stored(value)) : `The database holds only: ${Object.keys(values).join(', ')}.`,
    write: (statement, value) => codec.write(statement, stored(value)),
    among: (statement, sql, list) => codec.among(statement, sql, list.filter(isKnown).map(stored)),
    compare: (statement, sql, comparison, value) => codec.compare(statement, sql, comparison, stored(value)),
    labelsOf: (elements) => elements.filter(isKnown).map(stored),
    place(raw) {
      const { native, value } = codec.place(raw)
      return { native, value: names.get(value) }
    },
    atValue: (statement, value) => codec.atValue(statement, stored(value), `${stored(value)}`),
  }
}

/** Prisma leaves a list empty by writing nothing, and reads that as `[]`. */
const listCodec = (codec: Codec): Codec => ({ ...codec, select: (sql) => codec.select(`coalesce(${sql}, '{}')`) })

/** All that Prisma does to a field's values and the database does not. `dateSample` is asked once the database has been. */
export function declaredColumn(field: PrismaField, dateSample: () => string | number | undefined): DeclaredColumn {
  const { column, type, list, values, updatedAt } = field
  return {
    name: column,
    onCreate: onCreate(field),
    onUpdate: updatedAt ? (now) => dateFill(field, now) : undefined,
    codec(use, plain) {
      const codec = plain(type === 'DateTime' ? { ...use, dateSample: dateSample() } : use)
      const listed = codec && list ? listCodec(codec) : codec
      return listed && values ? enumCodec(listed, values) : listed
    },
  }
}
