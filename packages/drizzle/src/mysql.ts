import { type Dialect, mysql } from 'jsonapi-kit/internal/sql'

const WRITTEN = /^(?:insert(?: ignore)? into|update) (?:`[^`]+`\.)?`([^`]+)`/

export const mysqlThroughDrizzle: Dialect = {
  ...mysql,
  // Drizzle takes what a `timestamp` shows for UTC, whatever the session's zone is, and the two must read the same date.
  codec: (use, info, table) =>
    mysql.codec(use, info?.type === 'timestamp' ? { ...info, type: 'datetime' } : info, table),
  // MariaDB's errors do not name the table, but the text of one of Drizzle's own queries does.
  fault(error: Error & { readonly sql?: string }) {
    const fault = mysql.fault(error)
    return fault?.inWritten ? { ...fault, table: fault.table ?? WRITTEN.exec(error.sql ?? '')?.[1] } : fault
  },
}
