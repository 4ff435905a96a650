import type { Statement } from '../../contract/statement.js'
import { bindAs } from './typed-codec.js'

// The server takes longer to parse a hundred rows of values than to store them. One list for each column spares it that.

/** A column whose cells are all the same SQL around one text, or `null`. */
interface List {
  readonly before: string
  readonly after: string
  readonly texts: readonly (string | null)[]
}

function listOf(statement: Statement, cells: readonly string[]): List | undefined {
  let shape: readonly string[] | undefined
  const texts: (string | null)[] = []
  for (const cell of cells) {
    if (cell === 'null') {
      texts.push(null)
      continue
    }
    const { pieces, values } = statement.split(cell)
    shape ??= pieces
    if (values.length !== 1 || typeof values[0] !== 'string' || pieces[0] !== shape[0] || pieces[1] !== shape[1])
      return undefined
    texts.push(values[0])
  }
  const [before = '', after = ''] = shape ?? []
  // With no cast, the server would take the value's type from its place, which it does not do for a list's.
  return /^::text(?!\[)/.test(after) ? { before, after, texts } : undefined
}

/** Written here, since drivers differ in what they make of a `null` in an array. */
const arrayText = (texts: List['texts']) =>
  `{${texts.map((text) => (text === null ? 'NULL' : `"${text.replace(/["\\]/g, '\\$&')}"`)).join(',')}}`

/** What follows the table in an insert of these rows, or `undefined` if some column's cells differ in more than a text. */
export function byColumns(
  statement: Statement,
  columns: readonly string[],
  rows: readonly (readonly string[])[],
): string | undefined {
  const [written, selected, arrays]: [string[], string[], string[]] = [[], [], []]
  for (const [index, column] of columns.entries()) {
    const cells = rows.map((row) => row[index] as string)
    if (cells.every((cell) => cell === 'default')) continue
    written.push(column)
    if (cells.every((cell) => cell === 'null')) {
      selected.push('null')
      continue
    }
    const list = listOf(statement, cells)
    if (!list) return undefined
    const text = `lists.l${arrays.length}`
    const value = list.before + text + list.after
    selected.push(list.texts.includes(null) ? `case when ${text} is not null then ${value} end` : value)
    arrays.push(bindAs(statement, arrayText(list.texts), 'text[]'))
  }
  if (!arrays.length) return undefined
  const names = arrays.map((_, index) => `l${index}`)
  return `(${written.join(', ')}) select ${selected.join(', ')} from unnest(${arrays.join(', ')}) as lists (${names.join(', ')})`
}
