import type { DynamoFilter } from './options.js'

const PLACEHOLDER = /[#:]f\d+/g

/** The names and values of one expression. */
export class Placeholders {
  readonly #names = new Map<string, string>()
  readonly #values = new Map<unknown, string>()

  path(names: readonly string[]): string {
    return names.map((name) => keyOf(this.#names, name, '#f')).join('.')
  }

  value(value: unknown): string {
    return keyOf(this.#values, value, ':f')
  }

  /** DynamoDB refuses a placeholder that the expression does not use, and an empty map of them. */
  finish(expression: string): DynamoFilter {
    const used = new Set(expression.match(PLACEHOLDER))
    const entries = <Held>(all: ReadonlyMap<Held, string>) =>
      [...all].filter(([, key]) => used.has(key)).map(([held, key]) => [key, held] as const)
    const [names, values] = [entries(this.#names), entries(this.#values)]
    return {
      FilterExpression: expression,
      ...(names.length > 0 && { ExpressionAttributeNames: Object.fromEntries(names) }),
      ...(values.length > 0 && { ExpressionAttributeValues: Object.fromEntries(values) }),
    }
  }
}

function keyOf<Held>(all: Map<Held, string>, held: Held, prefix: string): string {
  const key = all.get(held) ?? prefix + all.size
  all.set(held, key)
  return key
}
