import { type Dialect, mysql } from 'jsonapi-kit/internal/sql'

const WRITTEN = /^(?:insert(?: ignore)? into|update) (?:`[^`]+`\.)?`([^`]+)`/

/** MariaDB's errors do not name the table, but the text of one of Drizzle's own queries does. */
export const mysqlThroughDrizzle: Dialect = {
  ...mysql,
  fault(error: Error & { readonly sql?: string }) {
    const fault = mysql.fault(error)
    return fault?.inWritten ? { ...fault, table: fault.table ?? WRITTEN.exec(error.sql ?? '')?.[1] } : fault
  },
}
