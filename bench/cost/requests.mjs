import { Random } from '../../test/fuzz/random.mjs'
import { TAGS } from './rows.mjs'

const LIMITS = { pageSize: 500, includeDepth: 5, filterNodes: 256, filterValues: 1000, hops: 3, sortKeys: 8 }

const TYPES = {
  articles: {
    text: ['title', 'body'],
    number: ['views', 'rating'],
    one: { author: 'people', reviewer: 'people' },
    many: { comments: 'comments', tags: 'tags' },
    mixed: { 'media:images': 'images', 'media:videos': 'videos' },
  },
  comments: { text: ['body'], number: ['likes'], one: { article: 'articles', author: 'people' } },
  people: { text: ['name'], many: { articles: 'articles', comments: 'comments' } },
  tags: { text: ['name'], many: { articles: 'articles' } },
  images: { text: ['url'] },
  videos: { text: ['url'], number: ['seconds'] },
}
const linksOf = (type, ...kinds) => kinds.flatMap((kind) => Object.entries(TYPES[type][kind] ?? {}))

const COLLECTIONS = [
  ...['articles', 'articles', 'comments', 'people', 'tags'].map((type) => [`/${type}`, type]),
  ['/tags/tag1/articles', 'articles'],
  ['/people/10/articles', 'articles'],
  ['/articles/10/comments', 'comments'],
]

const idOf = (random, type) => (type === 'tags' ? `tag${1 + random.below(TAGS)}` : 10 + random.below(3) ** 4)

/** The conditions match no row, one, some or all, and often not as many as a planner would guess. */
function condition(random, type) {
  const text = random.pick(TYPES[type].text)
  const number = random.pick(TYPES[type].number ?? ['id'])
  const ids = (count) => random.list(count, count, (index) => (type === 'tags' ? `tag${index}` : 10 + index))
  return random.oneOf(
    () => `contains(${text},q${random.below(1000)})`,
    () => `${random.pick(['contains', 'icontains', 'ends_with'])}(${text},${random.pick(['e', 'a', '7', '77', 'q'])})`,
    () => `${random.pick(['eq', 'ieq'])}(${text},${random.pick(['Some words.', 'Tag 3', 'Person 10', 'none'])})`,
    () => `${random.pick(['eq', 'lt', 'gt'])}(${number},${random.pick([0, 3, 50, 999])})`,
    () => `eq(id,${idOf(random, type)})`,
    () => `in(id,${ids(random.pick([3, 30]))})`,
  )
}

/** An expression of at most `nodes` nodes. */
function expression(random, type, nodes, hops, depth = 0) {
  const links = hops ? linksOf(type, 'one', 'many', 'many', 'mixed') : []
  if (nodes < 2 || depth > 8) return condition(random, type)
  if (links.length && random.chance(nodes <= hops + 1 ? 90 : nodes > 20 ? 15 : 45)) {
    const [name, target] = random.pick(links)
    return `has(${name},${expression(random, target, nodes - 1, hops - 1, depth + 1)})`
  }
  if (nodes < 3 || random.chance(15)) return `not(${expression(random, type, nodes - 1, hops, depth + 1)})`
  const count = Math.max(2, random.pick([2, 3, Math.floor((nodes - 1) / (hops + 1))]) % nodes)
  const each = () => expression(random, type, Math.floor((nodes - 1) / count), hops, depth + 1)
  return `${random.pick(['and', 'or'])}(${random.list(count, count, each)})`
}

function filter(random, type) {
  if (random.chance(4)) return `in(id,${random.list(LIMITS.filterValues, LIMITS.filterValues, (index) => index * 7)})`
  return expression(
    random,
    type,
    random.chance(5) ? LIMITS.filterNodes : random.pick([3, 4, 4, 5, 9, 13, 32]),
    LIMITS.hops,
  )
}

function sort(random, type) {
  function key(from, hops) {
    const links = hops ? linksOf(from, 'one') : []
    if (!links.length || random.chance(50)) return random.pick([...TYPES[from].text, ...(TYPES[from].number ?? [])])
    const [name, target] = random.pick(links)
    return `${name}.${key(target, hops - 1)}`
  }
  const keys = new Set(random.list(1, LIMITS.sortKeys, () => key(type, LIMITS.hops)))
  return [...keys].map((one) => random.pick(['', '-']) + one).join(',')
}

function includes(random, type) {
  const [paths, parameters] = [[], {}]
  for (let count = 1 + random.below(3); count > 0; count--) {
    const steps = []
    for (let from = type, left = 1 + random.below(LIMITS.includeDepth); left > 0; left--) {
      const [name, target] = random.pick(linksOf(from, 'one', 'many'))
      steps.push(name)
      const path = steps.join('.')
      if (TYPES[from].many?.[name]) {
        if (random.chance(75)) parameters[`page[${path}][size]`] = random.pick([1, 3, LIMITS.pageSize])
        if (random.chance(20)) parameters[`sort[${path}]`] = sort(random, target)
        if (random.chance(20)) parameters[`includeFilter[${path}]`] = expression(random, target, 4, LIMITS.hops)
      }
      from = target
    }
    paths.push(steps.join('.'))
  }
  return { include: paths.join(','), ...parameters }
}

/** The read with this number, which is the same in every run. It keeps to the default limits, and often reaches one. */
export function request(number) {
  const random = new Random(`cost ${number}`)
  const [path, type] = random.pick(COLLECTIONS)
  const parameters = {
    ...(random.chance(85) && { filter: filter(random, type) }),
    ...(random.chance(25) && { sort: sort(random, type) }),
    ...(random.chance(20) && includes(random, type)),
    'page[size]': random.pick([1, 25, LIMITS.pageSize]),
    ...random.pick([{}, { 'page[total]': false }, { 'page[cursor]': '' }, { 'page[number]': 10 }]),
  }
  const query = Object.entries(parameters).map(([name, value]) => `${name}=${`${value}`.replaceAll(' ', '+')}`)
  const caller = random.pick(['admin', 'person-10', 'guest'])
  return {
    path: `${path}?${query.join('&')}`,
    caller,
    headers: { authorization: caller === 'guest' ? undefined : `Bearer ${caller}` },
  }
}
