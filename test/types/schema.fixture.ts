import { attribute, defineSchema, type RecordOf, toMany, toOne } from 'jsonapi-kit'
import { z } from 'zod'

export const schema = defineSchema({
  recipes: {
    id: 'number',
    attributes: {
      name: z.string().min(1),
      servings: z.int().default(2),
      addedAt: attribute(z.coerce.date(), { readOnly: true }),
    },
    relationships: {
      cook: toOne('cooks', { required: true }),
      labels: toMany('labels'),
      media: toMany(['cooks', 'labels']),
    },
  },
  cooks: { attributes: { nickname: z.string(), email: z.email() } },
  labels: { attributes: { word: z.string() } },
})

export declare const recipe: RecordOf<typeof schema, 'recipes'>
export declare const cook: RecordOf<typeof schema, 'cooks'>
export declare const label: RecordOf<typeof schema, 'labels'>
