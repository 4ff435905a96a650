import { byType, type JsonAt, type JsonScalar, jsonPath } from '../../contract/json-value.js'
import { joined } from '../../contract/statement.js'
import type { MysqlColumn } from './catalog.js'
import { oneOf } from './literal-codec.js'
import { bytesLiteral, inUnicode, textLiteral } from './literals.js'

/** The JSON functions fail the statement on a text that is no JSON. A `set` is served as the list of its members. */
function documentIn(sql: string, column: MysqlColumn | undefined): string {
  const text = inUnicode(sql)
  if (column?.members) return `if(${text} = '', '[]', concat('[', replace(json_quote(${text}), ',', '","'), ']'))`
  return `if(json_valid(${text}), ${text}, null)`
}

const ofType = (json: string, types: string, value: string) => `if(json_type(${json}) in (${types}), ${value}, null)`
const textOf = (json: string) => ofType(json, "'STRING'", `json_unquote(${json})`)
// Even a binary collation ignores trailing spaces. Bytes in UTF-8 have the order of their code points.
const bytesOf = (json: string) => `cast(${textOf(json)} as binary)`
const numberOf = (json: string) =>
  ofType(json, "'INTEGER', 'UNSIGNED INTEGER', 'DOUBLE', 'DECIMAL'", `json_unquote(${json}) + 0e0`)

const literal = (value: string | number) =>
  typeof value === 'string' ? bytesLiteral(Buffer.from(value)) : value.toExponential()

function among(json: string, values: readonly JsonScalar[]): string {
  const { texts, numbers, booleans } = byType(values)
  return joined(
    [
      ...(texts.length ? [oneOf(bytesOf(json), texts.map(literal))] : []),
      ...(numbers.length ? [oneOf(numberOf(json), numbers.map(literal))] : []),
      ...booleans.map((one) => `${ofType(json, "'BOOLEAN'", `json_unquote(${json})`)} = '${one}'`),
    ],
    'or',
  )
}

/** MariaDB finds a key only as the row spells it. Python and .NET escape all but ASCII, and PHP a slash too. */
function spellingsOf(path: string): string[] {
  const escaped = (digits: (hex: string) => string) =>
    path.replace(/[^ -~]/g, (unit) => `\\u${digits(unit.charCodeAt(0).toString(16).padStart(4, '0'))}`)
  const ascii = escaped((hex) => hex)
  return [...new Set([path, ascii, ascii.replaceAll('/', '\\/'), escaped((hex) => hex.toUpperCase())])]
}

export const jsonAt: JsonAt = (statement, sql, info, path) => {
  const document = documentIn(sql, info as MysqlColumn | undefined)
  const found = spellingsOf(jsonPath(path)).map((one) => `json_extract(${document}, ${textLiteral(one)})`)
  const value = found.length > 1 ? `coalesce(${found.join(', ')})` : `${found[0]}`
  return {
    exists: `json_type(${value}) <> 'NULL'`,
    text: textOf(value),
    among: (values) => among(value, values),
    compare: (comparison, bound) =>
      `${typeof bound === 'string' ? bytesOf(value) : numberOf(value)} ${comparison} ${literal(bound)}`,
    // `json_contains` would look into inner arrays too, and MariaDB's tells two escapes of one string apart.
    holds(values) {
      const each = statement.alias()
      const elements = `json_table(${value}, '$[*]' columns (element json path '$')) as ${each}`
      // Without a condition on the row, some versions of MariaDB run the subquery only once.
      return `(select count(*) from ${elements} where json_type(${value}) = 'ARRAY' and ${among(`${each}.element`, values)}) > 0`
    },
  }
}
