import type { Id } from 'jsonapi-kit'
import type { Session } from '../connection/session.js'
import type { Table } from '../mapping/tables.js'
import { readByIds, type Selector } from '../read/find.js'
import { selectKey } from '../read/keys.js'

/** All that some rows hold, in columns that are not mapped too. It shows whether a trigger has acted on them. */
export async function fingerprint(session: Session, table: Table, ids: readonly Id[]): Promise<Map<Id | null, string>> {
  const { dialect } = session.setup
  const selector: Selector<[Id | null, string]> = (statement, { alias, key }, add) => {
    const readId = selectKey(statement, alias, key, add)
    const names = table.home.info.columns.flatMap((info) => {
      const codec = info.readable ? dialect.codec({ kind: 'text' }, info, table.home.info) : undefined
      return codec ? add(codec.exact(`${alias}.${dialect.quote(info.name)}`)) : []
    })
    return (row) => [readId(row), JSON.stringify(names.map((name) => row[name] === null || `${row[name]}`))]
  }
  return new Map(await readByIds(session, table, ids, selector))
}
