import { failure } from '../document/problems.js'
import { PAGE_STYLES } from '../schema/check-options.js'
import type { PageStyle } from '../schema/definition.js'
import type { ResourceType } from '../schema/model.js'
import { notAmong, quote } from '../schema/names.js'
import { decodeCursor } from './cursor.js'
import { type Group, onlyValue, refuser } from './parameters.js'
import type { Page, SortKey } from './query.js'
import { type Scope, soleType } from './scope.js'
import { isSealed } from './sealed-cursor.js'

/** The URI of the cursor pagination profile. */
export const CURSOR_PROFILE = 'https://jsonapi.org/profiles/ethanresnick/cursor-pagination'

const STYLES_OF = new Map<string, readonly PageStyle[]>([
  ['number', ['number']],
  ['size', ['number', 'cursor']],
  ['offset', ['offset']],
  ['limit', ['offset']],
  ['after', ['cursor']],
  ['before', ['cursor']],
  ['cursor', ['cursor']],
  ['total', PAGE_STYLES],
])

export const stylesOf = (types: readonly ResourceType[]): readonly PageStyle[] =>
  soleType(types)?.options.page?.styles ?? PAGE_STYLES

const maxSizeOf = ({ types, limits }: Scope): number => soleType(types)?.options.page?.maxSize ?? limits.pageSize

function integer(group: Group, least: number): number {
  const refuse = refuser('invalid_page', group.name)
  const text = onlyValue(group, refuse)
  if (!/^\d+$/.test(text) || Number(text) < least) refuse(`${quote(text)} is not an integer of at least ${least}.`)
  return Number(text)
}

export function parseSize(scope: Scope, group: Group): number {
  const [size, maxSize] = [integer(group, 1), maxSizeOf(scope)]
  if (size <= maxSize) return size
  throw failure('limit_exceeded', `The page is too large. The limit pageSize is ${maxSize}.`, {
    parameter: group.name,
    links: { type: `${CURSOR_PROFILE}/max-size-exceeded` },
    meta: { limit: 'pageSize', max: maxSize, page: { maxSize } },
  })
}

/** What else about a request decides its page. */
export interface PageHints {
  readonly sort: readonly SortKey[]
  /** `Accept` names the cursor profile. */
  readonly prefersCursor: boolean
  /** The request has `filter[id]`, so it wants all of those resources at once. */
  readonly byIds: boolean
}

export function parsePage(scope: Scope, groups: readonly Group[], hints: PageHints): Page {
  const options = soleType(scope.types)?.options.page
  const given = new Map<string, Group>()
  const styles = possibleStyles(scope, groups, given)
  const style = hints.prefersCursor && styles.includes('cursor') ? 'cursor' : (styles[0] as PageStyle)

  const sized = given.get('size') ?? given.get('limit')
  const wantsAll = hints.byIds && given.size === (given.has('total') ? 1 : 0)
  const size = sized ? parseSize(scope, sized) : Math.min(maxSizeOf(scope), wantsAll ? Infinity : (options?.size ?? 25))
  const total =
    wantsTotal(given.get('total'), options?.total !== false) ?? (style !== 'cursor' && options?.total !== false)
  if (style === 'cursor') return { style, size, offset: 0, total, ...parseCursor(scope, given, hints.sort) }

  const start = given.get(style)
  const number = start && style === 'number' ? integer(start, 1) : 1
  const offset = start && style === 'offset' ? integer(start, 0) : (number - 1) * size
  if (start && !Number.isSafeInteger(offset + size * 2))
    refuser('invalid_page', start.name)('The page is out of range.')
  return style === 'number' ? { style, number, size, offset, total } : { style, size, offset, total }
}

/** Narrows the styles on offer by each parameter, and notes the parameters in `given`. */
function possibleStyles(scope: Scope, groups: readonly Group[], given: Map<string, Group>): readonly PageStyle[] {
  const offered = stylesOf(scope.types)
  let styles = offered
  for (const group of groups) {
    const refuse = refuser('invalid_page', group.name)
    const known = [...STYLES_OF].filter(([, own]) => own.some((style) => offered.includes(style))).map(([key]) => key)
    const key = group.keys.join('.')
    if (!key) refuse(`page takes a name in brackets, as in page[${known[0]}]. It has: ${known.join(', ')}.`)
    if (!known.includes(key)) refuse(notAmong(key, 'a page parameter of this collection', known))
    styles = styles.filter((style) => STYLES_OF.get(key)?.includes(style))
    if (!styles.length)
      refuse('Paging styles cannot be mixed. Use number and size, offset and limit, or a cursor and size.')
    given.set(key, group)
  }
  return styles
}

function wantsTotal(group: Group | undefined, available: boolean): boolean | undefined {
  if (!group) return undefined
  const refuse = refuser('invalid_page', group.name)
  const text = onlyValue(group, refuse)
  if (text !== 'true' && text !== 'false') refuse(`${quote(text)} is not true or false.`)
  if (text === 'true' && !available) refuse('This collection gives no total.')
  return text === 'true'
}

function parseCursor(scope: Scope, given: ReadonlyMap<string, Group>, sort: readonly SortKey[]) {
  const { schema, types } = scope
  const start = given.get('cursor')
  const alias = start && onlyValue(start, refuser('invalid_cursor', start.name)) ? start : undefined
  const [after = alias, before] = [given.get('after'), given.get('before')]
  if (alias && after !== alias)
    refuser('invalid_page', alias.name)('page[cursor] is page[after]. Give just one of them.')
  if (after && before) {
    const links = { type: `${CURSOR_PROFILE}/range-pagination-not-supported` }
    throw failure('invalid_page', 'Give page[after] or page[before], not both.', { parameter: before.name, links })
  }
  const group = after ?? before
  if (!group) return {}
  const refuse = refuser('invalid_cursor', group.name)
  const cursor = onlyValue(group, refuse)
  if (scope.opensSealedCursors && isSealed(cursor))
    return after ? { token: cursor } : refuse('This cursor leads only forwards. Give it as page[after].')
  const position = decodeCursor({ schema, types, sort }, cursor, refuse)
  return after ? { after: position } : { before: position }
}
