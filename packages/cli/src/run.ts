import { HELP, readArguments } from './arguments.js'
import { pull } from './commands/pull.js'
import { ormAt, pullOrm } from './commands/pull-orm.js'
import { serve } from './commands/serve.js'
import { messageOf, printable, type Terminal, withoutPasswords } from './terminal.js'

/** Runs a command line to its end, and gives the exit code. */
export async function run(args: readonly string[], terminal: Terminal): Promise<number> {
  try {
    const given = readArguments(args, terminal.env.DATABASE_URL)
    const orm = given && ormAt(given.location)
    if (!given) terminal.print(HELP)
    else if (orm && given.command === 'pull') await pullOrm(orm, given, terminal)
    else if (orm) throw new Error("serve takes a database. An ORM's schema is for pull.")
    else if (given.command === 'serve') await serve(given, terminal)
    else await pull(given, terminal)
    return 0
  } catch (error) {
    terminal.warn(`jsonapi-kit: ${printable(withoutPasswords(messageOf(error)))}`)
    return 1
  }
}
