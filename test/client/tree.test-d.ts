import { InfiniteQueryObserver, QueryClient } from '@tanstack/query-core'
import { defineSchema, toMany, toOne } from 'jsonapi-kit'
import { createClient, type PageParameters } from 'jsonapi-kit/client'
import { expectTypeOf } from 'vitest'
import { z } from 'zod'

const schema = defineSchema({
  issues: { attributes: { title: z.string() }, relationships: { comments: toMany('comments') } },
  comments: { attributes: { body: z.string() }, relationships: { issue: toOne('issues', { omitEmpty: true }) } },
})
const client = createClient(schema, { baseUrl: '/api', shape: 'tree' })

const page = await client.list('issues', { include: ['comments.issue'] })
expectTypeOf(page.headers.etag).toEqualTypeOf<string | undefined>()
// @ts-expect-error plain data has no functions
page.next()
for (const issue of page.data) {
  await client.update('issues', issue.id, issue)
  // @ts-expect-error the links are in the document
  issue.$links
  for (const comment of issue.comments) {
    expectTypeOf(comment.body).toEqualTypeOf<string>()
    expectTypeOf<undefined>().toExtend<typeof comment.issue>()
  }
}

const firstPage: PageParameters = { size: 20 }
const observer = new InfiniteQueryObserver(new QueryClient(), {
  queryKey: ['issues'],
  queryFn: ({ pageParam, signal }) => client.list('issues', { page: pageParam, signal }),
  initialPageParam: firstPage,
  getNextPageParam: (last) => last.nextPage,
})
expectTypeOf(observer.getCurrentResult().data?.pages[0]?.data[0]?.title).toEqualTypeOf<string | undefined>()
