import { singular, snakeCase } from 'jsonapi-kit/internal/sql'
import type { Api, ApiRelationship, ApiType } from '../model/api.js'
import { type Entry, type Expression, isEmpty, listing, type ObjectLiteral, options } from './expression.js'

/** Kysely would read a dot as the end of a schema's name, and ` as ` as the start of an alias. */
const tableReference = (name: string) => (/[."]| as |^\s|\s$/.test(name) ? `"${name.replaceAll('"', '""')}"` : name)

const entry = (key: string, value: Expression | undefined): Entry[] =>
  value === undefined || isEmpty(value) ? [] : [{ key, value }]

/** The third argument of `sqlStore`: only what departs from the conventions. */
export function mappingExpression({ types, sameName, exactTables }: Api): ObjectLiteral {
  function unless(usual: string, names: readonly string[]): Expression | undefined {
    const [name = ''] = names
    return names.length > 1 ? names : sameName(name, usual) ? undefined : name
  }

  const tableUnless = (usual: string, name: string) =>
    exactTables && name !== usual ? tableReference(name) : unless(usual, [tableReference(name)])

  // What a foreign key points to is not stated, since the store reads that from the database.
  function linkOf(type: ApiType, one: ApiRelationship): Expression | undefined {
    if (one.is === 'inverse') return undefined
    if (one.is === 'toOne') {
      const column = unless(`${snakeCase(one.name)}_id`, one.foreignKey.columns)
      return typeof column === 'object' ? options({ column }) : column
    }
    return options({
      table: tableUnless(`${singular(type.name)}_${snakeCase(one.name)}`, one.table.name),
      parentColumn: unless(`${singular(type.name)}_id`, one.toParent.columns),
      column: unless(`${singular(one.name)}_id`, one.toMember.columns),
    })
  }

  const typeOf = (type: ApiType) =>
    options({
      table: tableUnless(snakeCase(type.name), type.table.name),
      id: unless('id', type.table.key),
      attributes: listing(
        type.attributes.flatMap(({ name, column }) => entry(name, unless(snakeCase(name), [column.name]))),
      ),
      relationships: listing(type.relationships.flatMap((one) => entry(one.name, linkOf(type, one)))),
    })
  return listing(
    types.flatMap((type) => entry(type.name, typeOf(type))),
    true,
  )
}
