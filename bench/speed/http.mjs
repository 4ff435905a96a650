import autocannon from 'autocannon'
import { MEDIA_TYPE } from 'jsonapi-kit'
import { NEW_ARTICLE } from './records.mjs'
import { assertSameResources } from './same-resources.mjs'
import { inRounds, median, medianRatio } from './statistics.mjs'
import { withWorkers } from './workers.mjs'

const WARM_UP_SECONDS = 3
const PAGE = { path: '/api/articles?include=author,comments.author' }
// A small response costs the load generator as much as the server, unless requests are pipelined.
const ONE = { path: '/api/articles/1', pipelining: 10 }
const CREATE = { path: '/api/articles', method: 'POST', body: JSON.stringify(NEW_ARTICLE), pipelining: 10 }

/** The first server of a race is its baseline, and the second is the kit. */
export const RACES = [
  {
    label: 'Fastify, the page',
    request: PAGE,
    servers: ['baseline', 'kit', 'constant', 'policies', 'etag'].map((name) => `fastify ${name}`),
  },
  { label: 'Fastify, non-ASCII page', request: PAGE, servers: ['fastify baseline', 'fastify kit'], workload: 'text' },
  { label: 'Express, the page', request: PAGE, servers: ['express baseline', 'express kit', 'express constant'] },
  { label: 'Fastify, one resource', request: ONE, servers: ['fastify baseline', 'fastify kit', 'fastify constant'] },
  { label: 'Fastify, validated create', request: CREATE, servers: ['fastify baseline', 'fastify kit'] },
  { label: 'Memory store, the page', request: PAGE, servers: ['memory fortune', 'memory kit'] },
  { label: 'SQLite, the page', request: PAGE, servers: ['sqlite baseline', 'sqlite kit'] },
  { label: 'PostgreSQL, the page', request: PAGE, servers: ['postgres baseline', 'postgres kit'] },
]

/** Gives each server's requests a second, and its CPU time for a request, both also as multiples of the baseline's speed. */
export function race({ label, request, servers, workload = 'page' }, { rounds, seconds, databaseUrl }) {
  const { path, ...rest } = request
  const headers = { accept: MEDIA_TYPE, ...(request.body && { 'content-type': MEDIA_TYPE }) }
  return withWorkers(
    './http-worker.mjs',
    servers,
    { WORKLOAD: workload, DATABASE_URL: databaseUrl },
    async (workers) => {
      const urlOf = (name) => `http://127.0.0.1:${workers[name].ready}${path}`
      const textOf = async (name) =>
        (await fetch(urlOf(name), { method: request.method, body: request.body, headers })).text()
      const load = async (name, duration = seconds) => {
        const before = await workers[name].ask('cpu')
        const result = await autocannon({
          url: urlOf(name),
          headers,
          connections: 16,
          duration,
          sampleInt: 100,
          ...rest,
        })
        if (result.non2xx || result.errors) throw new Error(`${name} failed ${result.non2xx + result.errors} requests.`)
        const count = result['2xx']
        return {
          rate: count / ((result.finish - result.start) / 1000),
          cpu: ((await workers[name].ask('cpu')) - before) / count,
        }
      }
      for (const name of servers) {
        assertSameResources(name, await textOf(name), await textOf(servers[1]))
        await load(name, WARM_UP_SECONDS)
      }

      const results = await inRounds(servers, rounds, load)
      const column = (name, key) => results[name].map((one) => one[key])
      const entries = servers.map((name) => ({
        name: name.split(' ')[1],
        rate: median(column(name, 'rate')),
        cpu: median(column(name, 'cpu')),
        ratio: medianRatio(column(name, 'rate'), column(servers[0], 'rate')),
        cpuRatio: medianRatio(column(servers[0], 'cpu'), column(name, 'cpu')),
      }))
      return { label, entries }
    },
  )
}
