import type { Api, ApiAttribute, ApiRelationship, ApiType } from '../model/api.js'
import { columnOf, type ValueType } from '../model/source.js'
import { call, type Expression, isEmpty, listing, method, options, variable, variablesIn } from './expression.js'
import { print } from './print.js'

const z = variable('z')

function validatorOf(type: ValueType): Expression {
  const limited = (base: Expression, min: number | undefined, max: number | undefined) => {
    const from = min === undefined ? base : method(base, 'min', min)
    return max === undefined ? from : method(from, 'max', max)
  }
  switch (type.is) {
    case 'text':
      return limited(method(z, 'string'), undefined, type.length)
    case 'integer':
    case 'float':
      return limited(method(z, type.is === 'integer' ? 'int' : 'number'), type.min, type.max)
    case 'enum':
      return method(z, 'enum', type.labels)
    case 'list':
      return method(z, 'array', validatorOf(type.of))
    case 'decimal':
    case 'day':
    case 'bytes':
      return method(z, 'string')
    // `z.uuid()` wants a version number in it, and databases do not.
    case 'uuid':
      return method(z, 'guid')
    default:
      return method(z, type.is)
  }
}

function attributeOf({ column, access }: ApiAttribute): Expression {
  const { type, nullable, filled, constant, comment } = column
  let validator = validatorOf(type)
  if (access === 'readOnly') validator = nullable ? method(validator, 'nullable') : validator
  else if (constant !== undefined)
    validator = method(nullable ? method(validator, 'nullable') : validator, 'default', constant)
  else if (nullable || filled) validator = method(validator, nullable ? 'nullish' : 'optional')
  if (comment) validator = method(validator, 'describe', comment)
  const format = type.is === 'decimal' || type.is === 'day' || type.is === 'bytes' ? type.is : undefined
  // A cursor holds the values that it is sorted by, and no URL has room for a picture.
  const unsorted = type.is === 'bytes' && access !== 'writeOnly' ? [{ key: 'sortable', value: false }] : []
  const switches = listing([...options({ format, ...(access && { [access]: true }) }).entries, ...unsorted])
  return isEmpty(switches) ? validator : call(variable('attribute'), validator, switches)
}

function relationshipOf(one: ApiRelationship): Expression {
  const switches = options(
    one.is === 'toOne'
      ? { required: one.required, onDelete: one.foreignKey.onDelete, ...(one.access && { [one.access]: true }) }
      : one.is === 'inverse'
        ? { inverse: one.of, readOnly: one.readOnly }
        : {},
  )
  const many = one.is === 'join' || (one.is === 'inverse' && one.many)
  return call(variable(many ? 'toMany' : 'toOne'), one.target, ...(isEmpty(switches) ? [] : [switches]))
}

function definitionOf({ table, id, clientIds, attributes, relationships }: ApiType): Expression {
  const fields = {
    attributes: listing(
      attributes.map((one) => ({ key: one.name, value: attributeOf(one) })),
      true,
    ),
    relationships: listing(
      relationships.map((one) => ({ key: one.name, value: relationshipOf(one), comment: one.comment })),
      true,
    ),
  }
  const comment = table.key.length === 1 ? columnOf(table, table.key[0] as string).comment : undefined
  const key = id !== 'string' || comment ? [{ key: 'id', value: id, comment }] : []
  return listing([...key, ...options({ clientIds, ...fields }).entries], true)
}

/** The call of `defineSchema`. */
export function schemaExpression({ types }: Api): Expression {
  const definitions = types.map((type) => ({ key: type.name, value: definitionOf(type), comment: type.table.comment }))
  const settings = listing([
    { key: 'validateUnchanged', value: false, comment: 'A row that already breaks a rule above can still be saved.' },
  ])
  return call(variable('defineSchema'), listing(definitions, true), settings)
}

export function schemaFile(api: Api): string {
  const expression = schemaExpression(api)
  const used = new Set(variablesIn(expression))
  const zod = used.delete('z') ? "import { z } from 'zod'\n" : ''
  return `import { ${[...used].sort().join(', ')} } from 'jsonapi-kit'\n${zod}\nexport const schema = ${print(expression)}\n`
}
