import { describe, expect, it } from 'vitest'
import { defineSchema, resolve, toMany } from '../../index.js'

const schema = defineSchema({ blogPosts: { relationships: { seeAlso: toMany('blogPosts') } } }, { case: 'snake' })
const actions = [{ type: 'blogPosts', name: 'topTen', on: 'collection', methods: ['GET'] }]
const target = (method: string, path: string) => resolve(schema, { method, path }, actions)

describe('resolve', () => {
  it.each([
    ['HEAD', '/blog_posts/', { intent: 'list' }],
    ['PATCH', '/blog_posts/a%2Fb+c', { intent: 'update', id: 'a/b+c' }],
    ['GET', '/blog_posts/1/see_also', { intent: 'related', id: '1', relationship: 'seeAlso' }],
    [
      'DELETE',
      '/blog_posts/1/relationships/see_also/',
      { intent: 'removeFromRelationship', id: '1', relationship: 'seeAlso' },
    ],
    ['GET', '/blog_posts/top_ten', { intent: 'collectionAction', action: 'topTen' }],
  ])("gives %s %s its intent and the schema's names", (method, path, expected) => {
    expect(target(method, path)).toEqual({ type: 'blogPosts', ...expected })
  })

  it.each([
    ['PUT', '/blog_posts/1'],
    ['POST', '/blog_posts/top_ten'],
    ['GET', 'x/blog_posts'],
    ['GET', '/blog_posts/1/%73ee_also'],
    ['GET', '/blog_posts/1/relationships/see_also//'],
    ['GET', '/files/100%'],
  ])('gives nothing for %s %s', (method, path) => {
    expect(target(method, path)).toBeUndefined()
  })

  it('throws a 400 for an id that cannot be decoded', () => {
    expect(() => target('GET', '/blog_posts/100%')).toThrow(expect.objectContaining({ status: 400 }))
  })
})
