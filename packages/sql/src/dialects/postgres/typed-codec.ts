import type { Value } from 'jsonapi-kit'
import type { Codec } from '../../contract/codec.js'
import type { Statement } from '../../contract/statement.js'
import { unusable } from '../refusals.js'
import { asText } from '../standard-sql.js'

// Every value goes to the server as text and is cast there, and comes back as text. So no driver has a say in it.

export const bindAs = (statement: Statement, text: string, type: string): string =>
  `${statement.bind(text)}::text${type === 'text' ? '' : `::${type}`}`

/** What is particular to one type. */
export interface TypeRules extends Partial<Codec> {
  /** What values are cast to. */
  readonly sql: string
  /** The server's text for a value, or `undefined` if the type has no such value. The default is `String`. */
  spell?(value: Value): string | undefined
  /** The server's text for what `select` gave, if it is not that. */
  native?(raw: string): string
  /** Only the server knows which texts are valid, and can be asked. */
  readonly askServer?: boolean
}

/** A codec that compares by the type's own operators. */
export function typedCodec(rules: TypeRules): Codec {
  const { sql: type, select = asText, read = String, spell: given = String, native = String, order, askServer } = rules
  const spell = (value: Value) => (typeof value === 'string' && unusable(value) ? undefined : given(value))
  const operand = (statement: Statement, value: Value) => {
    const text = spell(value)
    return text === undefined ? undefined : bindAs(statement, text, type)
  }
  const compared = (sql: string) => order?.(sql) ?? sql
  return {
    type,
    strict: true,
    adopt: (sql) => `${sql}::text::${type}`,
    select,
    read,
    refusal: unusable,
    write: (statement, value) => operand(statement, value) as string,
    among(statement, sql, values) {
      const texts = values.map(spell).filter((text) => text !== undefined)
      if (!texts.length) return 'false'
      if (texts.length === 1 && !askServer) return `${compared(sql)} = ${bindAs(statement, texts[0] as string, type)}`
      const list = `${statement.bind(texts)}::text[]`
      // An array of arrays would be one array, so these are compared as rows.
      if (!askServer && !type.endsWith('[]')) {
        // A plan that is kept would convert the list anew for each row, unless that is a subquery.
        const typed = statement.steady ? `(select ${list}::${type}[])` : list
        return `${compared(sql)} = any(${typed}::${type}[])`
      }
      const valid = askServer ? ` where pg_input_is_valid(given, ${bindAs(statement, type, 'text')})` : ''
      return `${compared(sql)} in (select given::${type} from (select given from unnest(${list}) given${valid} offset 0) as valid)`
    },
    compare(statement, sql, comparison, value) {
      const bound = operand(statement, value)
      return bound && `${compared(sql)} ${comparison} ${bound}`
    },
    text: select,
    exact: select,
    place(raw) {
      const [text, value] = [native(raw as string), read(raw) as Value]
      return { native: text, value: !unusable(value) && spell(value) === text ? value : undefined }
    },
    atValue: operand,
    atNative: (statement, text) => bindAs(statement, text, type),
    ...rules,
  }
}

const STYLES = Object.entries({
  DateStyle: 'ISO, MDY',
  IntervalStyle: 'postgres',
  TimeZone: 'UTC',
  extra_float_digits: '1',
  bytea_output: 'hex',
})

/**
 * Evaluates a text as the default settings print it, for types that have no other fixed spelling. The elements of an array
 * are evaluated in order, so the settings are changed for this one expression and put back at once.
 */
export function inDefaultStyle(text: string): string {
  const saved = STYLES.map(([name], index) => `current_setting('${name}') as s${index}`)
  const set = STYLES.map(([name, value]) => `set_config('${name}', '${value}', true)`)
  const restore = STYLES.map(([name], index) => `set_config('${name}', saved.s${index}, true)`)
  return `(select (array[${[...set, text, ...restore].join(', ')}])[${set.length + 1}] from (select ${saved.join(', ')} offset 0) as saved)`
}
