import { createHash } from 'node:crypto'
import type { AnyIdentifier, Id, MemberQuery } from 'jsonapi-kit'
import type { Session } from '../connection/session.js'
import { whereAll } from '../contract/statement.js'
import type { End, Link, Table } from '../mapping/tables.js'
import { at } from '../read/keys.js'
import { load, membersOf } from '../read/load-members.js'
import { orderBy, sortKeys, termsOf } from '../read/order.js'
import { havingAt, readEnd } from '../write/link-rows.js'

/** The ids of the records of `joins` that are the links from a parent to these members. */
export async function joinIds(
  session: Session,
  link: Link,
  joins: Table,
  parent: Id,
  members: readonly AnyIdentifier[],
): Promise<Id[]> {
  const { type, key } = joins
  const itself: End = { type, table: joins, columns: key, references: key, byId: true, direct: true }
  const batches = link.far.flatMap((end) => {
    const ids = members.filter((member) => member.type === end.type.name).map(({ id }) => id)
    return havingAt(end, ids, (statement) => at(statement, statement.row, link.near, [parent]))
  })
  return readEnd(session, link, itself, batches)
}

/** A short text that stands for the members of a to-many, in their order. */
export async function digest(
  session: Session,
  link: Link,
  parent: Id,
  query: Pick<MemberQuery, 'filters'>,
): Promise<string> {
  const { digest: inDatabase } = session.setup.dialect
  const hash = createHash('sha256')
  // No one statement has the order of members of several types.
  if (!inDatabase || (link.relationship.ordered && link.far.length > 1)) {
    const fields = Object.fromEntries(link.far.map(({ type }) => [type.name, []]))
    const [members = []] = await load(session, link, [{ id: parent }], { filters: query.filters, fields })
    for (const { type, id } of members) hash.update(JSON.stringify([type, `${id}`]))
  } else {
    for (const end of link.far) {
      const statement = session.draft()
      const { source, leading } = membersOf(statement, link, end, [parent], query, [])
      const terms = termsOf(sortKeys(statement, source.rows, []).keys)
      const keys = terms.map(({ column, stored }) => column.codec.exact(stored))
      const rows = `from ${source.from}${whereAll(source.conditions)}`
      const [row] = await session.query(statement, inDatabase(keys, rows, orderBy(statement, [...leading, ...terms])))
      hash.update(`${end.type.name}\0${row?.digest}\0`)
    }
  }
  return hash.digest('base64url').slice(0, 22)
}
