import { defineSchema, noContent, ResourceMux, toMany, toOne } from 'jsonapi-kit'
import type { Kysely } from 'kysely'
import { expectTypeOf } from 'vitest'
import { z } from 'zod'
import { sqlStore } from './sql-store.js'

const schema = defineSchema({
  articles: {
    id: 'number',
    attributes: { title: z.string() },
    relationships: { author: toOne('people'), media: toMany(['people', 'articles']) },
  },
  people: {},
})
type Tables = { audit: { line: string } }
declare const db: Kysely<Tables>

const store = sqlStore(schema, db, {
  articles: {
    attributes: { title: 'headline' },
    relationships: { author: 'user_id', media: { types: { people: 'p' } } },
  },
})

expectTypeOf((await store.find('articles', [1]))[0]?.title).toEqualTypeOf<string | undefined>()

new ResourceMux(schema, { transaction: store.transaction }).handle('articles', {
  delete: ({ transaction }) => {
    expectTypeOf(transaction.db).toEqualTypeOf<Kysely<Tables>>()
    return noContent()
  },
})

// @ts-expect-error There is no such type.
sqlStore(schema, db, { article: {} })
// @ts-expect-error There is no such attribute.
sqlStore(schema, db, { articles: { attributes: { titel: 'a' } } })
// @ts-expect-error People have no attributes.
sqlStore(schema, db, { people: { attributes: { name: 'a' } } })
// @ts-expect-error A to-one has no join table.
sqlStore(schema, db, { articles: { relationships: { author: { table: 'a' } } } })
// @ts-expect-error A to-many is not one column.
sqlStore(schema, db, { articles: { relationships: { media: 'a' } } })
// @ts-expect-error It is not a target.
sqlStore(schema, db, { articles: { relationships: { media: { types: { tags: 'a' } } } } })

// Names that every object inherits need not be mapped.
const racing = defineSchema({
  constructor: { attributes: { toString: z.string(), name: z.string() } },
  cars: { relationships: { constructor: toOne('constructor'), spare: toOne('cars') } },
})
sqlStore(racing, db, { cars: { relationships: { spare: 'spare_no' } } })
sqlStore(racing, db, { constructor: { attributes: { name: 'title' } } })
