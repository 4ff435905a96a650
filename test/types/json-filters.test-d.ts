import { attribute, defineSchema, toOne, where } from 'jsonapi-kit'
import { z } from 'zod'

const schema = defineSchema({
  docs: {
    attributes: {
      tags: attribute(z.array(z.enum(['a', 'b'])).nullable(), { filterable: true }),
      setup: attribute(
        z.object({
          size: z.int().optional(),
          font: z.object({ name: z.string(), sizes: z.array(z.int()) }).nullable(),
        }),
        { filterable: true },
      ),
      scores: attribute(z.record(z.string(), z.number()), { filterable: true }),
      any: attribute(z.json(), { filterable: true }),
      open: attribute(z.record(z.string(), z.unknown()), { filterable: true }),
      closed: z.object({ size: z.int() }),
    },
    relationships: { parent: toOne('docs') },
  },
})
const doc = where(schema, 'docs')

doc.holds('tags', 'a')
doc.holds('parent.setup.font.sizes', 1)
doc.gt('setup.size', 1)
doc.eq('setup.size', null)
doc.beginsWith('setup.font.name', 'A')
doc.exists('setup.font')
doc.between('scores.math', 1, 2)
doc.eq('any.a.b', true)
doc.holds('any.a', 1)
doc.contains('open.a.b', 'x')
doc.holds('open.a', 'x')

// @ts-expect-error: it is no value of the enum
doc.holds('tags', 'c')
// @ts-expect-error: it is no array
doc.holds('setup.size', 1)
// @ts-expect-error: it is misspelt
doc.eq('setup.sise', 1)
// @ts-expect-error: it is a number
doc.eq('setup.size', '1')
// @ts-expect-error: it is no text
doc.contains('scores.math', '1')
// @ts-expect-error: a path does not lead through an array
doc.eq('tags.length', 1)
// @ts-expect-error: it does not say filterable
doc.eq('closed.size', 1)
