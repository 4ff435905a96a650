import fc from 'fast-check'
import { afterAll, beforeAll, expect, inject, test } from 'vitest'
import { BACKENDS, describeBackend, openBackend } from './backends.fixture.js'
import { identifier, policies, SOFT_TYPES, softSchema as schema } from './notebook.fixture.js'
import { policiesWith, serve } from './serve.fixture.js'

// Ada (person 1) sends the same requests to two worlds, which differ only in what is hidden from her or soft-deleted.

const WORLDS = Number(process.env.WORLDS ?? (inject('quick') ? 4 : 8))
const IDS = [1, 2, 3, 4, 5]
const text = fc.constantFrom('a', 'b', 'c')
const number = fc.integer({ min: 0, max: 3 })
const open = fc.constantFrom(true, true, false)
const idOf = (type, n) => (type === 'tags' ? `t${n}` : n)
const all = (...types) => types.flatMap((type) => IDS.map((n) => identifier(`${type}/${idOf(type, n)}`)))
const oneOf = (...types) => fc.constantFrom(...all(...types))
const maybe = (arbitrary) => fc.option(arbitrary, { freq: 4 })
const plain = (fields) => fc.record(fields, { noNullPrototype: true })
const gone = (type, n) =>
  type === 'people' && n === 1 ? fc.constant(false) : fc.constantFrom(false, false, false, false, true)
const row = (type, n) => ({ id: fc.constant(idOf(type, n)), ...(SOFT_TYPES.includes(type) && { gone: gone(type, n) }) })
const table = (type, fields) => fc.tuple(...IDS.map((n) => plain({ ...row(type, n), ...fields(n) })))

const json = maybe(plain({ size: fc.oneof(number, text), list: fc.subarray(['a', 'b', 1]) }))

const forAdmins = { read: ({ state }) => state === 'admin' }
const options = policiesWith({
  people: { fields: { ...policies.people.fields, prefs: forAdmins } },
  notes: { fields: { cost: forAdmins } },
})

const secrets = (n) => ({
  email: text,
  prefs: json,
  salary: number,
  mentor: fc.constantFrom(null, ...all('people').slice(0, n - 1)),
})

const worlds = plain({
  people: table('people', (n) => ({ name: text, open, role: fc.constant('member'), ...secrets(n) })),
  tags: table('tags', (n) => ({ name: text.map((one) => one + n), open })),
  images: table('images', () => ({ url: text, open })),
  videos: table('videos', () => ({ url: text, open })),
  profiles: table('profiles', (n) => ({ bio: text, open, person: maybe(fc.constant(all('people')[n - 1])) })),
  notes: table('notes', (n) => ({
    title: text,
    open,
    stars: maybe(number),
    slug: text,
    settings: json,
    cost: number,
    author: oneOf('people'),
    reviewer: maybe(oneOf('people')),
    tags: fc.subarray(all('tags')),
    media: fc.shuffledSubarray([all('images')[n - 1], ...all('videos')]),
    cover: maybe(oneOf('images', 'videos')),
  })),
  comments: table('comments', () => ({ body: text, note: oneOf('notes'), author: maybe(oneOf('people')) })),
})

/** Says by itself, with no help from the policies, what Ada may read. */
function sees(world, { type, id }) {
  const row = world[type].find((one) => one.id === id)
  if (row.gone) return false
  if (type === 'comments') return sees(world, row.note)
  return row.open || (type === 'people' && id === 1) || (type === 'notes' && row.author.id === 1)
}

/** Leaves out the hidden rows and the links to them, and gives hidden fields other values. */
function withoutHidden(world, otherSecrets) {
  // A note must have an author, so one new person stands in for all who are hidden.
  const standIn = { id: 9, name: 'z', open: false, role: 'editor', email: 'z', salary: 9, prefs: null }
  const kept = (link) => (link && sees(world, link) ? link : null)
  const rows = (type) =>
    world[type]
      .filter(({ id }) => sees(world, { type, id }))
      .map((original) => {
        const row = { ...original, ...(type === 'people' && otherSecrets[original.id - 1]) }
        if (type === 'notes') row.cost = otherSecrets[original.id - 1].salary
        for (const { name, many, required } of schema.type(type).relationships.filter(({ owner }) => !owner))
          row[name] = many ? row[name].filter(kept) : (kept(row[name]) ?? (required ? identifier('people/9') : null))
        return row
      })
  const other = Object.fromEntries(Object.keys(world).map((type) => [type, rows(type)]))
  if (other.notes.some(({ author }) => author.id === 9)) other.people.push(standIn)
  return other
}

/** Builds a request by walking the schema. `pick` chooses from a list. */
function requestFrom(pick) {
  const sometimes = (make) => (pick([true, false]) ? [make()] : [])
  // Naming a hidden field ends in a 403 that shows little, so it is done seldom.
  const fieldOf = (fields) => {
    const usual = fields.filter(({ name }) => !/email|salary|mentor|mentee|prefs|cost/i.test(name))
    return pick(usual.length && pick([...IDS, ...IDS, 0]) ? usual : fields)
  }
  const step = (relationship) => {
    const target = pick(relationship.targets)
    return [relationship.target ? relationship.name : `${relationship.name}:${target.name}`, target]
  }
  const valueFor = ({ kind, values }) =>
    pick(values ?? { number: [0, 1, 2, 3], boolean: [true, false] }[kind] ?? ['a', 'b', 'c'])

  function filter(type, depth) {
    const form = pick(
      depth && type.relationships.length ? ['field', 'not', 'or', 'has', 'has', 'link', 'link'] : ['field'],
    )
    if (form === 'not') return `not(${filter(type, depth - 1)})`
    if (form === 'or') return `${pick(['or', 'and'])}(${filter(type, depth - 1)},${filter(type, depth - 1)})`
    if (form === 'field') {
      const field = fieldOf(type.attributes.filter(({ filterable }) => filterable))
      if (field.kind === 'json')
        return pick([
          `holds(${field.name}.list,${pick(['a', 'b', 1])})`,
          `${pick(['eq', 'gt', 'le'])}(${field.name}.size,${pick([1, 2, 'b'])})`,
          `exists(${field.name}.size)`,
        ])
      return `${pick(['eq', 'ne', ...(/text|number/.test(field.kind) ? ['gt', 'le'] : [])])}(${field.name},${valueFor(field)})`
    }
    const relationship = fieldOf(type.relationships)
    const [name, target] = step(relationship)
    if (form === 'has') return `has(${name},${filter(target, depth - 1)})`
    const counted = relationship.many && relationship.target ? [`size(${name},${pick([0, 1, 2])})`] : []
    return pick([`exists(${name})`, `${pick(['eq', 'ne'])}(${name},${idOf(target.name, pick(IDS))})`, ...counted])
  }

  function sortKey(type, depth) {
    const toOnes = depth ? type.relationships.filter(({ many }) => !many) : []
    const field = fieldOf([...type.attributes.filter(({ sortable }) => sortable), ...toOnes, ...toOnes])
    if (field.kind !== 'relationship') return field.name
    const [name, target] = step(field)
    return pick([name, `${name}.${sortKey(target, depth - 1)}`])
  }
  const sort = (type) => pick(['', '-']) + sortKey(type, 2)

  function include(types, first) {
    const choices = types.flatMap(({ relationships }) => relationships)
    if (!choices.length) return []
    const { name, many, target, targets } = first ?? fieldOf(choices)
    const further = targets.flatMap(({ relationships }) => relationships)
    const narrowing = [
      ...sometimes(() => `page[${name}][size]=${pick([1, 2])}`),
      ...(target ? sometimes(() => `sort[${name}]=${sort(target)}`) : []),
      ...(target ? sometimes(() => `includeFilter[${name}]=${filter(target, 1)}`) : []),
    ]
    const path = [name, ...(further.length ? sometimes(() => fieldOf(further).name) : [])]
    return [`include=${path.join('.')}`, ...(many && !first ? narrowing : [])]
  }

  const type = schema.type(pick([...schema.types.keys(), 'notes', 'notes', 'people']))
  const form = pick(['list', 'list', 'one', ...(type.relationships.length ? ['related', 'linkage', 'linkage'] : [])])
  const relationship = form === 'related' || form === 'linkage' ? fieldOf(type.relationships) : undefined
  const one = `/${type.name}/${idOf(type.name, pick(IDS))}`
  const path = {
    list: `/${type.name}`,
    one,
    related: `${one}/${relationship?.name}`,
    linkage: `${one}/relationships/${relationship?.name}`,
  }[form]
  const types = relationship?.targets ?? [type]
  const collection = form === 'list' || relationship?.many
  const parameters = [
    sometimes(() => (form === 'linkage' ? include([type], relationship) : include(types))),
    sometimes(() => `fields[${type.name}]=${pick([...type.fields.keys()])},${pick([...type.fields.keys()])}`),
    collection && types.length === 1
      ? [sometimes(() => `filter=${filter(types[0], 2)}`), sometimes(() => `sort=${sort(types[0])}`)]
      : [],
    collection
      ? pick([
          [],
          'page[size]=2',
          'page[offset]=1&page[limit]=1',
          'page[cursor]=&page[size]=1',
          'page[cursor]=&page[size]=2',
        ])
      : [],
  ]
  return `${path}?${parameters.flat(3).join('&')}`
}

const request = fc.array(fc.nat(9999), { minLength: 80, maxLength: 80 }).map((choices) => {
  let used = 0
  return requestFrom((list) => list[choices[used++ % choices.length] % list.length])
})

/** Chance seldom picks these where they would tell, so each world gets some of them too. */
const AIMED = [
  ...['people', 'notes', 'tags'].flatMap((type) =>
    schema
      .type(type)
      .attributes.filter(({ aggregate }) => aggregate)
      .map(({ name }) => [
        `/${type}?fields[${type}]=${name}`,
        `/${type}?sort=-${name}&page[cursor]=&page[size]=2`,
        `/${type}?filter=gt(${name},1)`,
      ]),
  ),
  ['/notes?sort=author.noteCount', '/people?filter=gt(notes.tagCount,1)', '/tags?include=notes&sort[notes]=mediaCount'],
  ['/people?filter=holds(prefs.list,a)', '/notes?filter=gt(author.prefs.size,0)'],
  ['/people?filter=holds(notes.settings.list,a)', '/tags?filter=not(exists(notes.settings.size))'],
].flat()

const cases = fc.tuple(
  worlds,
  fc.tuple(...IDS.map((n) => plain(secrets(n)))),
  fc.array(request, { minLength: 50, maxLength: 50 }),
)

const observed = ({ status, text, headers }) => ({ status, text, headers: Object.fromEntries(headers) })
const nextOf = ({ links }) => links?.next?.replace('/api', '') ?? []

for (const name of BACKENDS) {
  describeBackend(name)(`on ${name}`, () => {
    const backends: Awaited<ReturnType<typeof openBackend>>[] = []
    beforeAll(async () => {
      backends.push(await openBackend(name, schema), await openBackend(name, schema))
    })
    afterAll(() => Promise.all(backends.map((backend) => backend.close())))

    const serving = async (backend, world) => {
      const store = await backend.reset(world)
      return serve(store, backend.handlers(store), options)
    }

    test('what is hidden from a caller changes no status, header or body', { timeout: 120_000 }, async () => {
      const counts = { sent: 0, served: 0, telling: 0, deleted: 0, worlds: 0, byCount: 0, byJson: 0 }
      const property = fc.asyncProperty(cases, async ([world, otherSecrets, urls]) => {
        const full = await serving(backends[0], world)
        const bare = await serving(backends[1], withoutHidden(world, otherSecrets))
        counts.deleted += Object.values(world)
          .flat()
          .filter((one) => one.gone).length
        const turn = counts.worlds++ % 2
        for (const first of [...urls, ...AIMED.filter((_, i) => i % 2 === turn)]) {
          const seen = await full.admin.get(first)
          const { status, text, ...rest } = await full.ada.get(first)
          counts.sent++
          if (status === 200) counts.served++
          if (status === 200 && text !== seen.text) {
            counts.telling++
            if (/(filter|sort)[^&]*(Count|Stars)/i.test(first) && rest.data?.length) counts.byCount++
            if (first.includes('settings.') && rest.data?.length) counts.byJson++
          }
          // A cursor that was made for someone else may stand on a hidden row.
          for (const url of new Set([first, nextOf(rest), nextOf(seen)].flat()))
            expect(observed(await bare.ada.get(url)), url).toEqual(observed(await full.ada.get(url)))
        }
        expect([...full.failures, ...bare.failures]).toEqual([])
      })
      await fc.assert(property, { seed: 6, numRuns: WORLDS, endOnFailure: true })
      // The property would also hold if every request failed, or if nothing were hidden.
      expect(counts.served).toBeGreaterThan(counts.sent * 0.6)
      expect(counts.telling).toBeGreaterThan(counts.sent * 0.3)
      expect(counts.deleted).toBeGreaterThan(0)
      expect(counts.byCount).toBeGreaterThan(counts.worlds)
      expect(counts.byJson).toBeGreaterThan(0)
    })
  })
}
