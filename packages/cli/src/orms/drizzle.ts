import { relative, sep } from 'node:path'
import type { Outline } from 'jsonapi-kit/internal/drizzle'
import { type Entry, type Expression, listing, member, options, variable } from '../code/expression.js'
import { print, stringLiteral } from '../code/print.js'
import type { Api, ApiRelationship, ApiType } from '../model/api.js'
import { design } from '../model/design.js'
import type { SourceForeignKey, SourceTable } from '../model/source.js'
import { needPackages } from '../packages.js'
import { needsValidator, sourceColumn } from './drizzle-columns.js'
import { loadModule } from './load-module.js'
import { chosen, type Orm } from './orm.js'

const tableOf = ({ name, view, columns, primaryKey, uniques, foreignKeys }: Outline): SourceTable => ({
  name,
  title: name.replace(/(?<=.)_?Table$/, ''),
  readOnly: view,
  columns: [...columns].map(([key, column]) => sourceColumn(key, column)),
  key: primaryKey,
  uniques,
  foreignKeys,
})

/** The third argument of `drizzleStore`: each type's table, and what departs from it. */
function mappingOf({ types }: Api, outlines: ReadonlyMap<string, Outline>): Expression {
  const table = (name: string) => member(variable('tables'), name)
  function fields(owner: string, names: readonly string[]): Expression {
    const all = names.map((name) => member(table(owner), name))
    return all.length === 1 ? (all[0] as Expression) : all
  }
  const referencesOf = ({ target, references }: SourceForeignKey) =>
    `${references}` === `${types.find(({ table }) => table.name === target)?.table.key}`
      ? undefined
      : fields(target, references)

  function linkOf(owner: string, one: ApiRelationship): Expression | undefined {
    if (one.is === 'inverse') return undefined
    if (one.is === 'join') {
      const { table: join, toParent, toMember } = one
      return options({
        table: table(join.name),
        parentColumn: fields(join.name, toParent.columns),
        parentReferences: referencesOf(toParent),
        column: fields(join.name, toMember.columns),
        references: referencesOf(toMember),
      })
    }
    const { columns } = one.foreignKey
    const [column, references] = [fields(owner, columns), referencesOf(one.foreignKey)]
    if (references || columns.length > 1) return options({ column, references })
    return columns[0] === `${one.name}Id` ? undefined : column
  }

  function typeOf({ table: { name: owner, key }, attributes, relationships }: ApiType): Expression {
    const { columns, primaryKey } = outlines.get(owner) as Outline
    // The compiler cannot match a custom type with a validator that was made without knowing it.
    const departing = attributes.filter(
      ({ name, column }) => name !== column.name || columns.get(name)?.dataType === 'custom',
    )
    const links = relationships.flatMap((one): Entry[] => {
      const value = linkOf(owner, one)
      return value ? [{ key: one.name, value }] : []
    })
    const parts = options({
      table: table(owner),
      id: `${key}` === `${primaryKey}` ? undefined : fields(owner, key),
      attributes: listing(departing.map(({ name, column }) => ({ key: name, value: fields(owner, [column.name]) }))),
      relationships: listing(links),
    })
    return parts.entries.length > 1 ? parts : table(owner)
  }
  return listing(
    types.map((type) => ({ key: type.name, value: typeOf(type) })),
    true,
  )
}

function importPath(folder: string, file: string): string {
  const path = relative(folder, file).replaceAll(sep, '/')
  return (path.startsWith('../') ? path : `./${path}`).replace(/\.([cm]?)ts$/, '.$1js')
}

export const drizzle: Orm = {
  accepts: (location) => /\.[cm]?[jt]s$/.test(location) && !location.includes('://'),

  async pull(location, selection, out) {
    needPackages(['drizzle-orm'])
    const { outline } = await import('jsonapi-kit/internal/drizzle')
    const outlines = new Map(outline(await loadModule(location)).map((one) => [one.name, one]))
    if (!outlines.size) throw new Error(`${location} exports no Drizzle tables. Give a module that exports them all.`)
    const tables = chosen([...outlines.values()].map(tableOf), selection)
    const api = design({ tables, omissions: [], sameName: (first, second) => first === second })
    const unknown = api.types.flatMap(({ name: type, table, attributes }) =>
      attributes
        .filter(({ column }) => needsValidator(outlines.get(table.name)?.columns.get(column.name)))
        .map(
          ({ name }) => `${type}.${name} takes any JSON. Give it a validator for the values that Drizzle has in it.`,
        ),
    )
    const mapping = `import type { DrizzleMapping } from 'jsonapi-kit/drizzle'
import * as tables from ${stringLiteral(importPath(out, location))}
import type { schema } from './schema.js'

export const mapping = ${print(mappingOf(api, outlines))} satisfies DrizzleMapping<typeof schema>
`
    return {
      api: { ...api, cautions: [...api.cautions, ...unknown] },
      files: { 'mapping.ts': mapping },
      usage: "const store = drizzleStore(schema, db, mapping) // from 'jsonapi-kit/drizzle'",
    }
  },
}
