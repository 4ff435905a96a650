import type { Value } from '../schema/definition.js'
import type { Id } from '../schema/ids.js'
import type { Attribute, ResourceType, Schema } from '../schema/model.js'
import { rulesOf, valueText } from '../schema/value-rules.js'
import { formatSortKey } from './format-query.js'
import type { Refuse } from './paths.js'
import { BY_ID, type Position, type SortKey } from './query.js'
import { typeOfKey } from './scope.js'

// A cursor is base64url of the JSON [version, sort, values as text, index?]. Clients keep cursors across releases,
// so a change needs a new version, and the reader keeps the old ones. In version 2 a value may be a list of one text,
// which is the store's own spelling. A cursor that needs none is written as version 1.

/** Where a row stands. A store may give a date or a number as text, to keep more precision than JavaScript has. */
export interface RowPosition {
  readonly values: readonly (Value | null)[]
  /** For a key whose stored value its kind cannot express, such as `NaN`: the store's own text, which it gets back. */
  readonly native?: readonly (string | undefined)[] | undefined
  readonly index?: number | undefined
}

/** An ordered collection, as far as its cursors depend on it. */
export interface Ordering {
  readonly schema: Schema
  readonly types: readonly ResourceType[]
  readonly sort: readonly SortKey[]
}

/** Names the collection and its sort. Wire names are used because they outlive a renaming in the code. */
function signature({ schema, types, sort }: Ordering): string {
  const keys = sort.map((key) => formatSortKey(schema, types[0] as ResourceType, key))
  return `${types.map(({ wireName }) => wireName).join('|')}:${keys.join(',')}`
}

/** For each value: the attribute that it is of, the type whose id it is, or neither in a polymorphic collection. */
function columns({ schema, types, sort }: Ordering): (Attribute | ResourceType | undefined)[] {
  return (sort.length ? sort : [BY_ID]).map((key) => {
    const type = typeOfKey(schema, types, key)
    return key.field === 'id' ? type : (type?.fields.get(key.field) as Attribute)
  })
}

export function encodeCursor(ordering: Ordering, { values, native, index }: RowPosition): string {
  const text = columns(ordering).map((column, i) => {
    if (native?.[i] !== undefined) return [native[i]]
    const value = values[i] ?? null
    if (value === null) return null
    if (column && 'id' in column) return column.id.encode(value as Id)
    return valueText(value)
  })
  const version = text.some(Array.isArray) ? 2 : 1
  const json = JSON.stringify([version, signature(ordering), text, ...(index === undefined ? [] : [index])])
  const binary = Array.from(new TextEncoder().encode(json), (byte) => String.fromCharCode(byte)).join('')
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')
}

function unpack(cursor: string): unknown {
  try {
    const binary = atob(cursor.replaceAll('-', '+').replaceAll('_', '/'))
    const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0))
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes))
  } catch {
    return undefined
  }
}

function readColumn(column: Attribute | ResourceType | undefined, text: string): Value | undefined {
  if (!column) return text
  if ('id' in column) return column.id.decode(text)
  if (column.values) return column.values.includes(text) ? text : undefined
  const { parse, parseKey = parse } = rulesOf(column)
  return parseKey(text)
}

const nativeText = (key: unknown): string | undefined =>
  Array.isArray(key) && key.length === 1 && typeof key[0] === 'string' ? key[0] : undefined

export function decodeCursor(ordering: Ordering, cursor: string, refuse: Refuse): Position {
  const malformed = () => refuse('This is not a cursor. Take cursors from the paging links, unchanged.')
  const content = unpack(cursor)
  const [version, sort, keys, index]: unknown[] = Array.isArray(content) ? content : []
  if ((version !== 1 && version !== 2) || typeof sort !== 'string' || !Array.isArray(keys)) return malformed()
  if (sort !== signature(ordering))
    refuse('This cursor was made for another sort or collection. Start again without it.')
  const wanted = columns(ordering)
  if (keys.length !== wanted.length || keys.at(-1) === null) malformed()
  const native = keys.map(nativeText)
  if (native.some((one) => one !== undefined) !== (version === 2)) malformed()
  const text = keys.map((one, i) => (native[i] === undefined ? one : null))
  if (index !== undefined && !(Number.isSafeInteger(index) && (index as number) >= 0)) malformed()
  const values = text.map((one, i) =>
    one === null ? null : ((typeof one === 'string' ? readColumn(wanted[i], one) : undefined) ?? malformed()),
  )
  return {
    values,
    text,
    ...(version === 2 && { native }),
    ...(index !== undefined && { index: index as number }),
    cursor,
  }
}
