import { type Builder, bindOwn, type Dialect, type Statement } from 'jsonapi-kit/internal/sql'
import type { PrismaSql } from './mapping.js'

/** `Prisma.sql` takes one of these for a value, since it is not of Prisma's own class, and `embed` then writes it out. */
class Raw implements PrismaSql {
  readonly values = []
  constructor(readonly strings: readonly string[]) {}
}

export function prismaBuilder(dialect: Dialect): Builder<PrismaSql> {
  function write(statement: Statement, { strings, values }: PrismaSql): string {
    const pieces = values.map((value, index) => {
      const sql = value instanceof Raw ? write(statement, value) : bindOwn(dialect, statement, value)
      return sql + strings[index + 1]
    })
    return strings[0] + pieces.join('')
  }
  return {
    table: (_, name) => ({ schema: undefined, name }),
    column: (_, name) => name,
    raw: (text) => new Raw([text]),
    embed: (statement, expression) => `(${write(statement, expression)})`,
  }
}
