import fc from 'fast-check'
import { defineSchema } from 'jsonapi-kit'
import { describe, expect, test } from 'vitest'
import { kinds } from '../databases.fixture.js'
import { ITEMS, TABLES, type Tables } from './tables.fixture.js'
import { rowsOf, twins } from './twins.fixture.js'

// Set WRITES_SEED to try other requests, and WRITES_RUNS to try more.
const SEED = Number(process.env.WRITES_SEED ?? 1)
const RUNS = Number(process.env.WRITES_RUNS ?? 40)

/** Mostly one of the first values, so that runs of adds succeed too. */
const mostly = (usual: unknown[], odd: unknown[]) =>
  fc.oneof({ weight: 8, arbitrary: fc.constantFrom(...usual) }, fc.constantFrom(...odd))
const some = (parts) => fc.record(parts, { requiredKeys: [], noNullPrototype: true })

function requestsFor({ attributes, relationships, clientIds }, prefix = '') {
  const whole = (id: unknown) => `${prefix}${id}`
  const to = (type: string, ids: fc.Arbitrary<unknown>) =>
    ids.map((id) => ({ data: id === null ? null : id === 'lid' ? { type, lid: 'l0' } : { type, id: whole(id) } }))
  const only = (parts: object, fields: object) =>
    Object.fromEntries(Object.entries(parts).filter(([name]) => name in fields))
  const values = {
    name: fc.oneof(mostly(['a', 'b', 'c', null], ['long', '10.0.0.1']), fc.stringMatching(/^[d-z]{3}$/)),
    size: mostly([1, 2, 3, null], [0, 7, 1.5, 1e30]),
    seen: fc.constantFrom('2024-01-01T00:00:00.000Z', '2024-02-01T00:00:00.000Z', '2024-02-01T00:00:00.400Z', null),
    half: mostly([undefined], [5, 10]),
    secret: mostly([undefined], ['x']),
  }
  const links = {
    owner: to('owners', mostly(['1', '2', '1', '3'], ['9', '99999999999', null])),
    parent: to('items', mostly([null, '1', '2'], ['5', '6', '99', 'lid'])),
  }
  const fields = { attributes: some(only(values, attributes)), relationships: some(only(links, relationships)) }
  const ownId = fc.integer({ min: 1, max: 30 }).map(whole)
  const id =
    clientIds === 'required'
      ? ownId
      : clientIds
        ? fc.option(ownId, { nil: undefined, freq: 2 })
        : fc.constant(undefined)
  const added = fc.record({ type: fc.constant('items'), id, ...fields })
  const changed = fc.record({
    type: fc.constant('items'),
    id: mostly(['1', '1', '2', '3'], ['4', '99']).map(whole),
    ...fields,
  })
  const operation = fc.oneof(
    { weight: 15, arbitrary: added.map((data) => ({ op: 'add', data })) },
    changed.map((data) => ({ op: 'update', data })),
  )
  const withLids = (list) =>
    list.map(({ op, data }, index) => ({ op, data: op === 'add' ? { ...data, lid: `l${index}` } : data }))
  const batch = (list) => ['POST', '/operations', { 'atomic:operations': withLids(list) }]
  // Adds that all give the same fields are inserted in another way.
  const full = fc.record({
    type: fc.constant('items'),
    id,
    attributes: fc.record({ name: values.name, size: values.size, seen: values.seen }),
    relationships: fc.record(only({ owner: links.owner }, relationships)),
  })
  return fc.oneof(
    added.map((data) => ['POST', '/items', { data }]),
    changed.map((data) => ['PATCH', `/items/${data.id}`, { data }]),
    fc.array(operation, { minLength: 4, maxLength: 6 }).map(batch),
    fc.array(full, { minLength: 4, maxLength: 4 }).map((list) => batch(list.map((data) => ({ op: 'add', data })))),
  )
}

const policiesAgainst = (name: string) => ({
  items: { read: true, write: ({ where }) => where.not(where.eq('name', name)) },
  owners: { read: true },
})

/** Sends the same requests to both twins, and compares after each. */
async function compare(kind: string, { name, ddl, stored = ['items'], ...more }: Tables & { rash?: boolean }) {
  const items = { ...ITEMS, ...more.items }
  const sides = await twins(kind, ddl, defineSchema({ items, owners: { id: 'number', ...more.owners } }), more)
  const [short, plain] = sides
  const noted: unknown[][] = [[], []]
  const senders = [{}, { policies: policiesAgainst(more.forbiddenName ?? 'c') }].map((options) =>
    sides.map(({ serve }, side) => {
      const { api, send } = serve(options)
      more.watch?.(api, (seen) => noted[side].push(seen))
      return send
    }),
  )

  /** The rows with all their digits, and the places of their versions, which even an update to the same values moves. */
  async function stateOf({ owner }) {
    if (kind === 'sqlite') return { rows: await rowsOf(owner, `select * from ${stored[0]}`), versions: '', numbers: '' }
    const all = stored.map((table) => `select t::text as row, xmin::text from ${table} t`).join(' union all ')
    const [state] = await rowsOf(
      owner,
      `select string_agg(row, ' ' order by row) as rows, string_agg(xmin, ' ' order by row) as versions,
          (select max(last_value) from pg_sequences where schemaname = current_schema() and sequencename !~ 'owners') as numbers
        from (${all}) stored`,
    )
    return state
  }

  let before = await Promise.all(sides.map(stateOf))
  const statuses = new Set<number>()
  const requests = fc.sample(requestsFor(items, more.prefix), { seed: SEED * 1000 + name.length, numRuns: RUNS })
  for (const [index, request] of requests.entries()) {
    const about = `request ${index}: ${JSON.stringify(request)}`
    const answers = await Promise.all(senders[Number(index % 4 === 3)].map((send) => send(...request)))
    const [ours, theirs] = answers.map(({ status, text, headers }) => [status, text, headers.get('location')])
    expect(ours, about).toEqual(theirs)
    expect(noted[0].splice(0), about).toEqual(noted[1].splice(0))
    const after = await Promise.all(sides.map(stateOf))
    expect(after[0].rows, about).toEqual(after[1].rows)
    const [wrote, wroteToo] = after.map(({ versions }, side) => versions !== before[side].versions)
    expect(wrote, about).toBe(wroteToo)
    const { status, document } = answers[0]
    expect(status, about).toBeLessThan(500)
    if (status >= 400) expect(after[0].rows, about).toEqual(before[0].rows)

    // A failed request may use up more numbers of a sequence: those of a run of adds, or of an insert that is tried again.
    const mayUseMore = status >= 400 && (request[1] === '/operations' || document.errors[0].code === 'unstorable_value')
    if (!mayUseMore) expect(after[0].numbers, about).toBe(after[1].numbers)
    else if (after[0].numbers !== after[1].numbers)
      await rowsOf(short.owner, `select setval('${stored[0]}_id_seq', ${after[1].numbers})`)
    before = after
    statuses.add(status)
  }
  expect([...statuses].some((status) => status < 300) && [...statuses].some((status) => status >= 400)).toBe(true)
  expect(short.statements.length).toBeLessThan(plain.statements.length)
}

describe.each(kinds)('on %s, the short cuts give the answers and the rows of the plain path', (kind) => {
  const tables = TABLES.filter(({ on = kind }) => on === kind)
  test.each(tables)('with $name', (one) => compare(kind, one))

  test('and a store that overlooks a trigger does not', async () => {
    const triggered = tables.find(({ name }) => name === 'a trigger that changes the row afterwards') as Tables
    await expect(compare(kind, { ...triggered, rash: true })).rejects.toThrow(/^request \d+: /)
  })
})
