import { expect, test } from 'vitest'
import { doubtsAbout } from '../../bench/speed/doubts.mjs'
import { assertSameResources } from '../../bench/speed/same-resources.mjs'
import { summary } from '../../bench/speed/statistics.mjs'

test('the benchmark doubts a contender that beats the ceiling, and a larger input that costs less', () => {
  const results = (small: number, large: number) => ({
    small: { label: 'Small', larger: 'large', costs: { kit: small, ceiling: 2 } },
    large: { label: 'Large', larger: 'not run', costs: { kit: large } },
  })
  expect(doubtsAbout(results(3, 30), 'ceiling')).toEqual([])
  expect(doubtsAbout(results(1, 30), 'ceiling')).toEqual(['kit beat the ceiling in "Small".'])
  expect(doubtsAbout(results(3, 2), 'ceiling')).toEqual(['kit took less for "Large" than for "Small".'])
})

test('a peer may add to a resource, but not change it', () => {
  const document = (attributes: object, author = '1') =>
    JSON.stringify({
      data: {
        type: 'articles',
        id: '1',
        attributes,
        relationships: { author: { data: { type: 'people', id: author } } },
      },
    })
  const compare = (text: string, mayAdd: boolean) => () =>
    assertSameResources('Peer', text, document({ title: 'A' }), { mayAdd })
  expect(compare(document({ title: 'A', authorId: 1 }), true)).not.toThrow()
  expect(compare(document({ title: 'A', authorId: 1 }), false)).toThrow('Peer does not give the same')
  expect(compare(document({ title: 'B' }), true)).toThrow('Peer does not give the same')
  expect(compare(document({ title: 'A' }, '2'), true)).toThrow('Peer does not give the same')
})

test('a figure is a median with its quartiles', () => {
  expect(summary([9, 1, 5, 3, 70])).toEqual({ median: 5, low: 3, high: 9 })
  expect(summary([1, 2])).toEqual({ median: 1.5, low: 1.25, high: 1.75 })
})
