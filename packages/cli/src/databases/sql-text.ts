import type { Constant, ValueType } from '../model/source.js'

// Reads the plainest of defaults and checks. Whatever else they say is left to the database, which applies it anyway.

const TOKEN = /'(?:[^']|'')*'|"(?:[^"]|"")*"|`(?:[^`]|``)*`|-?\d+(?:\.\d+)?|[\p{L}\w$]+|::|[<>=!]+|\S/gu
const CAST =
  /('(?:[^']|'')*'|"(?:[^"]|"")*")|::(?:"(?:[^"]|"")*"|[\w.]| (?:varying|precision))+(?:\([\d,]+\))?(?:\[\])?/g

const tokensOf = (sql: string): string[] => sql.replace(CAST, '$1').match(TOKEN) ?? []

/** Without the casts and brackets that PostgreSQL adds, `a = ANY (ARRAY['x'::text])` is `a = ANY ARRAY 'x'`. */
const bare = (tokens: readonly string[]): string[] => tokens.filter((token) => !/^[()[\],]$/.test(token))

const isText = (token: string) => token.length > 1 && token.startsWith("'")
const unquoted = (token: string) =>
  /^['"`]/.test(token) ? token.slice(1, -1).replaceAll(token.charAt(0).repeat(2), token.charAt(0)) : token

const BOOLEANS = new Map([
  ...['1', 't', 'true'].map((word) => [word, true] as const),
  ...['0', 'f', 'false'].map((word) => [word, false] as const),
])

/** The value of a default that is a constant of the column's type. */
export function constantOf(sql: string, type: ValueType): Constant | undefined {
  const [token = '', more] = bare(tokensOf(sql))
  if (more !== undefined) return undefined
  const text = isText(token) ? unquoted(token) : token
  const numeric = /^-?\d+(\.\d+)?$/.test(text)
  switch (type.is) {
    case 'text':
      return isText(token) ? text : undefined
    case 'enum':
      return isText(token) && type.labels.includes(text) ? text : undefined
    case 'boolean':
      return BOOLEANS.get(text.toLowerCase())
    case 'integer':
      return numeric && Number.isSafeInteger(+text) ? +text : undefined
    case 'float':
      return numeric && text.length < 8 ? +text : undefined
    case 'bigint':
      return /^-?\d+$/.test(text) ? BigInt(text) : undefined
    case 'decimal':
      return numeric ? text : undefined
    default:
      return undefined
  }
}

/** The conditions of a check that must all hold, each as its bare tokens. */
function conditionsOf(tokens: readonly string[]): string[][] {
  const parts: string[][] = [[]]
  const outer: string[] = []
  let depth = 0
  for (const token of tokens) {
    depth += Number(token === '(') - Number(token === ')')
    const word = depth ? '' : token.toLowerCase()
    if (word === 'and' && outer.findLast((one) => /^(and|between)$/.test(one)) !== 'between') parts.push([])
    else parts.at(-1)?.push(token)
    if (word) outer.push(word)
  }
  if (outer.includes('or') || outer.includes('case')) return []
  if (parts.length > 1) return parts.flatMap(conditionsOf)
  return `${outer}` === ')' ? conditionsOf(tokens.slice(1, -1)) : [bare(tokens)]
}

function narrowedBy(type: ValueType, condition: readonly string[], isColumn: (name: string) => boolean): ValueType {
  // `?` is the column, `'` a text and `0` a number.
  const shape = condition
    .map((token) =>
      isText(token) ? "'" : /^-?\d/.test(token) ? '0' : isColumn(unquoted(token)) ? '?' : token.toLowerCase(),
    )
    .join(' ')
  const [first = 0, second = 0] = condition.filter((token) => /^-?\d/.test(token)).map(Number)
  if (type.is === 'text') {
    const labels = [...new Set(condition.filter(isText).map(unquoted))]
    const asRead = !type.padded || labels.every(({ length }) => length === type.length)
    if (/^\? (in|= any array)( ')+$/.test(shape) && asRead) return { is: 'enum', labels }
    if (/^(char_)?length \? <=? 0$/.test(shape))
      return { ...type, length: Math.min(type.length ?? Infinity, shape.includes('=') ? first : first - 1) }
  }
  if (type.is !== 'integer' && type.is !== 'float') return type
  if (shape === '? between 0 and 0') return { ...type, min: first, max: second }
  if (shape === '? >= 0') return { ...type, min: first }
  if (shape === '? <= 0') return { ...type, max: first }
  if (type.is === 'integer' && shape === '? > 0') return { ...type, min: Math.floor(first) + 1 }
  if (type.is === 'integer' && shape === '? < 0') return { ...type, max: Math.ceil(first) - 1 }
  return type
}

/** Adds to a column's type the list of values, the length or the bounds that its checks give it. */
export const narrowed = (type: ValueType, checks: readonly string[], isColumn: (name: string) => boolean): ValueType =>
  checks
    .map(tokensOf)
    .flatMap(conditionsOf)
    .reduce((narrow, condition) => narrowedBy(narrow, condition, isColumn), type)
