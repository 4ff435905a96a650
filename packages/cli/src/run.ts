import { HELP, readArguments } from './arguments.js'
import { pull } from './commands/pull.js'
import { serve } from './commands/serve.js'
import { messageOf, printable, type Terminal, withoutPasswords } from './terminal.js'

/** Runs a command line to its end, and gives the exit code. */
export async function run(args: readonly string[], terminal: Terminal): Promise<number> {
  try {
    const given = readArguments(args, terminal.env.DATABASE_URL)
    if (!given) terminal.print(HELP)
    else if (given.command === 'serve') await serve(given, terminal)
    else await pull(given, terminal)
    return 0
  } catch (error) {
    terminal.warn(`jsonapi-kit: ${printable(withoutPasswords(messageOf(error)))}`)
    return 1
  }
}
