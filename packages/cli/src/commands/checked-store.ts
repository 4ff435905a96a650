import { attribute, defineSchema, type Schema, toMany, toOne } from 'jsonapi-kit'
import type { Mapping, SqlStore } from 'jsonapi-kit/sql'
import { evaluate } from '../code/expression.js'
import { mappingExpression } from '../code/mapping.js'
import { schemaExpression } from '../code/schema.js'
import type { Opened } from '../databases/open.js'
import { load } from '../packages.js'

/** Makes the store that the files of `pull` would make, and gives it with the warnings of its `check()`. */
export async function checkedStore(
  { api, db }: Opened,
  within: string | undefined,
): Promise<{ store: SqlStore; warnings: string[] }> {
  const { sqlStore } = await import('jsonapi-kit/sql')
  const { z } = load<{ z: unknown }>('zod/v4')
  const schema = evaluate(schemaExpression(api), { attribute, defineSchema, toMany, toOne, z }) as Schema
  const mapping = evaluate(mappingExpression(api), {}) as Mapping<Schema>
  const warnings: string[] = []
  const store = sqlStore(schema, within === undefined ? db : db.withSchema(within), mapping, {
    deletes: 'database',
    onWarning: (message) => warnings.push(message),
  })
  await store.check()
  return { store, warnings }
}
