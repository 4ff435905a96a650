import type { Connection } from '../contract/connection.js'
import type { Dialect } from '../contract/dialect.js'
import { plainQuery } from '../contract/statement.js'

/**
 * For an ORM whose own queries the store cannot watch. After an error that the application swallowed, a server may have
 * failed or ended the transaction, and its commit would pass for a success. A statement that needs the transaction shows it.
 */
export function watchingCommits<Db>(connection: Connection<Db>, { name }: Dialect): Connection<Db> {
  // PostgreSQL refuses every statement in a failed transaction. MySQL goes on without one, but forgets its savepoints.
  const [first, last] =
    name === 'postgres' ? [undefined, 'select 1'] : ['savepoint jsonapi_kit', 'release savepoint jsonapi_kit']
  const transaction: Connection<Db>['transaction'] = (work) =>
    connection.transaction(async (inner) => {
      if (first) await inner.execute(plainQuery(first))
      return work({ ...inner, beforeCommit: async () => void (await inner.execute(plainQuery(last))) })
    })
  return { ...connection, transaction }
}
