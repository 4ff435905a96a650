import { byType, type JsonAt, type JsonScalar, jsonPath } from '../../contract/json-value.js'
import { joined } from '../../contract/statement.js'
import { bindStored, oneOf } from './stored-codec.js'

export const jsonAt: JsonAt = (statement, sql, _, path) => {
  // The JSON functions fail the statement on a text that is no JSON.
  const place = `iif(json_valid(cast(${sql} as text)), cast(${sql} as text), null), ${statement.bind(jsonPath(path))}`
  const [type, value] = [`json_type(${place})`, `json_extract(${place})`]
  const isNumber = (of: string) => `${of} in ('integer', 'real')`
  function among(ownType: string, own: string, values: readonly JsonScalar[]): string {
    const { texts, numbers, booleans } = byType(values)
    return joined(
      [
        ...(texts.length ? [`(${ownType} = 'text' and ${oneOf(statement, own, texts)})`] : []),
        ...(numbers.length ? [`(${isNumber(ownType)} and ${oneOf(statement, own, numbers)})`] : []),
        ...booleans.map((one) => `${ownType} = '${one}'`),
      ],
      'or',
    )
  }
  return {
    exists: `${type} <> 'null'`,
    text: `iif(${type} = 'text', ${value}, null)`,
    among: (values) => among(type, value, values),
    compare: (comparison, bound) =>
      `(${typeof bound === 'string' ? `${type} = 'text'` : isNumber(type)} and ${value} ${comparison} ${bindStored(statement, bound)})`,
    holds(values) {
      const each = statement.alias()
      const found = `select 1 from json_each(${place}) as ${each} where ${among(`${each}.type`, `${each}.atom`, values)} limit 1`
      return `(${type} = 'array' and exists (${found}))`
    },
  }
}
