import { dirname, relative, sep } from 'node:path'
import { modelsFile, modelsOf, type PrismaModel } from 'jsonapi-kit/internal/prisma'
import { type Entry, type Expression, listing, member, options, variable } from '../code/expression.js'
import { print } from '../code/print.js'
import type { Api, ApiRelationship, ApiType } from '../model/api.js'
import { design } from '../model/design.js'
import { chosen, type Orm } from './orm.js'
import { prismaFiles, readPrismaSchema } from './prisma-schema.js'
import { implicitTables, isImplicit, tableOf } from './prisma-tables.js'

const model = (name: string) => member(variable('models'), name)

/** A relation's name, or where it is stored if it goes through a model of its own. */
function linkOf(one: ApiRelationship): Expression | undefined {
  if (one.is === 'inverse') return undefined
  if (one.is === 'toOne') return one.foreignKey.name
  if (isImplicit(one.table)) return one.toMember.listName
  return options({ model: model(one.table.name), parentField: one.toParent.name, field: one.toMember.name })
}

/** The third argument of `prismaStore`: each type's model, and what departs from it. */
function mappingOf({ types }: Api, models: Readonly<Record<string, PrismaModel>>): Expression {
  const departing = (key: string, value: Expression | undefined): Entry[] =>
    value === undefined || value === key ? [] : [{ key, value }]
  function typeOf({ table, attributes, relationships }: ApiType): Expression {
    const parts = options({
      model: model(table.name),
      id: `${table.key}` === `${models[table.name]?.id}` ? undefined : table.key,
      attributes: listing(attributes.flatMap(({ name, column }) => departing(name, column.name))),
      relationships: listing(relationships.flatMap((one) => departing(one.name, linkOf(one)))),
    })
    return parts.entries.length > 1 ? parts : model(table.name)
  }
  return listing(
    types.map((type) => ({ key: type.name, value: typeOf(type) })),
    true,
  )
}

const generatorAdvice = (
  file: string,
  out: string,
) => `So that \`prisma generate\` keeps prisma-models.ts up to date, add this to ${file}:
  generator jsonapi {
    provider = "jsonapi-kit-prisma"
    output   = ${JSON.stringify(relative(dirname(file), out).replaceAll(sep, '/') || '.')}
  }`

export const prisma: Orm = {
  accepts: (location) => !location.includes('://') && prismaFiles(location).length > 0,

  async pull(location, selection, out) {
    const told = await readPrismaSchema(location)
    const models = modelsOf(told)
    const all = Object.values(models)
    if (!all.length) throw new Error(`${location} has no models. If the schema has several files, give their folder.`)
    const tables = chosen(
      all.map((one) => tableOf(one, told)),
      selection,
    )
    const joins = implicitTables(all.filter(({ name }) => tables.some((table) => table.name === name)))
    const api = design({ tables: [...tables, ...joins], omissions: [], sameName: (first, second) => first === second })
    const mapping = `import type { PrismaMapping } from 'jsonapi-kit/prisma'
import { models } from './prisma-models.js'
import type { schema } from './schema.js'

export const mapping = ${print(mappingOf(api, models))} as const satisfies PrismaMapping<typeof schema>
`
    const files = prismaFiles(location)
    const main = files.find((file) => file.endsWith('schema.prisma')) ?? (files[0] as string)
    return {
      api,
      files: { 'mapping.ts': mapping, 'prisma-models.ts': modelsFile(models) },
      usage: "const store = prismaStore(schema, prisma, mapping) // from 'jsonapi-kit/prisma'",
      advice: told.datamodel.includes('"jsonapi-kit-prisma"') ? undefined : generatorAdvice(main, out),
    }
  },
}
