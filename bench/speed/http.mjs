import assert from 'node:assert/strict'
import autocannon from 'autocannon'
import { CONNECTIONS, connect, fill, undoWrites, writtenRows } from './databases.mjs'
import { KIT, ZENSTACK } from './races.mjs'
import { assertSameResources } from './same-resources.mjs'
import { inRounds, ratios, summary } from './statistics.mjs'
import { withWorkers } from './workers.mjs'

/** Sends the first request to each server, from the same stored rows, and compares the answers and the rows. */
async function checkAnswers({ request, servers }, originOf, db) {
  const { path, ...init } = request(0)
  async function ask(name) {
    if (db) await undoWrites(db)
    const response = await fetch(originOf(name) + path, init)
    return { status: response.status, text: await response.text(), rows: db && (await writtenRows(db)) }
  }
  const kit = await ask(KIT)
  assert(kit.status < 300, `The kit answers ${kit.status}: ${kit.text}`)
  for (const name of Object.keys(servers)) {
    const { status, text, rows } = await ask(name)
    assert.equal(status, kit.status, `${name} answers ${status}: ${text}`)
    assertSameResources(name, text, kit.text, { mayAdd: name === ZENSTACK })
    assert.deepEqual(rows, kit.rows, `${name} does not store the same rows as the kit.`)
  }
}

/** Gives each server's requests a second and its CPU time for a request, both also as multiples of the baseline's speed. */
export async function race(one, { rounds, seconds, warmUp, databaseUrl }) {
  const { request, varies, servers, workload = 'page', pipelining = 1 } = one
  const names = Object.keys(servers)
  let sent = 0
  const requests = [varies ? { setupRequest: (base) => ({ ...base, ...request(++sent) }) } : request(0)]
  const db = databaseUrl && connect(databaseUrl)

  async function run(workers) {
    const originOf = (name) => `http://127.0.0.1:${workers[servers[name]].ready}`
    const cpuOf = (name) => workers[servers[name]].ask('cpu')
    async function load(name, duration = seconds) {
      const before = await cpuOf(name)
      const connections = db ? CONNECTIONS : 16
      const result = await autocannon({
        url: originOf(name),
        requests,
        connections,
        pipelining,
        duration,
        sampleInt: 50,
      })
      if (result.non2xx || result.errors) throw new Error(`${name} failed ${result.non2xx + result.errors} requests.`)
      const count = result['2xx']
      // A turn that is too short for one answer measures nothing.
      if (!count && duration < 10) return load(name, duration * 2)
      return { rate: count / ((result.finish - result.start) / 1000), cpu: ((await cpuOf(name)) - before) / count }
    }
    await checkAnswers(one, originOf, db)
    for (const name of names) await load(name, warmUp)
    const results = await inRounds(names, rounds, load)
    const column = (name, key) => results[name].map((round) => round[key])
    return names.map((name) => ({
      name,
      rate: summary(column(name, 'rate')),
      cpu: summary(column(name, 'cpu')),
      ratio: summary(ratios(column(name, 'rate'), column(names[0], 'rate'))),
      cpuRatio: summary(ratios(column(names[0], 'cpu'), column(name, 'cpu'))),
    }))
  }

  try {
    if (db) await fill(db, true)
    return await withWorkers(
      './http-worker.mjs',
      Object.values(servers),
      { WORKLOAD: workload, DATABASE_URL: databaseUrl },
      run,
    )
  } finally {
    await db?.destroy()
  }
}
