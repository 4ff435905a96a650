import { parseArgs } from 'node:util'
import type { Selection } from './model/source.js'

export const HELP = `Usage: jsonapi-kit serve [<database>] [options]
       jsonapi-kit pull [<database> | <ORM schema>] [options]

<database> is a postgres:// or mysql:// URL, or the path of a SQLite file. The default is DATABASE_URL.

serve    Serves the database as a JSON:API at /api, to try the kit on your own data.
         It has no authentication, and never creates or alters a table.
  --write              Allows creates, updates and deletes. The default is read-only.
  --port N             The default is 3000. With 0, any free port is taken.
  --host H             The address to listen on. The default is 127.0.0.1.

pull     Writes the same API as schema.ts and store.ts, for you to keep and edit.
         From the module of your Drizzle tables, or from a Prisma schema's file or folder,
         it writes schema.ts and mapping.ts, and opens no database.
  --out DIR            The folder for the files. The default is the current one.
  --force              Overwrites them if they exist.

Both commands:
  --tables A,B         Only these tables and views. In a name, * stands for any text.
  --exclude A,B        All but these.
  --schema NAME        The PostgreSQL schema or MySQL database. The default is the connection's.
  --id TABLE=COLUMN    The unique column of a view, or of a table that has no key.
                       It may be several, as in sales=year,month. Repeat it for each table.
  -h, --help           Prints this text.

Examples:
  jsonapi-kit serve shop.sqlite
  jsonapi-kit pull postgres://localhost/shop --out src/api --exclude '*_migrations'
  jsonapi-kit pull prisma/schema.prisma --out src/api`

const TEXT = { type: 'string' } as const
const LIST = { type: 'string', multiple: true } as const
const SWITCH = { type: 'boolean' } as const
const SHARED = { tables: LIST, exclude: LIST, schema: TEXT, id: LIST }
const OWN = { serve: { write: SWITCH, port: TEXT, host: TEXT }, pull: { out: TEXT, force: SWITCH } }

interface Common {
  /** A URL or a path. */
  readonly location: string
  readonly selection: Selection
}

export interface ServeArguments extends Common {
  readonly command: 'serve'
  readonly write: boolean
  readonly port: number
  readonly host: string | undefined
}

export interface PullArguments extends Common {
  readonly command: 'pull'
  readonly out: string
  readonly force: boolean
}

function refuse(message: string): never {
  throw new Error(`${message} See jsonapi-kit --help.`)
}

function parse(command: keyof typeof OWN, args: string[]) {
  const known = { ...SHARED, ...OWN[command] }
  const options = { ...SHARED, ...OWN.serve, ...OWN.pull }
  // Node's own messages take several lines, and do not know which command an option belongs to.
  for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
    if (token.kind !== 'option') continue
    const { name, rawName, value, inlineValue } = token
    if (!Object.hasOwn(known, name)) refuse(`${rawName} is not an option of ${command}.`)
    const takesValue = known[name as keyof typeof known].type === 'string'
    if (takesValue && (!value || (!inlineValue && value.startsWith('-')))) refuse(`${rawName} needs a value.`)
    if (!takesValue && value !== undefined) refuse(`${rawName} takes no value.`)
  }
  return parseArgs({ args, options, allowPositionals: true })
}

const namesIn = (lists: readonly string[] = []) => lists.flatMap((list) => list.split(',').map((name) => name.trim()))

function idsIn(given: readonly string[] = []): Selection['ids'] {
  return new Map(
    given.map((pair) => {
      const [, table, columns] = /^(.+)=(.+)$/s.exec(pair) ?? []
      return table && columns ? [table, namesIn([columns])] : refuse('--id takes TABLE=COLUMN, such as sales=store_id.')
    }),
  )
}

/** Gives `undefined` if the user asks for help. */
export function readArguments(
  [command, ...args]: readonly string[],
  defaultLocation: string | undefined,
): ServeArguments | PullArguments | undefined {
  if (command === undefined || command === 'help' || [command, ...args].some((one) => /^(-h|--help)$/.test(one)))
    return undefined
  if (command !== 'serve' && command !== 'pull') refuse('The first argument must be a command: serve or pull.')
  const { values, positionals } = parse(command, args)
  if (positionals.length > 1) refuse(`${command} takes one database. Put a path that has spaces in quotes.`)
  const location = positionals[0] ?? defaultLocation
  if (!location) refuse('Give a database, or set DATABASE_URL.')
  const selection = {
    tables: namesIn(values.tables),
    exclude: namesIn(values.exclude),
    schema: values.schema,
    ids: idsIn(values.id),
  }
  if (command === 'pull') return { command, location, selection, out: values.out ?? '.', force: !!values.force }
  const { port = '3000', host, write = false } = values
  if (!/^\d+$/.test(port) || Number(port) > 65_535) refuse('--port must be a number from 0 to 65535.')
  return { command, location, selection, write, port: Number(port), host }
}
