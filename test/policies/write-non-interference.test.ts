import fc from 'fast-check'
import { expect, test } from 'vitest'
import {
  ddlOf,
  definitionsOf,
  fillOf,
  generate,
  keysOf,
  mappingOf,
  meets,
  NUMBERS,
  policiesOf,
  tablesOf,
  worldOf,
} from './generated.fixture.js'
import { resource } from './serve.fixture.js'
import { ALL_DATABASES, serveTables } from './tables.fixture.js'

/** A write by a caller who is no expert in the rules. */
function requestFrom(types, pick) {
  const some = (list, odds = [true, false, false]) => list.filter(() => pick(odds))
  const keyOf = (type, key = pick(keysOf(type))) => `${type.name}/${key.join('_')}`
  const membersFor = ({ kind, targets, link }) =>
    link || kind === 'many'
      ? some(keysOf(link?.type ?? targets[0]))
          .map((key) => keyOf(link?.type ?? targets[0], key))
          [pick(['slice', 'toReversed'])]()
      : pick([null, keyOf(pick(targets)), keyOf(pick(targets))])
  const type = pick(types)
  const relationships = [...type.links, ...type.mirrors]
  const values = [
    ['tenant', pick(['a', 'b'])],
    ['level', pick([1, 2, 3])],
    ['state', pick(['open', 'shut'])],
    ['secret', pick([null, 'y'])],
    ...type.links.flatMap(({ twin }) => (twin ? [[twin, pick([null, ...NUMBERS])]] : [])),
  ]
  const attributes = Object.fromEntries(some(values))
  const links = Object.fromEntries(
    some(relationships, [true, false, false, false]).map((one) => [one.name, membersFor(one)]),
  )
  const key = keyOf(type)
  const form = pick(['create', 'update', 'update', 'delete', 'link', 'link', 'link'])
  if (form === 'delete') return ['DELETE', `/${key}`]
  if (type.soft && pick([true, false, false, false]))
    return ['PATCH', `/${key}`, { data: resource(key, { gone: false }) }]
  if (form === 'update') return ['PATCH', `/${key}`, { data: resource(key, attributes, links) }]
  if (form === 'create') {
    const own = type.composite ? keyOf(type, [pick(['a', 'a', 'b']), pick([7, 8, 9])]) : type.name
    return ['POST', `/${type.name}`, { data: resource(own, { level: pick([1, 2, 3]), ...attributes }, links) }]
  }
  const relationship = pick(relationships)
  const members = membersFor(relationship)
  const { data } = resource(key, {}, { members }).relationships.members
  return [
    Array.isArray(members) ? pick(['PATCH', 'POST', 'DELETE']) : 'PATCH',
    `/${key}/relationships/${relationship.name}`,
    { data },
  ]
}

const same = (a, b) => JSON.stringify(a) === JSON.stringify(b)

/** What is wrong with the step from one world to the other. */
function* offences(before, after) {
  const isGone = (key) => before.has(key) && !after.has(key)
  const isReadable = (row) => meets(before, row, row.type.rules.read)
  const isHidden = (key) => before.has(key) && (before.get(key).gone || !isReadable(before.get(key)))
  for (const key of new Set([...before.keys(), ...after.keys()])) {
    const [old, row] = [before.get(key), after.get(key)]
    const { rules, locked, assigns, links } = (old ?? row).type
    // A cascade may remove a row for good that was soft-deleted already.
    if (old && !old.gone && (!row || row.gone) && (isHidden(key) || !meets(before, old, rules.delete)))
      yield `${key} was deleted`
    if (!row) continue
    if (old?.gone && !row.gone && !(isReadable(old) && meets(before, old, rules.restore))) yield `${key} was restored`
    if (!old && (!meets(after, row, rules.create) || (assigns && row.values.tenant !== 'a'))) yield `${key} was created`
    for (const { name, kind } of links) {
      const [was, is] = [old?.links[name] ?? [], row.links[name]]
      if (is.some((one) => !was.includes(one) && isHidden(one))) yield `${key} got a hidden ${name}`
      if (kind === 'many' && was.some((one) => !is.includes(one) && isHidden(one))) yield `${key} lost a hidden ${name}`
    }
    if (!old) continue

    // A delete may clear the links to what it takes away.
    const expected = { ...old.values }
    for (const { name, twin } of links) {
      expected[name] = old.links[name].filter((one) => !isGone(one))
      if (twin && old.links[name].some(isGone)) expected[twin] = null
    }
    const changed = Object.keys(expected).filter((name) => !same(expected[name], { ...row.values, ...row.links }[name]))
    if (!changed.length) continue
    if (isHidden(key) || !meets(before, old, rules.update)) yield `${key} was not the caller’s to change in ${changed}`
    if (!meets(after, row, rules.update)) yield `${key} no longer meets its rule`
    if (changed.some((name) => locked.includes(name))) yield `${key} changed in ${locked}`
  }
}

/** The store's writes, behind functions of which the mux knows nothing. */
function wrapped(handlers) {
  const wrap = ([name, one]) => {
    if (typeof one !== 'function') return [name, wrapped(one)]
    return [name, name === 'find' || name === 'load' ? one : (context) => one(context)]
  }
  return Object.fromEntries(Object.entries(handlers).map(wrap))
}
const ownWrites = (stored) =>
  Object.fromEntries(Object.entries(wrapped(stored)).map(([type, one]) => [type, { ...one, recheck: true }]))

test.each(ALL_DATABASES)(
  'on %s, no write changes a row that its caller may not change',
  { timeout: 600_000 },
  async (name) => {
    const counts = { sent: 0, changed: 0, forbidden: 0, composite: 0, stamps: 0 }
    const property = fc.asyncProperty(fc.noBias(fc.nat()), async (seed) => {
      const choices = fc.sample(fc.noBias(fc.nat(9999)), { seed, numRuns: 5000 })
      let used = 0
      const pick = (list) => list[choices[used++ % choices.length] % list.length]
      const types = generate(pick)
      const options = {
        mapping: mappingOf(types),
        policies: policiesOf(types),
        handlers: pick([undefined, undefined, ownWrites]),
      }
      const app = await serveTables(name, ddlOf(types), definitionsOf(types), options)
      const look = async () => {
        const tables = {}
        for (const table of tablesOf(types)) tables[table] = await app.all(`select * from ${table} order by 1, 2`)
        return { tables, world: worldOf(types, tables) }
      }
      for (let round = 0; round < 3; round++) {
        await app.exec(fillOf(types, pick))
        let before = await look()
        for (let i = 0; i < 15; i++) {
          const request = requestFrom(types, pick)
          const { status, text } = await app.as('a').send(...request)
          const after = await look()
          const story = () =>
            JSON.stringify({
              request,
              text,
              own: !!options.handlers,
              rules: types.map(({ rules, locked, assigns }) => ({ ...rules, locked, assigns })),
              before: before.tables,
            })
          const wrong = [...app.failures, ...offences(before.world, after.world)]
          if (status >= 400 && !same(before.tables, after.tables)) wrong.push('a refusal wrote')
          if (wrong.length) expect(wrong, story()).toEqual([])
          counts.sent++
          if (status === 403) counts.forbidden++
          if (!same(before.tables, after.tables)) counts.changed++
          if (status < 300 && /\/[ab]_/.test(request[1])) counts.composite++
          for (const [key, { gone }] of before.world) if (after.world.get(key)?.gone === !gone) counts.stamps++
          before = after
        }
      }
    })
    const numRuns = Number(process.env.WORLDS ?? (name === 'SQLite' ? 16 : 4))
    await fc.assert(property, { seed: Number(process.env.SEED ?? 16), numRuns, endOnFailure: true })
    // The property would also hold if every write were refused, or if no rule refused any.
    expect(counts.changed).toBeGreaterThan(counts.sent * 0.1)
    expect(counts.composite).toBeGreaterThan(0)
    expect(counts.stamps).toBeGreaterThan(0)
    expect(counts.forbidden).toBeGreaterThan(counts.sent * 0.1)
  },
)
