import { writtenTables } from '../connection/errors.js'
import { isError } from '../connection/is-error.js'
import type { Session } from '../connection/session.js'
import type { Draft } from '../connection/setup.js'
import type { Home } from '../mapping/tables.js'

/** Runs an insert or an update of one table, and says how many rows it changed. */
export async function writeTo(session: Session, { info }: Home, statement: Draft, text: string): Promise<number> {
  try {
    const count = await session.execute(statement, text)
    await session.setup.dialect.verify?.(session.run, info)
    return count
  } catch (error) {
    if (isError(error)) writtenTables.set(error, info.name)
    throw error
  }
}
