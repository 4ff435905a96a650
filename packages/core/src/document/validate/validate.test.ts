import { describe, expect, test } from 'vitest'
import { validateDocument } from '../index.js'

const pointers = (value, options) => validateDocument(value, options).map(({ source }) => source.pointer)
const ref = (id, members) => ({ type: 'people', id, ...members })
const resource = (members) => ({ data: ref('1', members) })
const related = (friend) => resource({ relationships: { friend } })
const link = (self) => ({ meta: {}, links: { self } })
const error = (members) => ({ errors: [members] })
const FRIEND = '/data/relationships/friend'

test('a finding is an error object that says what would be right', () => {
  expect(validateDocument({ data: { type: 'people', id: 1 } })).toEqual([
    {
      status: '400',
      code: 'invalid_document',
      title: 'Invalid document',
      detail: 'id must be a string. It is a number.',
      source: { pointer: '/data/id' },
    },
  ])
})

test('a misspelt kind of document is a mistake in code', () => {
  expect(() => validateDocument({}, { as: 'post' })).toThrow('It has: response, create, update')
})

describe('a response', () => {
  test.each([
    { data: null, links: undefined },
    { data: [], included: [], jsonapi: { version: '1.1', ext: ['https://example.com/e'], profile: [], meta: {} } },
    { meta: { 'two words': 1, é: { 'any+key': 1 } } },
    { 'version:id': '1' },
    { '@context': 'x', data: ref('1', { '@id': 'x', attributes: { '@type': 'x' }, relationships: { '@note': 1 } }) },
    resource({ attributes: { links: { type: 1 } }, links: { html: '/p?page[size]=1' } }),
    related({ meta: {} }),
    related({ 'ns:count': 1 }),
    related({ links: { 'ns:all': '/x' } }),
    related({ data: [ref('2'), ref('2')], links: { next: '/n' } }),
    link({ href: '', rel: 'https://example.com/r', title: 't', type: 'a/b', hreflang: ['en-GB'], describedby: null }),
    link({ href: 'a', rel: 'alternate', hreflang: 'de', describedby: { href: '/s' }, meta: {} }),
    error({ status: '400', source: { pointer: '', header: 'Accept' }, links: { about: '/a', type: '/t' } }),
    { data: [ref('1'), ref('1')], included: [ref('1', { attributes: {} })] },
    { 'atomic:results': [{}, { data: null }, { data: ref('1'), meta: {} }] },
  ])('is valid: %j', (document) => {
    expect(validateDocument(document, { fullLinkage: true })).toEqual([])
  })

  test.each([
    [null, ['']],
    [[], ['']],
    [{ '@only': 1 }, ['']],
    [{ data: null, errors: [] }, ['']],
    [{ meta: {}, included: [] }, ['/included']],
    [{ data: 1, 'a/b~': 1 }, ['/a~1b~0', '/data']],
    [{ data: [null], included: {} }, ['/data/0', '/included']],
    [{ data: { lid: 'x' } }, ['/data', '/data']],
    [{ data: { type: 'a b ', id: '1', lid: 1 } }, ['/data/lid', '/data/type']],
    [{ meta: { '-a': 1, '@': 1, 'ns:_': 1 } }, ['/meta/@', '/meta/ns:_', '/meta/-a']],
    [resource({ attributes: { id: 1, type: 1 } }), ['/data/attributes/id', '/data/attributes/type']],
    [resource({ attributes: { friend: 1 }, relationships: { friend: { data: null } } }), [FRIEND]],
    [
      resource({ attributes: null, relationships: [], links: 1, meta: [] }),
      ['/data/links', '/data/meta', '/data/attributes', '/data/relationships'],
    ],
    [related(null), [FRIEND]],
    [related({}), [FRIEND]],
    [related({ links: {} }), [`${FRIEND}/links`]],
    [related({ data: null, links: { next: '/n' } }), [`${FRIEND}/links/next`]],
    [related({ data: '1' }), [`${FRIEND}/data`]],
    [related({ data: [1, ref('2', { attributes: {} })] }), [`${FRIEND}/data/0`, `${FRIEND}/data/1/attributes`]],
    [{ meta: {}, links: { home: '/' } }, ['/links/home']],
    [link(1), ['/links/self']],
    [link('/a b'), ['/links/self']],
    [link('/100%'), ['/links/self']],
    [link({ url: '/' }), ['/links/self/url', '/links/self']],
    [link({ href: '/', rel: 'a b', hreflang: 'en_GB' }), ['/links/self/rel', '/links/self/hreflang']],
    [
      link({ href: '/', hreflang: ['en', 1], describedby: { href: 1 } }),
      ['/links/self/hreflang/1', '/links/self/describedby/href'],
    ],
    [{ meta: {}, jsonapi: 1 }, ['/jsonapi']],
    [
      { meta: {}, jsonapi: { version: 1, ext: 'x', profile: ['/p'] } },
      ['/jsonapi/version', '/jsonapi/ext', '/jsonapi/profile/0'],
    ],
    [{ errors: {} }, ['/errors']],
    [{ errors: [{}, 'x'] }, ['/errors/0', '/errors/1']],
    [error({ status: 400, message: 'x', source: 1 }), ['/errors/0/message', '/errors/0/status', '/errors/0/source']],
    [error({ status: 'bad', links: { self: '/' } }), ['/errors/0/status', '/errors/0/links/self']],
    [error({ source: { pointer: 'data', line: 1 } }), ['/errors/0/source/line', '/errors/0/source/pointer']],
    [error({ source: { pointer: '/a~2' } }), ['/errors/0/source/pointer']],
    [{ data: ref('1', { attributes: {} }), included: [ref('1'), ref('2'), ref('2')] }, ['/included/0', '/included/2']],
    [{ 'atomic:results': [], data: null }, ['/data', '/atomic:results']],
    [
      { 'atomic:results': [null, { data: ref(1), links: {} }] },
      ['/atomic:results/0', '/atomic:results/1/links', '/atomic:results/1/data/id'],
    ],
    [{ 'atomic:operations': [] }, ['/atomic:operations']],
  ])('is invalid: %j', (document, expected) => {
    expect(pointers(document)).toEqual(expected)
  })
})

test.each([
  ['create', { data: { type: 'people' } }, []],
  [
    'create',
    { data: { type: 'people', lid: 'a', relationships: { friend: { data: { type: 'people', lid: 'a' } } } } },
    [],
  ],
  ['create', related({ data: { type: 'people' } }), [`${FRIEND}/data`]],
  ['create', related({ links: { self: '/' } }), [FRIEND]],
  ['create', { data: [] }, ['/data']],
  ['create', { meta: {} }, ['']],
  ['update', resource(), []],
  ['update', { data: { type: 'people', lid: 'a' } }, ['/data']],
  ['update', { data: null }, ['/data']],
  ['relationship', { data: null }, []],
  ['relationship', { data: [ref('1'), { type: 'people' }] }, ['/data/1']],
  ['relationship', resource({ attributes: {} }), ['/data/attributes']],
  ['operations', { meta: {} }, ['']],
])('a request to %s, %j, has findings at %j', (as, document, expected) => {
  expect(pointers(document, { as })).toEqual(expected)
})

test.each([
  [{ op: 'add', data: { type: 'people', lid: 'a' } }, []],
  [{ op: 'update', ref: { type: 'people', lid: 'a', relationship: 'friend' }, data: null }, []],
  [{ op: 'add', href: '/people/1/relationships/pets', data: [ref('1')] }, []],
  [{ op: 'remove', href: '/people/1' }, []],
  [1, ['']],
  [{ data: ref('1') }, ['']],
  [{ op: 'put', data: ref('1') }, ['/op']],
  [{ op: 'remove' }, ['']],
  [{ op: 'remove', ref: ref('1'), href: '/people/1' }, ['']],
  [{ op: 'remove', ref: { type: 'people' } }, ['/ref']],
  [{ op: 'remove', ref: ref('1', { relationship: 'pets' }) }, ['']],
  [{ op: 'update', data: { type: 'people' } }, ['/data']],
])('the operation %j has findings at %j', (operation, expected) => {
  expect(pointers({ 'atomic:operations': [operation] }, { as: 'operations' })).toEqual(
    expected.map((pointer) => `/atomic:operations/0${pointer}`),
  )
})

test('full linkage is checked on request, and resources that only link each other do not have it', () => {
  const knows = (id, other) => ref(id, { relationships: { friend: { data: ref(other) } } })
  const document = { data: knows('1', '2'), included: [ref('3'), knows('2', '3'), knows('4', '5'), knows('5', '4')] }
  expect(pointers(document)).toEqual([])
  expect(pointers(document, { fullLinkage: true })).toEqual(['/included/2', '/included/3'])
})

test('names are checked by the rule, by the recommendation, or not at all', () => {
  const document = { meta: { 'a-b_c': 1, 'a b': 1, é: 1, a$: 1 } }
  expect(pointers(document)).toEqual(['/meta/a$'])
  expect(pointers(document, { memberNames: 'recommended' })).toEqual(['/meta/a b', '/meta/é', '/meta/a$'])
  expect(pointers(document, { memberNames: 'any' })).toEqual([])
})

test('the members of an extension that does not apply are refused', () => {
  const document = { meta: {}, 'version:id': '1', 'atomic:results': 1 }
  expect(pointers(document, { extensions: ['version'] })).toEqual(['/atomic:results'])
  expect(pointers(document, { extensions: [] })).toEqual(['/version:id', '/atomic:results'])
})

test('links that nest deeply or in a cycle overflow nothing', () => {
  let deep = { href: 1 }
  for (let i = 0; i < 20_000; i++) deep = { href: '/', describedby: deep }
  expect(pointers(link(deep))).toEqual([`/links/self${'/describedby'.repeat(20_000)}/href`])
  const cycle = { href: '/' }
  cycle.describedby = cycle
  expect(pointers(link(cycle))).toEqual(['/links/self/describedby'])
})
