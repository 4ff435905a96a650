/** A condition as DynamoDB reads it, or its answer if that is known: the language has no `true` or `false`. */
export type Condition = boolean | { readonly text: string; readonly binds: 'tightly' | 'loosely' }

/** A comparison or a call of a function. */
export const atom = (text: string): Condition => ({ text, binds: 'tightly' })

const operand = ({ text, binds }: Exclude<Condition, boolean>) => (binds === 'loosely' ? `(${text})` : text)

function join(word: 'AND' | 'OR', conditions: readonly Condition[]): Condition {
  const decisive = word === 'OR'
  if (conditions.includes(decisive)) return decisive
  const open = conditions.filter((one) => typeof one !== 'boolean')
  if (open.length < 2) return open[0] ?? !decisive
  return { text: open.map(operand).join(` ${word} `), binds: 'loosely' }
}

export const all = (conditions: readonly Condition[]): Condition => join('AND', conditions)
export const any = (conditions: readonly Condition[]): Condition => join('OR', conditions)

export const not = (condition: Condition): Condition =>
  typeof condition === 'boolean' ? !condition : { text: `NOT ${operand(condition)}`, binds: 'loosely' }

/** Whether one pair of parentheses holds the whole text. */
function isEnclosed(text: string): boolean {
  let depth = 0
  for (let i = 0; i < text.length; i++) {
    depth += text[i] === '(' ? 1 : text[i] === ')' ? -1 : 0
    if (!depth) return i > 0 && i === text.length - 1
  }
  return false
}

/** A condition that the application wrote. DynamoDB refuses doubled parentheses, so an outer pair is taken off. */
export function written(given: string): Condition {
  const text = given.trim()
  return isEnclosed(text) ? written(text.slice(1, -1)) : { text, binds: 'loosely' }
}
