import { printable } from '../terminal.js'
import { type Entry, type Expression, isList, type Reference } from './expression.js'

const WIDTH = 120

const isIdentifier = (name: string) => /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name) && !/[^\0-\u052f]/.test(name)

export function stringLiteral(text: string): string {
  const mark = text.includes("'") && !text.includes('"') ? '"' : "'"
  const escaped = text.replaceAll('\\', '\\\\').replaceAll(mark, `\\${mark}`).replaceAll('\n', '\\n')
  return mark + printable(escaped) + mark
}

/** Nothing in the text can end the comment, or be read as a directive such as `@ts-expect-error`. */
export function docComment(text: string, indent: string): string {
  const lines = text
    .trim()
    .split(/\r\n?|\n/)
    .map((line) => printable(line.replaceAll('\t', ' ').trimEnd()))
    .map((line) => line.replaceAll('*/', '*\\/').replace(/(?<!\w)@/g, '\\@'))
    .flatMap((line) => line.match(/.{1,100}(?= |$)|\S+/g)?.map((part, index) => (index ? part.trim() : part)) ?? '')
  if (lines.length === 1) return `${indent}/** ${lines[0]} */\n`
  return `${indent}/**\n${lines.map((line) => `${`${indent} * ${line}`.trimEnd()}\n`).join('')}${indent} */\n`
}

const keyOf = ({ key }: Entry) => (isIdentifier(key) ? key : stringLiteral(key))

function referenceTo({ owner, name }: Reference, show: (owner: Expression) => string): string {
  return owner === undefined ? name : show(owner) + (isIdentifier(name) ? `.${name}` : `[${stringLiteral(name)}]`)
}

/** The text on one line. It holds a line break if the expression may not be put on one. */
function flat(expression: Expression): string {
  if (typeof expression === 'string') return stringLiteral(expression)
  if (typeof expression !== 'object') return typeof expression === 'bigint' ? `${expression}n` : `${expression}`
  if (isList(expression)) return `[${expression.map(flat).join(', ')}]`
  if (expression.is === 'reference') return referenceTo(expression, flat)
  if (expression.is === 'call') return `${flat(expression.callee)}(${expression.args.map(flat).join(', ')})`
  const { entries, tall } = expression
  if (!entries.length) return '{}'
  if (tall || entries.some(({ comment }) => comment?.trim())) return '\n'
  return `{ ${entries.map((entry) => `${keyOf(entry)}: ${flat(entry.value)}`).join(', ')} }`
}

/** Prints an expression that starts `used` characters into a line with this indent, much as Prettier would. */
export function print(expression: Expression, indent = '', used = 0): string {
  const line = flat(expression)
  if (typeof expression !== 'object' || (!line.includes('\n') && indent.length + used + line.length < WIDTH))
    return line
  const inner = `${indent}  `
  const items = (all: readonly Expression[]) =>
    `\n${all.map((one) => `${inner}${print(one, inner)},\n`).join('')}${indent}`
  if (isList(expression)) return `[${items(expression)}]`
  if (expression.is === 'reference') return line
  if (expression.is === 'object') {
    const lines = expression.entries.map((entry) => {
      const [comment, key] = [entry.comment?.trim() ? docComment(entry.comment, inner) : '', keyOf(entry)]
      return `${comment}${inner}${key}: ${print(entry.value, inner, key.length + 2)},\n`
    })
    return `{\n${lines.join('')}${indent}}`
  }
  const { callee, args } = expression
  if (callee.owner === undefined) return `${callee.name}(${items(args)})`
  // A chain of methods has one on each line.
  const argument =
    args.length === 1 ? print(args[0] as Expression, inner, callee.name.length + 3) : args.map(flat).join(', ')
  return `${chain(callee.owner, indent)}\n${inner}.${callee.name}(${argument})`
}

function chain(owner: Expression, indent: string): string {
  const isMethod =
    typeof owner === 'object' && !isList(owner) && owner.is === 'call' && owner.callee.owner !== undefined
  return isMethod ? print(owner, indent, WIDTH) : flat(owner)
}
