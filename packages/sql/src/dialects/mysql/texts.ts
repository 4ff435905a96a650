import type { Value } from 'jsonapi-kit'
import type { Codec, Use } from '../../contract/codec.js'
import { BASE64 } from '../bytes.js'
import { readJson } from '../json.js'
import { beyondLength, only, unusable } from '../refusals.js'
import { bytesAsText, isBinary } from './bytes.js'
import type { MysqlColumn } from './catalog.js'
import { literalCodec, oneOf, type TypeRules } from './literal-codec.js'
import { asHex, byCodePoint, bytesFrom, bytesLiteral, inUnicode, textFrom, textLiteral } from './literals.js'

/** Selects a text, in hex if the connection or the driver would change it on its way. */
function selecting({ type, settings }: MysqlColumn): Required<Pick<TypeRules, 'select' | 'native' | 'text'>> {
  // PAD_CHAR_TO_FULL_LENGTH would give a `char` the spaces that fill it.
  const text = (sql: string) => (type === 'char' ? `rtrim(${sql})` : sql)
  // The cast also hides from the driver that a column is JSON, which `convert` does not always do.
  const plain = (sql: string) => `cast(${text(sql)} as char character set utf8mb4)`
  if (settings.plainText) return { text, select: plain, native: textFrom }
  return { text, select: (sql) => asHex(inUnicode(text(sql))), native: (raw) => bytesFrom(raw).toString() }
}

/** Whether a character set has all of a text, or `undefined` if only the server knows. */
function isWritten(text: string, charset: string): boolean | undefined {
  if (/^utf(8mb4|16|32)/.test(charset)) return true
  if (/^(utf8|ucs2)/.test(charset)) return !/[\u{10000}-\u{10ffff}]/u.test(text)
  return /^[ -~]*$/.test(text) || (charset === 'ascii' && /\P{ASCII}/u.test(text) ? false : undefined)
}

/** A text in a column of text. It is compared by the column's collation. */
export function textCodec(use: Use, column: MysqlColumn): Codec {
  const { type, charset = 'utf8mb4', collation = 'utf8mb4_bin', length, bytes = Infinity, settings } = column
  const collated = (sql: string) => `convert(${sql} using ${charset}) collate ${collation}`
  /** A text that the character set lacks is `null`. As a literal it would fail the statement. */
  function literal(text: string): string {
    const [sql, written] = [textLiteral(text), isWritten(text, charset)]
    if (written !== undefined) return written ? sql : 'null'
    const kept = `cast(${inUnicode(collated(sql))} as binary) = ${bytesLiteral(Buffer.from(text))}`
    return `if(${kept}, ${collated(sql)}, null)`
  }
  const spell = (value: Value) => (/\p{Cs}/u.test(`${value}`) ? undefined : `${value}`)
  const selected = selecting(column)
  // A sort looks only at the start of a long text, and so must a cursor. An index has the order of the whole.
  const isLong = !use.key && !column.indexed && (length ?? bytes) > settings.sortLength
  const start = (sql: string) => (isLong ? `left(${sql}, ${settings.sortLength})` : sql)
  const target = use.target && isBinary(use.target.type) && bytesAsText(use, use.target as MysqlColumn)

  return literalCodec({
    ...selected,
    type: collation,
    collated: true,
    // Every other collation ignores case, or trailing spaces at least.
    strict: /_(nopad|0900)_bin$/.test(collation) && type !== 'char',
    adopt: (sql) => collated(target ? `if(charset(${sql}) = 'binary', ${target(sql)}, ${inUnicode(sql)})` : sql),
    filled: (sql) => `length(${selected.text(sql)}) > 0`,
    from: String,
    spell,
    literal,
    refusal(value) {
      const text = `${value}`
      return (
        unusable(text) ??
        beyondLength(text, length) ??
        only(isWritten(text, charset) !== false, `the characters of ${charset}`) ??
        only(!charset.startsWith('utf8') || Buffer.byteLength(text) <= bytes, `${bytes} bytes`) ??
        only(type !== 'char' || !text.endsWith(' '), 'texts that do not end in a space')
      )
    },
    write: (_, value) => textLiteral(`${value}`),
    among: (_, sql, values) => oneOf(sql, values.flatMap((value) => spell(value) ?? []).map(literal)),
    compare(_, sql, comparison, value) {
      const text = `${value}`
      const own = `${sql} ${comparison} ${literal(text)}`
      return isWritten(text, charset) ? own : `coalesce(${own}, ${inUnicode(sql)} ${comparison} ${textLiteral(text)})`
    },
    order: isLong ? start : undefined,
    exact: selected.select,
    place(raw) {
      const whole = selected.native(raw)
      const text = isLong && whole.length > settings.sortLength ? firstCharacters(whole, settings.sortLength) : whole
      // A cursor cannot hold U+0000 as it is.
      return { native: JSON.stringify(text), value: unusable(text) ? undefined : text }
    },
    atValue: (_, value) => start(literal(`${value}`)),
    atNative: (_, native) => start(literal(`${readJson(native)}`)),
  })
}

const firstCharacters = (text: string, count: number) => [...text.slice(0, count * 2)].slice(0, count).join('')

/** A value that the server keeps as a number, by which it sorts, though it would compare the text. */
function numbered(
  column: MysqlColumn,
  numberOf: (text: string) => number | bigint | undefined,
  refusal: (text: string) => string | undefined,
): Codec {
  const { charset, collation } = column
  const literal = (text: string) => numberOf(text)?.toString()
  return literalCodec({
    ...selecting(column),
    type: `${collation}`,
    adopt: (sql) => `convert(${sql} using ${charset}) collate ${collation}`,
    filled: (sql) => `length(${sql}) > 0`,
    from: String,
    spell: String,
    literal,
    order: (sql) => `cast(${sql} as unsigned)`,
    refusal: (value) => refusal(`${value}`),
    write: (_, value) => textLiteral(`${value}`),
    // On the bare column, for its index.
    among: (_, sql, values) => oneOf(sql, values.map(String).filter(literal).map(textLiteral)),
  })
}

export function enumCodec(column: MysqlColumn, labels: readonly string[]): Codec {
  // A lax server stores a wrong value as an empty text, with the number 0.
  const numberOf = (text: string) => labels.indexOf(text) + 1 || (text ? undefined : 0)
  return numbered(column, numberOf, (text) => only(labels.includes(text), `one of (${labels.join(', ')})`))
}

export function setCodec(column: MysqlColumn, members: readonly string[]): Codec {
  function numberOf(text: string): bigint | undefined {
    const given = text.split(',')
    const chosen = members.filter((member) => given.includes(member))
    if (chosen.join() !== text) return undefined
    return chosen.reduce((bits, member) => bits + 2n ** BigInt(members.indexOf(member)), 0n)
  }
  return numbered(column, numberOf, (text) =>
    only(numberOf(text) !== undefined, `some of ${members.join()}, in that order,`),
  )
}

const YES = /^(1|y|yes|t|true|on)$/i
const NO = /^(0|n|no|f|false|off)$/i

/** A boolean in an enum of two words, such as `enum('Y', 'N')`. */
export function booleanInEnum(column: MysqlColumn, labels: readonly string[]): Codec | undefined {
  const [yes, no] = [YES, NO].map((words) => labels.find((label) => words.test(label)))
  if (labels.length !== 2 || yes === undefined || no === undefined) return undefined
  const texts = enumCodec(column, labels)
  return {
    ...texts,
    read: (raw) => texts.read(raw) === yes,
    refusal: () => undefined,
    write: (statement, value) => texts.write(statement, value ? yes : no),
    among: (statement, sql, values) =>
      texts.among(
        statement,
        sql,
        values.flatMap((value) => (value ? yes : [no, ''])),
      ),
    place: (raw) => ({ ...texts.place(raw), value: undefined }),
    atValue: (statement, value) => texts.atNative(statement, value ? yes : no),
  }
}

const BASE64_TEXT = "'^([A-Za-z0-9+/]{4})*([A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=){0,1}$'"

/** Base64 in a column of text, of which `texts` is the codec. It is compared as the bytes that it stands for. */
export function base64InText(texts: Codec, { settings }: MysqlColumn): Codec {
  const decoded = (sql: string) => `(case when ${byCodePoint(sql)} regexp ${BASE64_TEXT} then from_base64(${sql}) end)`
  const start = (sql: string) => `left(${sql}, ${settings.sortLength})`
  const literal = (value: Value) => {
    const bytes = BASE64.parse(value)
    return bytes && bytesLiteral(bytes)
  }
  const operand = (value: Value) => {
    const sql = literal(value)
    return sql && start(sql)
  }
  return {
    ...texts,
    among: (_, sql, values) =>
      oneOf(
        decoded(sql),
        values.flatMap((value) => literal(value) ?? []),
      ),
    compare: (_, sql, comparison, value) => literal(value) && `${decoded(sql)} ${comparison} ${literal(value)}`,
    order: (sql) => start(decoded(sql)),
    exact: (sql) => `hex(${start(decoded(sql))})`,
    place: (raw) => ({ native: BASE64.read(bytesFrom(raw)) as string, value: BASE64.read(bytesFrom(raw)) }),
    atValue: (_, value) => operand(value),
    atNative: (_, native) => operand(native),
  }
}
