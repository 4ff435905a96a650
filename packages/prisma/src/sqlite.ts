import { type Codec, type Dialect, sqlite } from 'jsonapi-kit/internal/sql'

// Prisma takes the type of a whole column of results from its declaration or from its first row, and converts the other rows
// to it: after a 2, a 2.5 would come as 2. It leaves texts and reals alone, so all else is selected as a marked text.

const marked = (sql: string) =>
  `case typeof(${sql}) when 'text' then 't' || ${sql} when 'integer' then 'i' || ${sql} when 'blob' then 'b' || hex(${sql}) else ${sql} end`

function unmarked(raw: unknown): unknown {
  if (typeof raw !== 'string') return raw
  const text = raw.slice(1)
  return raw[0] === 't' ? text : raw[0] === 'i' ? Number(text) : Buffer.from(text, 'hex')
}

const unconverted = (codec: Codec): Codec => ({
  ...codec,
  select: (sql) => marked(codec.select(sql)),
  read: (raw) => codec.read(unmarked(raw)),
  write: (statement, value, stored) => codec.write(statement, value, unmarked(stored)),
})

/** SQLite as Prisma reaches it. `table` is any that can be written. */
export function sqliteThroughPrisma(
  table: string | undefined,
): Dialect & { dateSample(): string | number | undefined } {
  let dateSample: string | number | undefined
  return {
    ...sqlite,
    dateSample: () => dateSample,
    async describe(run, ...rest) {
      // An adapter writes dates as texts or as numbers, by an option that it keeps to itself.
      const [row] = await run({ pieces: ['select cast(', ' as text) as sample'], values: [new Date(0)] })
      const text = `${row?.sample}`
      dateSample = Number(text) === 0 ? 0 : text
      return sqlite.describe(run, ...rest)
    },
    codec(...given) {
      const codec = sqlite.codec(...given)
      return codec && unconverted(codec)
    },
    // Prisma's transaction cannot be begun anew, but any write takes the lock, even one that changes nothing.
    async claim(execute) {
      if (table !== undefined) await execute(`delete from ${sqlite.quote(table)} where false`)
    },
  }
}
