import type { GeneratorOptions, PrismaField, PrismaModel } from 'jsonapi-kit/internal/prisma'
import { plural } from '../model/names.js'
import type { Constant, SourceColumn, SourceForeignKey, SourceTable, ValueType } from '../model/source.js'

const TYPES = new Map<string, ValueType>([
  ['Int', { is: 'integer' }],
  ['BigInt', { is: 'bigint' }],
  ['Float', { is: 'float' }],
  ['Decimal', { is: 'decimal' }],
  ['Boolean', { is: 'boolean' }],
  ['DateTime', { is: 'date' }],
  ['Json', { is: 'json' }],
  ['Bytes', { is: 'bytes' }],
])

/** The members of a list are as PostgreSQL writes them in JSON. */
const IN_JSON: { readonly [Is in ValueType['is']]?: ValueType } = {
  bigint: { is: 'integer' },
  decimal: { is: 'float' },
  date: { is: 'text' },
}

function scalarOf({ type, values, native: given }: PrismaField): ValueType {
  const [native = '', length] = given ?? []
  if (values) return { is: 'enum', labels: Object.keys(values) }
  if (native === 'Uuid') return { is: 'uuid' }
  if (native === 'Date') return { is: 'day' }
  if (native === 'Time' || native === 'Timetz') return { is: 'text' }
  const limit = length && native.endsWith('Char') ? Number(length) : undefined
  return TYPES.get(type) ?? { is: 'text', length: limit, padded: native === 'Char' }
}

function columnOf(name: string, field: PrismaField, comment: string | undefined): SourceColumn {
  const { list, optional, generator, updatedAt, default: given } = field
  const scalar = scalarOf(field)
  const isConstant = !list && /^(String|Enum|Int|Boolean)$/.test(field.type)
  return {
    name,
    type: list ? { is: 'list', of: IN_JSON[scalar.is] ?? scalar } : scalar,
    nullable: !!optional,
    filled: !!(list || generator || updatedAt) || given !== undefined,
    constant: isConstant ? (given as Constant | undefined) : undefined,
    generated: !!updatedAt,
    comment,
  }
}

/** The table of an implicit many-to-many, which has no model. */
export const isImplicit = ({ name }: SourceTable): boolean => name.startsWith('_')

export function implicitTables(models: readonly PrismaModel[]): SourceTable[] {
  return models.flatMap((model) =>
    Object.entries(model.relations).flatMap(([name, { join, opposite, model: otherName }]): SourceTable[] => {
      const other = models.find((one) => one.name === otherName)
      if (join?.column !== 'A' || !other) return []
      const column = (name: string): SourceColumn => ({
        name,
        type: { is: 'text' },
        nullable: false,
        filled: false,
        generated: false,
      })
      const foreignKeys = [
        { columns: ['A'], target: model.name, references: model.id, listName: opposite },
        { columns: ['B'], target: other.name, references: other.id, listName: name },
      ]
      const columns = ['A', 'B'].map(column)
      return [{ name: join.table, readOnly: false, columns, key: ['A', 'B'], uniques: [], foreignKeys }]
    }),
  )
}

export function tableOf(model: PrismaModel, { datamodel, dmmf }: GeneratorOptions): SourceTable {
  const documented = dmmf.datamodel.models.find(({ name }) => name === model.name)
  const commentOn = (field: string) => documented?.fields.find(({ name }) => name === field)?.documentation
  const foreignKeys = Object.entries(model.relations).flatMap(([name, relation]): SourceForeignKey[] => {
    const { fields: columns, references = [], model: target, opposite: inverseName, emulated: onDelete } = relation
    return columns ? [{ columns, target, references, name, inverseName, onDelete }] : []
  })
  return {
    name: model.name,
    title: plural(model.name),
    // Prisma tells a generator nothing else that marks a view.
    readOnly: new RegExp(`^\\s*view\\s+${model.name}\\s*\\{`, 'm').test(datamodel),
    columns: Object.entries(model.fields).map(([name, field]) => columnOf(name, field, commentOn(name))),
    key: model.id,
    uniques: model.uniques,
    foreignKeys,
    comment: documented?.documentation,
  }
}
