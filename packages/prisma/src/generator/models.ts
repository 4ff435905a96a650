import type { PrismaField, PrismaModel, PrismaRelation } from '../model.js'
import type { DmmfEnum, DmmfField, DmmfModel, GeneratorOptions } from './dmmf.js'

const PROVIDERS = ['postgresql', 'sqlite', 'mysql']

function fieldOf(field: DmmfField, enums: readonly DmmfEnum[]): PrismaField {
  const { name, dbName, kind, type, nativeType, default: given } = field
  const values = kind === 'enum' && enums.find((one) => one.name === type)?.values
  const isCall = typeof given === 'object' && 'name' in given
  return {
    column: dbName ?? name,
    type: values ? 'Enum' : type,
    ...(nativeType && { native: [nativeType[0], ...nativeType[1]] }),
    ...(field.isList && { list: true }),
    ...(!field.isRequired && { optional: true }),
    ...(values && { values: Object.fromEntries(values.map((one) => [one.name, one.dbName ?? one.name])) }),
    ...(given !== undefined && (isCall ? { generator: [given.name, ...given.args] } : { default: given })),
    ...(field.isUpdatedAt && { updatedAt: true }),
  }
}

function emulationOf({ relationOnDelete, isRequired }: DmmfField): PrismaRelation['emulated'] {
  const action = relationOnDelete ?? (isRequired ? 'Restrict' : 'SetNull')
  return action === 'Cascade' ? 'cascade' : action === 'SetNull' ? 'clear' : 'restrict'
}

function relationOf(own: DmmfModel, field: DmmfField, all: readonly DmmfModel[], emulates: boolean): PrismaRelation {
  const { type, relationName, relationFromFields: fields, relationToFields: references } = field
  const other = all.find(({ name }) => name === type)
  const opposite = other?.fields.find(
    (one) => one !== field && one.relationName === relationName && one.type === own.name,
  )
  const relation = { model: type, ...(field.isList && { list: true }), ...(opposite && { opposite: opposite.name }) }
  if (fields?.length) return { ...relation, fields, references, ...(emulates && { emulated: emulationOf(field) }) }
  if (!field.isList || !opposite?.isList) return relation
  // The column `A` is for the model that is first by name. In a relation of a model to itself, the fields' names decide.
  const isFirst = other === own ? field.name < opposite.name : own.name < type
  const { schema } = (isFirst ? own : other) as DmmfModel
  return { ...relation, join: { table: `_${relationName}`, ...(schema && { schema }), column: isFirst ? 'A' : 'B' } }
}

/** All that the store needs of a Prisma schema, by the name of each model. */
export function modelsOf({ datasources, datamodel, dmmf }: GeneratorOptions): Record<string, PrismaModel> {
  const provider = `${datasources[0]?.activeProvider}`
  if (!PROVIDERS.includes(provider))
    throw new Error(`jsonapi-kit does not work with the provider ${provider}. It works with: ${PROVIDERS.join(', ')}.`)
  const emulates = /^\s*relationMode\s*=\s*"prisma"/m.test(datamodel)
  const { models, enums } = dmmf.datamodel
  const byName = <Made>(fields: readonly DmmfField[], make: (field: DmmfField) => Made) =>
    Object.fromEntries(fields.map((field) => [field.name, make(field)]))

  function modelOf(model: DmmfModel): PrismaModel {
    const { name, dbName, schema, fields, primaryKey, uniqueFields } = model
    const scalars = fields.filter(({ kind }) => kind === 'scalar' || kind === 'enum')
    const relations = fields.filter(({ kind }) => kind === 'object')
    return {
      name,
      provider,
      table: dbName ?? name,
      ...(schema && { schema }),
      id: primaryKey?.fields ?? fields.filter(({ isId }) => isId).map((field) => field.name),
      uniques: [...fields.filter(({ isUnique }) => isUnique).map((field) => [field.name]), ...uniqueFields],
      fields: byName(scalars, (field) => fieldOf(field, enums)),
      relations: byName(relations, (field) => relationOf(model, field, models, emulates)),
    }
  }
  return Object.fromEntries(models.map((model) => [model.name, modelOf(model)]))
}

/** The text of `prisma-models.ts`, with a line for each field, so that a change to the schema is a small change here. */
export function modelsFile(models: Record<string, PrismaModel>): string {
  // The compiler knows each name and type only through `as const`.
  function print(value: unknown, depth: number): string {
    if (typeof value !== 'object' || value === null) return JSON.stringify(value)
    if (Array.isArray(value)) return `[${value.map((one) => print(one, 3)).join(', ')}]`
    const members = Object.entries(value).map(([key, one]) => `${key}: ${print(one, depth + 1)}`)
    if (!members.length) return '{}'
    const indent = '  '.repeat(depth)
    return depth < 3
      ? `{\n${members.map((one) => `${indent}  ${one},\n`).join('')}${indent}}`
      : `{ ${members.join(', ')} }`
  }
  return `// \`prisma generate\` writes this file for jsonapi-kit. Do not edit it.\n\nexport const models = ${print(models, 0)} as const\n`
}
