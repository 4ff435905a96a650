import type { Constant } from '../model/source.js'

// `pull` prints these expressions and `serve` evaluates them, so the two cannot differ. Whatever comes from a database is
// a constant, a key or a comment, and never a piece of code.

export type Expression = Constant | readonly Expression[] | Reference | Call | ObjectLiteral

/** A variable of the generated file, or a member of another expression. */
export interface Reference {
  readonly is: 'reference'
  readonly owner: Expression | undefined
  readonly name: string
}

export interface Call {
  readonly is: 'call'
  readonly callee: Reference
  readonly args: readonly Expression[]
}

export interface Entry {
  readonly key: string
  readonly value: Expression
  readonly comment?: string | undefined
}

export interface ObjectLiteral {
  readonly is: 'object'
  readonly entries: readonly Entry[]
  /** It is printed on several lines even if one would do. */
  readonly tall: boolean
}

export const variable = (name: string): Reference => ({ is: 'reference', owner: undefined, name })

export const member = (owner: Expression, name: string): Reference => ({ is: 'reference', owner, name })

export const call = (callee: Reference, ...args: readonly Expression[]): Call => ({ is: 'call', callee, args })

export const method = (owner: Expression, name: string, ...args: readonly Expression[]): Call =>
  call(member(owner, name), ...args)

export const listing = (entries: readonly Entry[], tall = false): ObjectLiteral => ({ is: 'object', entries, tall })

export const isEmpty = (value: Expression): boolean =>
  typeof value === 'object' && 'entries' in value && !isList(value) && !value.entries.length

export const isList = (value: Expression): value is readonly Expression[] => Array.isArray(value)

/** An object of options. Those that are `undefined`, `false` or empty say nothing, and are left out. */
export const options = (given: { readonly [key: string]: Expression | undefined }, tall = false): ObjectLiteral =>
  listing(
    Object.entries(given).flatMap(([key, value]) =>
      value === undefined || value === false || isEmpty(value) ? [] : { key, value },
    ),
    tall,
  )

export function evaluate(expression: Expression, scope: object): unknown {
  if (typeof expression !== 'object') return expression
  const inner = (one: Expression) => evaluate(one, scope)
  const ownerOf = ({ owner }: Reference) => Object(owner === undefined ? scope : inner(owner))
  if (isList(expression)) return expression.map(inner)
  switch (expression.is) {
    case 'reference':
      return ownerOf(expression)[expression.name]
    case 'call':
      return ownerOf(expression.callee)[expression.callee.name](...expression.args.map(inner))
    case 'object':
      return Object.fromEntries(expression.entries.map(({ key, value }) => [key, inner(value)]))
  }
}

/** The variables that an expression uses, so that a file imports no others. */
export function variablesIn(expression: Expression): string[] {
  if (typeof expression !== 'object') return []
  if (isList(expression)) return expression.flatMap(variablesIn)
  switch (expression.is) {
    case 'reference':
      return expression.owner === undefined ? [expression.name] : variablesIn(expression.owner)
    case 'call':
      return variablesIn([expression.callee, ...expression.args])
    case 'object':
      return variablesIn(expression.entries.map(({ value }) => value))
  }
}
