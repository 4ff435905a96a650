import type { ResourceType } from '../schema/model.js'
import { notAmong, quote } from '../schema/names.js'
import { CONNECTIVES } from '../schema/operator-names.js'
import { along, has } from './conditions.js'
import { and, type Filter, not, or } from './filter.js'
import { type Argument, checkFilterable, conditionOf, operatorNames } from './filter-arguments.js'
import { exceeded, type Limits } from './limits.js'
import { refuser } from './parameters.js'
import { type FieldPath, isStep, resolvePath, targetOf } from './paths.js'
import type { Scope } from './scope.js'

/** What all the expressions of one filter share. */
export interface Expansion {
  readonly scope: Scope
  /** The named parts on offer. */
  readonly parts: ReadonlyMap<string, { readonly parameter: string; readonly text: string }>
  readonly used: Set<string>
  /** The parts that are being expanded, to find cycles. */
  readonly open: Set<string>
  /** What each part came to at each place, so that naming a long part many times does not parse it many times. */
  readonly parsed: Map<string, { readonly filter: Filter; readonly nodes: number }>
  nodes: number
}

/** Where in the tree an expression stands. */
export interface Place {
  readonly type: ResourceType
  readonly depth: number
  readonly hops: number
}

const WHAT = {
  filterDepth: 'levels in the filter',
  filterNodes: 'conditions in the filter',
  filterValues: 'values in a list',
  relationshipHops: 'relationships in a condition',
}

export function within(limits: Limits, name: keyof typeof WHAT, count: number, parameter: string): void {
  if (count > limits[name]) throw exceeded(limits, name, WHAT[name], { parameter })
}

export const hopsOf = ({ through, end }: FieldPath): number => through.length + (isStep(end) ? 1 : 0)

export const namedFilter = ({ schema }: Scope, type: ResourceType, wireName: string): string | undefined =>
  Object.keys(type.options.filters ?? {}).find((name) => schema.wireName(name) === wireName)

/** Parses an expression such as `and(eq(status,draft),gt(views,5))`, and expands the named parts in it. */
export function parseExpression(expansion: Expansion, place: Place, parameter: string, text: string): Filter {
  return new ExpressionParser(expansion, parameter, text).whole(place)
}

class ExpressionParser {
  private at = 0
  /** Where the latest argument began, for errors. */
  private start = 0

  constructor(
    private readonly expansion: Expansion,
    private readonly parameter: string,
    private readonly text: string,
  ) {}

  whole(place: Place, isPart = false): Filter {
    const filter = this.expression(place, isPart)
    if (this.peek() !== undefined) this.unexpected('the end')
    return filter
  }

  private readonly refuse: (detail: string) => never = (detail) =>
    refuser('invalid_filter', this.parameter)(`At character ${this.start + 1} of ${quote(this.text)}: ${detail}`)

  private unexpected(wanted: string): never {
    this.start = this.at
    const found = this.text[this.at]
    return this.refuse(`expected ${wanted}, found ${found === undefined ? 'the end' : quote(found)}.`)
  }

  private within(name: keyof typeof WHAT, count: number): void {
    within(this.expansion.scope.limits, name, count, this.parameter)
  }

  private peek(): string | undefined {
    while (this.text[this.at] === ' ') this.at++
    return this.text[this.at]
  }

  private take(character: string): boolean {
    const found = this.peek() === character
    if (found) this.at++
    return found
  }

  private argument(): Argument {
    const before = this.at
    this.peek()
    this.start = this.at
    let [text, from, escaped] = ['', this.at, false]
    for (; this.at < this.text.length && !'(),'.includes(this.text[this.at] as string); this.at++) {
      if (this.text[this.at] !== '\\') continue
      text += this.text.slice(from, this.at)
      from = ++this.at
      escaped = true
      if (from === this.text.length) this.unexpected('a character after the backslash')
    }
    return { text: text + this.text.slice(from, this.at), escaped, spaces: this.start - before }
  }

  private expression(place: Place, isPart = false): Filter {
    const name = this.argument().text.trim()
    const begin = this.start
    if (!name) this.unexpected('a condition such as eq(title,x)')
    if (!this.take('(')) {
      // A part that only names another adds no node, but a chain of them must end too.
      if (isPart) this.within('filterNodes', ++this.expansion.nodes)
      return this.part(name, place)
    }
    this.within('filterDepth', place.depth)
    this.within('filterNodes', ++this.expansion.nodes)
    const filter = this.call(name, { ...place, depth: place.depth + 1 }, begin)
    if (!this.take(')')) this.unexpected('")" (a backslash escapes a comma or a bracket in a value)')
    return filter
  }

  private call(name: string, inner: Place, begin: number): Filter {
    const { scope } = this.expansion
    if (name === 'not') return not(this.expression(inner))
    if (name === 'and' || name === 'or') {
      const filters = [this.expression(inner)]
      while (this.take(',')) filters.push(this.expression(inner))
      if (filters.length < 2) this.unexpected(`"," and a second operand of ${name}`)
      return name === 'and' ? and(filters) : or(filters)
    }
    const named = namedFilter(scope, inner.type, name)
    if (named) return { op: 'named', name: named, value: this.argument().text }
    const known = [...CONNECTIVES, ...operatorNames(scope)]
    if (!known.includes(name)) {
      const filters = Object.keys(inner.type.options.filters ?? {}).map(scope.schema.wireName)
      this.refuse(notAmong(name, 'an operator of the filter language', [...known, ...filters]))
    }

    const path = resolvePath(inner.type, this.argument().text.trim(), 'wireName', this.refuse)
    const hops = inner.hops + hopsOf(path)
    this.within('relationshipHops', hops)
    if (name === 'has') return this.has(path, { ...inner, hops })
    const args: Argument[] = []
    while (this.take(',')) this.within('filterValues', args.push(this.argument()))
    if (this.peek() !== ')') this.unexpected('"," or ")" (a backslash escapes a bracket in a value)')
    this.start = begin
    if ((name === 'eq' || name === 'ne') && args.length !== 1)
      this.refuse(`${name} takes 1 value, not ${args.length}. Use in() for several, or a backslash before a comma.`)
    return conditionOf(scope, path, name, args, this.refuse)
  }

  private has(path: FieldPath, inner: Place): Filter {
    const { through, end } = path
    if (!isStep(end)) return this.refuse('has takes a relationship, and then a condition on its members.')
    checkFilterable(path, this.refuse)
    const filter = this.take(',')
      ? this.expression({ ...inner, type: targetOf(end, 'wireName', this.refuse) })
      : undefined
    return along(through, has(end, filter))
  }

  private part(name: string, place: Place): Filter {
    const { expansion } = this
    const part = expansion.parts.get(name)
    if (!part) {
      const known = [...expansion.parts.keys()].join(', ') || 'none'
      this.refuse(`${quote(name)} is neither a condition such as eq(title,x) nor a named part. Named parts: ${known}.`)
    }
    if (expansion.open.has(name)) this.refuse(`the part ${quote(name)} contains itself.`)
    const key = `${place.type.wireName}/${place.depth}/${place.hops}/${name}`
    const parsed = expansion.parsed.get(key)
    if (parsed) {
      expansion.nodes += parsed.nodes
      this.within('filterNodes', expansion.nodes)
      return parsed.filter
    }
    const before = expansion.nodes
    expansion.used.add(name)
    expansion.open.add(name)
    const filter = new ExpressionParser(expansion, part.parameter, part.text).whole(place, true)
    expansion.open.delete(name)
    expansion.parsed.set(key, { filter, nodes: expansion.nodes - before })
    return filter
  }
}
