import { readdirSync, readFileSync } from 'node:fs'
import { defineSchema, paged, ResourceMux, toMany } from 'jsonapi-kit'
import { testApi } from 'jsonapi-kit/testing'
import { expect, test } from 'vitest'
import { z } from 'zod'

// Each `sealed-cursor-*` folder holds `next` links as one version of the format wrote them, with the tokens inside.
// Those files never change: every later release has to open them.

const schema = defineSchema({
  notes: { attributes: { text: z.string() } },
  boxes: { id: 'number', relationships: { notes: toMany('notes') } },
})
const versions = readdirSync(new URL('.', import.meta.url)).filter((name) => name.startsWith('sealed-cursor-'))

test.each(versions)('the links of %s give the handler its tokens', async (version) => {
  const { cursorSecret, links } = JSON.parse(readFileSync(new URL(`${version}/links.json`, import.meta.url), 'utf8'))
  const list = ({ query }) => paged([], { nextToken: undefined, meta: { token: query.page.token } })
  const api = new ResourceMux(schema, { cursorSecret })
    .handle('notes', { list })
    .handle('boxes', { relationships: { notes: { get: list, related: list } } })
  expect(links.length).toBeGreaterThan(3)
  for (const { next, token } of links) expect((await testApi(api).get(next)).document.meta).toEqual({ token })
})
