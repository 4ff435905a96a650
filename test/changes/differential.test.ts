import fc from 'fast-check'
import { expect, test } from 'vitest'
import { linkage, resource } from '../policies/serve.fixture.js'
import { BACKENDS, listen, serveBoard } from './board.fixture.js'

const SEED = Number(process.env.SEED ?? 18)
const RUNS = Number(process.env.RUNS ?? 4)

/** A write, and then a read, of rows that the board starts with. */
function requestsFrom(schema, pick) {
  const types = ['projects', 'issues', 'issues', 'comments', 'labels', 'memberships'].map(schema.type)
  const keyOf = ({ name }) => `${name}/${pick(name === 'issues' ? [1, 2, 3] : [1, 2])}`
  const type = pick(types)
  const key = keyOf(type)
  const { name, many, targets } = pick(type.relationships.filter(({ readOnly }) => !readOnly))
  const [target] = targets
  const members = many
    ? [keyOf(target), keyOf(target)].slice(pick([0, 1, 2]))
    : pick([null, keyOf(target), keyOf(target)])
  const stamp = type.softDelete
  const restore = [
    'PATCH',
    `/${key}`,
    { data: resource(key, stamp && { [stamp.name]: stamp.kind === 'date' ? null : false }) },
  ]
  const link = [
    many ? pick(['PATCH', 'POST', 'DELETE']) : 'PATCH',
    `/${key}/relationships/${name}`,
    { data: linkage(members) },
  ]
  const update = ['PATCH', `/${key}`, { data: resource(key, {}, { [name]: members }) }]
  const write = pick([link, link, link, update, ['DELETE', `/${key}`], ...(stamp ? [restore, restore] : [])])
  const read = pick([
    `/${type.name}?include=${name}`,
    `/${type.name}?filter=${pick(['exists', 'not(exists'])}(${name})`.replace(/not.*/, '$&)'),
    `/${type.name}?sort=${many ? 'id' : `-${name}.id`}`,
    `/${type.name}?${stamp ? `filter[${stamp.name}]${stamp.kind === 'date' ? '[exists]' : ''}=true` : ''}`,
    `/${key}/relationships/${name}`,
  ])
  return { write, read }
}

/** Every row that is there, with the ids of what it links to, read from the store and not through the mux. */
async function look(store) {
  const rows = new Map()
  for (const type of store.schema.types.values()) {
    const { records } = await store.list(type.name)
    const own = records.map((record) => ({ gone: !!record[type.softDelete?.name], links: {} }))
    for (const { name } of type.relationships.filter(({ owner }) => !owner))
      for (const [i, members] of (await store.load(type.name, records, name)).entries())
        own[i].links[name] = `${members.map(({ id }) => id)}`
    for (const [i, { id }] of records.entries()) rows.set(`${type.name}/${id}`, own[i])
  }
  return rows
}

/** What a hook should have heard between two looks. */
function changesBetween(before, after) {
  const lines = [...before].flatMap(([key, old]) => {
    const row = after.get(key)
    if (!row || (row.gone && !old.gone)) return `delete ${key}`
    if (old.gone && !row.gone) return `restore ${key}`
    const changed = Object.keys(old.links).filter((name) => old.links[name] !== row.links[name])
    return changed.length ? `update ${key} ${changed.sort()}` : []
  })
  return lines.sort()
}

/** The application's own handlers have fewer URLs to link to and word their errors, and each backend has its own stamps. */
const comparable = ({ status, text }) =>
  status === 404
    ? status
    : JSON.parse(text, (key, value) => (key === 'links' ? undefined : key === 'deletedAt' ? !!value : value))

test.each([false, true])(
  'with softDelete: %s, every backend answers alike, and the hook hears just what has changed',
  { timeout: 300_000 },
  async (soft) => {
    const kinds = new Set()
    for (let run = 0; run < RUNS; run++) {
      const choices = fc.sample(fc.noBias(fc.nat(9999)), { seed: SEED + run, numRuns: 1000 })
      const pick = (list) => list[choices.pop() % list.length]
      const apps = []
      for (const name of BACKENDS) {
        const app = await serveBoard(name, { soft })
        apps.push({ ...app, name, heard: listen(app.api) })
      }
      const [memory, ...others] = apps
      for (let step = 0; step < (soft ? 30 : 12); step++) {
        const { write, read } = requestsFrom(memory.store.schema, pick)
        const send = async ({ ada, heard }) => ({
          status: (await ada.send(...write)).status,
          heard: heard(),
          read: comparable(await ada.get(read)),
        })
        const story = JSON.stringify({ run, step, write, read })
        const before = await look(memory.store)
        const expected = await send(memory)
        expect(expected.heard, story).toEqual(changesBetween(before, await look(memory.store)))
        for (const line of expected.heard) kinds.add(line.split(' ')[0])
        // Only a store refuses to replace a to-many in an update of the resource.
        if (expected.status === 403 && !write[1].includes('relationships')) continue
        for (const app of others) expect(await send(app), `${app.name} ${story}`).toEqual(expected)
      }
      expect(apps.flatMap(({ failures }) => failures)).toEqual([])
    }
    expect([...kinds].sort()).toEqual(soft ? ['delete', 'restore', 'update'] : ['delete', 'update'])
  },
)
