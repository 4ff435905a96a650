import { columnOf, isUniqueIn, type SourceForeignKey, type SourceTable } from './source.js'

/** A table whose rows pair the rows of two others. */
export interface JoinTable {
  readonly ends: readonly [SourceForeignKey, SourceForeignKey]
  /** It has nothing but the two columns, so the many-to-many says it all. */
  readonly bare: boolean
}

/** Besides its two foreign keys, a join table may have a key of its own and dates that the database fills in. */
export function asJoinTable(table: SourceTable): JoinTable | undefined {
  const [first, second, third] = table.foreignKeys
  if (!first || !second || third || table.readOnly) return undefined
  const linking = [...first.columns, ...second.columns]
  const others = table.columns.filter(({ name }) => !linking.includes(name))
  const pairs =
    // A row can have only one partner if its side is unique.
    [first, second].every(({ columns }) => !isUniqueIn(table, columns)) &&
    first.columns.some((name) => !second.columns.includes(name)) &&
    second.columns.some((name) => !first.columns.includes(name)) &&
    linking.every((name) => !columnOf(table, name).generated) &&
    others.every(({ name, type, filled }) => filled && (type.is === 'date' || table.key.includes(name))) &&
    (!others.length || isUniqueIn(table, linking))
  return pairs ? { ends: [first, second], bare: table.columns.length === 2 } : undefined
}
