// Query strings, grown from the schema. A parameter is a pair of a name and a value.
import { maybeMutated, mutateJson } from './mutate.mjs'
import { anyText, NUMBERS, spelled, toJson } from './values.mjs'

const comparable = (type) => [...type.fields.values()].filter(({ kind }) => kind !== 'json')

/** A dotted path and the field at its end. The type itself stands for its id. */
function fieldPath(random, root, { toOneOnly = false } = {}) {
  const names = []
  let type = root
  while (random.chance(25)) {
    const next = random.pick(type.relationships.filter(({ many }) => !(toOneOnly && many)))
    if (!next) break
    type = random.pick(next.targets)
    names.push(next.wireName + (next.targets.length > 1 && random.chance(70) ? `:${type.wireName}` : ''))
  }
  const field = random.pick([type, ...comparable(type).filter(({ kind }) => !(toOneOnly && kind === 'relationship'))])
  return { path: [...names, field === type ? 'id' : field.wireName].join('.'), field }
}

const EQUALITY = ['eq', 'ne', 'in', 'exists', 'not_exists']
const ORDER = [...EQUALITY, 'lt', 'le', 'gt', 'ge', 'gte', 'lte', 'between']
const TEXT = [...ORDER, 'contains', 'begins_with', 'ends_with', 'ieq', 'icontains']

function condition(random, type) {
  const { path, field } = fieldPath(random, type)
  const fitting = { text: TEXT, number: ORDER, date: ORDER }[field.kind] ?? EQUALITY
  const operator = random.pick(random.chance(8) ? TEXT : fitting)
  const count = { in: 1 + random.below(4), between: 2, exists: 0, not_exists: 0 }[operator] ?? 1
  return { path, operator, values: random.list(count, count, () => spelled(random, field)) }
}

function expression(random, type, depth = 3) {
  const inner = () => expression(random, type, depth - 1)
  if (depth && random.chance(55)) {
    const relationship = random.pick(type.relationships)
    if (relationship && random.chance(30))
      return `has(${relationship.wireName},${expression(random, relationship.targets[0], depth - 1)})`
    if (random.chance(2)) return random.list(10, 16, () => 0).reduce((text) => `not(${text})`, inner())
    return random.chance(25) ? `not(${inner()})` : `${random.pick(['and', 'or'])}(${random.list(2, 3, inner)})`
  }
  const { path, operator, values } = condition(random, type)
  return `${operator}(${[path, ...values.map((value) => value.replace(/[\\,() ]/g, '\\$&'))]})`
}

export function filter(random, type) {
  const { path, operator, values } = condition(random, type)
  const name = `filter[${random.chance(70) ? path : path.replaceAll('.', '][')}]`
  return random.oneOf(
    () => values.map((value) => [name, value]),
    () => [[`${name}[${operator}]`, values.join()]],
    () => values.map((value, index) => [`${name}[${operator}][${random.pick(['', index])}]`, value]),
    () => [['filter', expression(random, type)]],
    () => [['filter', expression(random, type)]],
    () => [
      ['filter[q]', 'and(p1,or(p2,not(p1)))'],
      ['filter[p1]', expression(random, type, 1)],
      ['filter[p2]', random.chance(85) ? expression(random, type, 1) : `not(${random.pick(['p1', 'p2', 'p3', 'q'])})`],
    ],
  )
}

function sortKeys(random, type) {
  const keys = new Map(
    random.list(1, 3, () => fieldPath(random, type, { toOneOnly: true })).map((key) => [key.path, key]),
  )
  return [...keys.values()].map((key) => ({ ...key, name: random.pick(['', '-']) + key.path }))
}

const sortOf = (keys) => keys.map(({ name }) => name).join()

/** A sort, and a cursor for it that is made as the kit makes them, but with any values. */
export function cursor(random, type) {
  const keys = sortKeys(random, type)
  const last = keys.findIndex(({ path }) => path === 'id')
  const columns = last < 0 ? [...keys, { name: 'id', field: type }] : keys.slice(0, last + 1)
  const sort = sortOf(columns)
  const values = columns.map(({ field }) => (random.chance(8) ? null : spelled(random, field)))
  const content = [1, `${type.wireName}:${sort}`, values, ...(random.chance(10) ? [random.below(3)] : [])]
  const text = Buffer.from(toJson(random.chance(15) ? mutateJson(random, content) : content)).toString('base64url')
  return [
    ['sort', sort],
    [`page[${random.pick(['after', 'before', 'cursor'])}]`, maybeMutated(random, 5, text)],
  ]
}

const count = (random) => (random.chance(85) ? `${1 + random.below(4)}` : random.pick(NUMBERS))

function page(random) {
  const pair = (...names) => random.subset(names, 70).map((name) => [`page[${name}]`, count(random)])
  return random.oneOf(
    () => pair('number', 'size'),
    () => pair('offset', 'limit'),
    () => [['page[cursor]', ''], ...pair('size')],
    () => [['page[total]', `${random.chance(50)}`], ...pair('size')],
  )
}

function include(random, root) {
  const [names, options] = [[], []]
  for (let type = root; type.relationships.length && (!names.length || random.chance(45)); ) {
    const relationship = random.pick(type.relationships)
    type = random.pick(relationship.targets)
    names.push(relationship.wireName)
    if (!relationship.many) continue
    const path = names.join('.')
    if (random.chance(25)) options.push([`page[${path}][size]`, count(random)])
    if (random.chance(15)) options.push([`sort[${path}]`, sortOf(sortKeys(random, type))])
    if (random.chance(15)) options.push([`includeFilter[${path}]`, expression(random, type, 1)])
  }
  return [[random.pick(['include', 'include', 'include[]']), names.join('.')], ...options]
}

function fields(random, schema) {
  const type = random.pick([...schema.wireTypes.values()])
  return [[`fields[${type.wireName}]`, random.subset([...type.wireFields.keys()], 40).join()]]
}

export function parameters(random, schema, type, { collection = true } = {}) {
  const sometimes = (percent, make) => (random.chance(percent) ? make() : [])
  const ordering = () =>
    random.oneOf(
      () => cursor(random, type),
      () => page(random),
      () => [['sort', sortOf(sortKeys(random, type))], ...page(random)],
      () => sortKeys(random, type).map(({ path }) => [`sort[${path}]`, random.pick(['asc', 'desc'])]),
    )
  return [
    ...sometimes(50, () => random.list(1, 2, () => include(random, type)).flat()),
    ...sometimes(25, () => fields(random, schema)),
    ...sometimes(collection ? 50 : 2, () => filter(random, type)),
    ...sometimes(collection ? 60 : 2, ordering),
    ...sometimes(4, () => [[random.chance(60) ? 'myParam' : anyText(random), anyText(random)]]),
  ]
}

/** Half of a surrogate pair has no encoding, so it goes as the bytes that a careless client would send. */
export const encode = (text) =>
  text.replace(/[^\w.,()[\]:-]/gu, (one) => (one.isWellFormed() ? encodeURIComponent(one) : '%ED%A0%80'))

export function queryString(random, pairs, percent) {
  const mutated = pairs.map((pair) =>
    pair.map((part) => encode(maybeMutated(random, percent / 2 / pairs.length, part))),
  )
  return maybeMutated(random, percent / 2, mutated.map((pair) => pair.join('=')).join('&'))
}
