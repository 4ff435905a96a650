import { storeErrors, unprocessable } from 'jsonapi-kit'
import { faultOf, missingId } from '../connection/errors.js'
import type { Session } from '../connection/session.js'
import type { Home } from '../mapping/tables.js'

/** Awaits a write. A value that a view lacks is reported of the table behind it, which the mapping need not know. */
export async function throughView<Result>({ setup }: Session, home: Home, write: Promise<Result>): Promise<Result> {
  try {
    return await write
  } catch (cause) {
    const fault = home.info.view ? faultOf(setup, cause) : undefined
    const name = fault?.columns?.[0]
    if (fault?.kind !== 'notNull' || !name || !fault.table || fault.table === home.info.name) throw cause
    const subject = setup.tables.columns.find((one) => one.home === home && one.name === name)?.subject
    if (!subject) throw unprocessable(`The database needs a value for ${name}.`, { cause })
    throw subject.field === 'id' ? missingId(subject.type) : storeErrors.required(subject.field)
  }
}
