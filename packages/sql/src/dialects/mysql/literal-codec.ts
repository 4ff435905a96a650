import type { Value } from 'jsonapi-kit'
import type { Codec } from '../../contract/codec.js'
import { unusable } from '../refusals.js'
import { asChar, textFrom } from './literals.js'

/** What is particular to one type. A value's `native` text is the one that the server prints for it. */
export interface TypeRules extends Partial<Omit<Codec, 'read'>> {
  readonly type: string
  /** The native text of what `select` gave. The default is that text itself. */
  native?(raw: unknown): string
  from(native: string): unknown
  /** The native text of a value, or `undefined` if the type has no such value. */
  spell(value: Value): string | undefined
  /** The SQL of a native text, or `undefined` if it is none. A cursor may bring any text. */
  literal(native: string): string | undefined
}

export const oneOf = (sql: string, literals: readonly string[]): string =>
  literals.length > 1 ? `${sql} in (${literals.join(', ')})` : literals.length ? `${sql} = ${literals[0]}` : 'false'

/** A codec that compares a column, or its `order`, with literals. */
export function literalCodec(rules: TypeRules): Codec {
  const { native = textFrom, from, spell, literal, select = asChar, order = (sql: string) => sql } = rules
  const operand = (value: Value) => {
    const text = spell(value)
    return text === undefined ? undefined : literal(text)
  }
  return {
    strict: true,
    placed: true,
    adopt: (sql) => sql,
    select,
    read: (raw) => from(native(raw)),
    refusal: unusable,
    write: (_, value) => operand(value) as string,
    among: (_, sql, values) =>
      oneOf(
        order(sql),
        values.flatMap((value) => operand(value) ?? []),
      ),
    compare(_, sql, comparison, value) {
      const bound = operand(value)
      return bound && `${order(sql)} ${comparison} ${bound}`
    },
    text: select,
    exact: select,
    place(raw) {
      const text = native(raw)
      const value = from(text) as Value
      return { native: text, value: !unusable(value) && spell(value) === text ? value : undefined }
    },
    atValue: (_, value) => operand(value),
    atNative: (_, text) => literal(text),
    ...rules,
  }
}
