import { createHmac } from 'node:crypto'
import { join } from 'node:path'
import express from 'express'
import { expect, inject, onTestFinished } from 'vitest'
import { clientOf, rawHttp } from '../http/client.fixture.js'
import { listen } from '../http/hosts.fixture.js'
import { root } from '../project/files.fixture.js'
import { startBlog } from '../support/blog-process.js'

export const PASSWORD = 'a long password'
export const SECRET = 'a secret for tests, and for nothing else'

export const fileFor = (name) => join(inject('scratch'), `tracker-${name}.sqlite`)

/** Listens for the webhook until the test ends. `env` points a tracker at it. */
export async function receiver() {
  const hook = { status: 204, refused: 0, messages: [], env: {} }
  const app = express().post('/', express.text({ type: '*/*' }), ({ body, headers }, res) => {
    const signature = createHmac('sha256', SECRET).update(`${headers['idempotency-key']}.${body}`).digest('hex')
    if (hook.status === 204) hook.messages.push({ ...JSON.parse(body), signed: headers['x-signature'] === signature })
    else hook.refused++
    res.status(hook.status).end()
  })
  const server = await listen(app)
  onTestFinished(() => server.close())
  return Object.assign(hook, { env: { WEBHOOK_URL: `http://127.0.0.1:${server.port}/`, WEBHOOK_SECRET: SECRET } })
}

/** Starts the built tracker. `as(token)` gives a client, and `signUp(name)` one for a new user. */
export async function startTracker(DATABASE_FILE, env = {}) {
  const tracker = await startBlog(
    { DATABASE_FILE, TOKEN_SECRET: SECRET, ...env },
    `${root}examples/tracker/dist/main.js`,
  )
  const transport = rawHttp(Number(new URL(tracker.url).port))

  function as(token?) {
    const own = token && { authorization: `Bearer ${token}` }
    const http = clientOf((outgoing) => transport({ ...outgoing, headers: { ...own, ...outgoing.headers } }))
    /** Creates a resource, and gives its identifier. */
    async function create(type, attributes, links = {}) {
      const answer = await http.post(`/${type}`, { data: resource({ type }, attributes, links) })
      expect(answer.status, answer.text).toBe(201)
      return identifier(answer.data)
    }
    return {
      ...http,
      create,
      run: (path, input) => http.post(path, input, { 'content-type': 'application/json' }),
      update: (one, attributes, links?) => http.patch(at(one), { data: resource(one, attributes, links) }),
      attributes: async (one) => (await http.get(at(one))).data.attributes,
    }
  }

  let users = 0
  async function signUp(name) {
    const email = `${name}${++users}@example.com`
    const { token } = (await as().run('/users/signUp', { name, email, password: PASSWORD })).body.meta
    return { ...as(token), email, token, user: identifier((await as(token).get('/users/me')).data) }
  }

  /** Signs a user up, and has them accept an invitation. */
  async function invite(admin, organization, role) {
    const invited = await signUp(role)
    const { token } = (await admin.run(`${at(organization)}/invite`, { email: invited.email, role })).body.meta
    return { ...invited, membership: identifier((await invited.run('/invitations/accept', { token })).data) }
  }

  /** A new organization with an admin, a member, a project, and an issue by the member. */
  async function team() {
    const admin = await signUp('admin')
    const organization = await admin.create('organizations', { name: 'Acme' })
    const project = await admin.create('projects', { name: 'Rocket' }, { organization })
    const member = await invite(admin, organization, 'member')
    const issue = await member.create('issues', { title: 'The rocket leans', points: 3 }, { project })
    return { admin, member, organization, project, issue }
  }

  return { ...tracker, as, signUp, invite, team }
}

export const at = ({ type, id }) => `/${type}/${id}`
export const identifier = ({ type, id }) => ({ type, id })

export const resource = (identity, attributes, links = {}) => ({
  ...identity,
  attributes,
  relationships: Object.fromEntries(Object.entries(links).map(([name, data]) => [name, { data }])),
})
