import { execFile } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { promisify } from 'node:util'
import { build } from 'esbuild'
import { ATOMIC_EXTENSION } from 'jsonapi-kit'
import ts from 'typescript'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { BINARY, multipart } from '../actions/forms.fixture.js'
import { expectError, expectErrors, keys, MEDIA } from '../http/client.fixture.js'
import { expectValid } from '../openapi/contract.fixture.js'
import { read, root } from '../project/files.fixture.js'
import { at, fileFor, identifier, PASSWORD, resource, startTracker } from './tracker.fixture.js'

let tracker
beforeAll(async () => {
  tracker = await startTracker(fileFor('main'))
})
afterAll(async () => {
  expect(await tracker.stop()).toEqual({ code: 0, signal: null })
  // The store warns of tables that do not fit, and the mux logs each 500.
  expect(tracker.output().trim().split('\n')).toHaveLength(1)
})

const status = async (answer) => (await answer).status
const upload = async (user, issue, bytes = BINARY) =>
  user.post(`${at(issue)}/attach`, ...(await multipart(['file', new File([bytes], 'a.html', { type: 'text/html' })])))

describe('accounts', () => {
  test('a user signs in with their password, and with no other', async () => {
    const { email, user } = await tracker.signUp('user')
    const guest = tracker.as()
    const { token } = (await guest.run('/users/signIn', { email: email.toUpperCase(), password: PASSWORD })).body.meta
    const { data } = await tracker.as(token).get('/users/me')
    expect([data.id, data.attributes]).toEqual([user.id, { name: 'user', email }])
    for (const wrong of [
      { email, password: 'wrong' },
      { email: 'nobody@example.com', password: PASSWORD },
    ])
      expectError(await guest.run('/users/signIn', wrong), 401, 'unauthorized', 'email or the password is wrong')
    expect(await status(guest.run('/users/signUp', { name: 'Again', email, password: PASSWORD }))).toBe(409)
    expect(expectErrors(await guest.run('/users/signUp', { email: 'x', password: 'short' }), 422)).toEqual([
      'missing_field /name',
      'invalid_field /email',
      'invalid_field /password',
    ])
  })

  test('a guest, an altered token and the token of an invitation get a 401', async () => {
    const { admin, member, organization } = await tracker.team()
    const [head, , signature] = member.token.split('.')
    const altered = [head, admin.token.split('.')[1], signature].join('.')
    const invitation = (await admin.run(`${at(organization)}/invite`, { email: member.email })).body.meta.token
    for (const token of [undefined, altered, invitation]) {
      for (const path of ['/issues', '/users/me']) expect(await status(tracker.as(token).get(path))).toBe(401)
      const data = resource({ type: 'organizations' }, { name: 'Mine' })
      expect(await status(tracker.as(token).post('/organizations', { data }))).toBe(401)
    }
  })
})

describe('organizations', () => {
  test('one batch creates an organization, its first project and an issue, or none of them', async () => {
    const founder = await tracker.signUp('founder')
    const [organization, project] = ['organizations', 'projects'].map((type) => ({ type, lid: type }))
    const batch = (title) => {
      const added = [
        resource(organization, { name: 'Acme' }),
        resource(project, { name: 'Rocket' }, { organization }),
        resource({ type: 'issues' }, { title }, { project }),
      ]
      const headers = { 'content-type': `${MEDIA}; ext="${ATOMIC_EXTENSION}"` }
      return founder.post('/operations', { 'atomic:operations': added.map((data) => ({ op: 'add', data })) }, headers)
    }
    expect(await status(batch(''))).toBe(422)
    expect(await status(batch('First'))).toBe(200)
    const { data, included } = (await founder.get('/organizations?include=memberships,projects')).body
    expect(data).toMatchObject([{ attributes: { memberCount: 1 } }])
    expect(included).toMatchObject([{ attributes: { role: 'admin' } }, { attributes: { issueCount: 1 } }])
  })

  test('nothing of one exists for a stranger', async () => {
    const { admin, member, organization, project, issue } = await tracker.team()
    const stranger = await tracker.signUp('stranger')
    const rows = [
      organization,
      project,
      issue,
      member.membership,
      await member.create('comments', { body: 'Text' }, { issue }),
      await member.create('labels', { name: 'bug' }, { organization }),
      (await upload(member, issue)).data,
      (await admin.run(`${at(organization)}/invite`, { email: 'new@example.com' })).data,
    ]
    for (const row of rows) {
      expect([await status(admin.get(at(row))), await status(stranger.get(at(row)))], row.type).toEqual([200, 404])
      expect((await stranger.get(`/${row.type}`)).data).toEqual([])
    }
    expect(keys((await stranger.get('/users')).data)).toEqual(keys([stranger.user]))
    expect(keys((await member.get('/users')).data)).toEqual(keys([admin.user, member.user]))
    expect(await status(stranger.get(`${at(rows[6])}/content`))).toBe(404)
    expect(await status(stranger.get(`${at(organization)}/search?searchText=rocket`))).toBe(404)
    expect(await status(upload(stranger, issue))).toBe(404)
    const data = resource({ type: 'memberships' }, { role: 'admin' }, { organization, user: stranger.user })
    expect(await status(stranger.post('/memberships', { data }))).toBe(403)
  })

  test('each role may do what it says', async () => {
    const { admin, member, organization, project, issue } = await tracker.team()
    const viewer = await tracker.invite(admin, organization, 'viewer')
    const comment = await member.create('comments', { body: 'Mine' }, { issue })
    const ofEach = async (act) => Promise.all([viewer, member, admin].map((user) => status(act(user))))
    expect(await ofEach((user) => user.get(at(issue)))).toEqual([200, 200, 200])
    expect(await ofEach((user) => user.update(issue, { status: 'closed' }))).toEqual([403, 200, 200])
    expect(await ofEach((user) => upload(user, issue))).toEqual([403, 201, 201])
    expect(await ofEach((user) => user.update(comment, { body: 'Changed' }))).toEqual([403, 200, 403])
    expect(await ofEach((user) => user.update(project, { name: 'Ship' }))).toEqual([403, 403, 200])
    const invitation = { email: 'new@example.com' }
    expect(await ofEach((user) => user.run(`${at(organization)}/invite`, invitation))).toEqual([403, 403, 201])
    expect(await status(member.update(member.membership, { role: 'admin' }))).toBe(403)
  })

  test('an invitation serves once, for its email, until it is withdrawn', async () => {
    const { admin, organization } = await tracker.team()
    const [invited, other] = [await tracker.signUp('invited'), await tracker.signUp('other')]
    const invite = async () => (await admin.run(`${at(organization)}/invite`, { email: invited.email })).body
    const accept = (user, { meta }) => status(user.run('/invitations/accept', meta))
    const [withdrawn, first, second] = [await invite(), await invite(), await invite()]
    await admin.delete(at(withdrawn.data))
    expect(await accept(invited, withdrawn)).toBe(404)
    expect(await accept(other, first)).toBe(404)
    expect(await accept(invited, first)).toBe(201)
    expect(await accept(invited, first)).toBe(404)
    expect(await accept(invited, second)).toBe(409)
    expect(keys((await admin.get('/invitations')).data)).toEqual(keys([second.data]))
  })

  test('a deleted membership grants nothing until it is restored', async () => {
    const { admin, member, organization, issue } = await tracker.team()
    expect(await status(admin.delete(at(member.membership)))).toBe(204)
    expect(await status(member.get(at(issue)))).toBe(404)
    expect(await status(member.update(member.membership, { deletedAt: null }))).toBe(404)
    expect((await admin.attributes(organization)).memberCount).toBe(1)
    expect(await status(admin.update(member.membership, { deletedAt: null }))).toBe(200)
    expect(await status(member.get(at(issue)))).toBe(200)
  })

  test('the last admin can neither leave nor step down', async () => {
    const { admin, member, organization } = await tracker.team()
    const [own] = (await admin.get(`${at(organization)}/memberships?filter[role]=admin`)).data
    expectError(await admin.delete(at(own)), 409, 'conflict', 'needs an admin')
    expect(await status(admin.update(identifier(own), { role: 'member' }))).toBe(403)
    await admin.update(member.membership, { role: 'admin' })
    expect(await status(admin.update(identifier(own), { role: 'member' }))).toBe(403)
    expect(await status(admin.delete(at(own)))).toBe(204)
    expectError(await member.delete(at(member.membership)), 409, 'conflict', 'needs an admin')
  })
})

describe('issues', () => {
  test('counts and sums follow deletes and restores, which take the rows below along', async () => {
    const { admin, member, project, issue } = await tracker.team()
    const other = await admin.create('issues', { title: 'Paint', points: 5 }, { project })
    const comment = await admin.create('comments', { body: 'Text' }, { issue })
    const attachment = (await upload(member, issue)).data
    const totals = async () =>
      (await admin.get(`${at(project)}?fields[projects]=issueCount,totalPoints`)).data.attributes
    const below = () => Promise.all([issue, comment, attachment].map((row) => status(admin.get(at(row)))))
    expect(await totals()).toEqual({ issueCount: 2, totalPoints: 8 })
    expect(keys((await admin.get('/issues?sort=commentCount')).data)).toEqual(keys([other, issue]))

    expect(await status(member.delete(at(other)))).toBe(403)
    expect(await status(member.delete(at(issue)))).toBe(204)
    expect([await totals(), await below()]).toEqual([{ issueCount: 1, totalPoints: 5 }, [404, 404, 404]])
    expect(keys((await member.get('/issues?filter[deletedAt][exists]=true')).data)).toEqual(keys([issue]))
    expect(await status(member.update(issue, { deletedAt: null }))).toBe(200)
    expect(await below()).toEqual([200, 200, 200])

    expect(await status(admin.delete(at(project)))).toBe(204)
    expect(await below()).toEqual([404, 404, 404])
    expect(await status(admin.update(project, { deletedAt: null }))).toBe(200)
    expect([await totals(), await below()]).toEqual([{ issueCount: 2, totalPoints: 8 }, [200, 200, 200]])
  })

  test('a comment does not fail an edit with If-Match, and another edit does', async () => {
    const { admin, member, issue } = await tracker.team()
    const headers = { 'if-match': (await member.get(at(issue))).headers.etag }
    await admin.create('comments', { body: 'Text' }, { issue })
    const edit = (title) => status(member.patch(at(issue), { data: resource(issue, { title }) }, headers))
    expect([await edit('Once'), await edit('Twice')]).toEqual([200, 412])
  })

  test('labels stay in their organization, by whatever URL, and a label marks the issue as updated', async () => {
    const { admin, organization, issue } = await tracker.team()
    const second = await admin.create('organizations', { name: 'Second' })
    const elsewhere = await admin.create('projects', { name: 'Elsewhere' }, { organization: second })
    const foreign = await admin.create('labels', { name: 'foreign' }, { organization: second })
    const bug = await admin.create('labels', { name: 'bug' }, { organization })
    const add = (parent, name, one) => admin.post(`${at(parent)}/relationships/${name}`, { data: [one] })
    expect(await status(add(issue, 'labels', bug))).toBe(204)
    for (const refused of [
      await add(issue, 'labels', foreign),
      await add(foreign, 'issues', issue),
      await add(elsewhere, 'issues', issue),
    ])
      expectError(refused, 422, 'unprocessable', 'belongs to another organization')
    const [{ relationships }] = (await admin.get('/issues?filter[labels.name]=bug')).data
    expect(relationships).toMatchObject({ labels: { data: [bug] }, updatedBy: { data: admin.user } })
  })

  test('an issue moves only within its organization, also for someone who is in two', async () => {
    const { admin, member, organization, issue } = await tracker.team()
    const own = await member.create('organizations', { name: 'Own' })
    const outside = await member.create('projects', { name: 'Outside' }, { organization: own })
    const inside = await admin.create('projects', { name: 'Inside' }, { organization })
    const taking = resource({ type: 'projects' }, { name: 'New' }, { organization: own, issues: [issue] })
    for (const refused of [
      await member.update(issue, {}, { project: outside }),
      await member.post('/projects', { data: taking }),
    ])
      expectError(refused, 422, 'unprocessable', 'belongs to another organization')
    expect(await status(member.update(issue, {}, { project: inside }))).toBe(200)
  })

  test('an admin restores the issue of an author who has left', async () => {
    const { admin, member, issue } = await tracker.team()
    expect(await status(member.delete(at(member.membership)))).toBe(204)
    expect(await status(admin.delete(at(issue)))).toBe(204)
    const { data } = await admin.update(issue, { deletedAt: null })
    expect([data.attributes.deletedAt, data.relationships.author.data]).toEqual([null, null])
  })

  test('a file comes back as it was, and only its upload may be large', async () => {
    const { member, issue } = await tracker.team()
    const large = Buffer.alloc(2_000_000, BINARY)
    const { data } = await upload(member, issue, large)
    expect(data.attributes).toEqual({ filename: 'a.html', mediaType: 'text/html', size: 2_000_000 })
    const { bytes, headers } = await member.get(`${at(data)}/content`)
    expect([bytes.equals(large), headers['content-type']]).toEqual([true, 'application/octet-stream'])
    expect(await status(upload(member, issue, Buffer.alloc(10_000_001)))).toBe(413)
    expect(await status(member.update(issue, { body: 'x'.repeat(2_000_000) }))).toBe(413)
    expect(await status(member.delete(at(data)))).toBe(204)
  })

  test('search finds three types in one organization, and nothing that is deleted', async () => {
    const { admin, organization, project, issue } = await tracker.team()
    const second = await admin.create('organizations', { name: 'Second' })
    await admin.create('projects', { name: 'Rocket two' }, { organization: second })
    const comment = await admin.create('comments', { body: 'A ROCKET, 100%' }, { issue })
    await admin.delete(at(await admin.create('comments', { body: 'No rocket' }, { issue })))
    const search = (text) => admin.get(`${at(organization)}/search?searchText=${text}`)
    expect(keys((await search('rocket')).data)).toEqual(keys([project, issue, comment]))
    expect(keys((await search('%25')).data)).toEqual(keys([comment]))
    expectError(await search(''), 400, 'bad_request', 'Give the text', { parameter: 'searchText' })
  })

  test('writes, sign-ins and downloads at the same time all succeed', async () => {
    const { member, project, issue } = await tracker.team()
    const content = `${at((await upload(member, issue)).data)}/content`
    const round = () => [
      member.post('/issues', { data: resource({ type: 'issues' }, { title: 'More' }, { project }) }),
      tracker.as().run('/users/signIn', { email: member.email, password: PASSWORD }),
      member.get(content),
    ]
    const statuses = await Promise.all(Array.from({ length: 5 }, round).flat().map(status))
    expect([...new Set(statuses)]).toEqual([201, 200])
    expect((await member.attributes(project)).issueCount).toBe(6)
  })
})

test('its OpenAPI document is valid, and has the input of its actions', async () => {
  const document = JSON.parse((await tracker.as().get('/openapi.json')).text)
  await expectValid(document)
  expect(document.components.schemas.UsersSignUpInput.required).toEqual(['name', 'email', 'password'])
})

test('the tour prints what the README shows, and bundles with nothing of the server but its schema', async () => {
  const { stdout } = await promisify(execFile)(process.execPath, [`${root}examples/tracker/dist/tour.js`, tracker.url])
  expect(read('examples/tracker/README.md')).toContain(`\`\`\`text\n${stdout}\`\`\``)
  const entryPoints = ['examples/tracker/src/tour.ts']
  const options = { bundle: true, format: 'esm', platform: 'browser', metafile: true, write: false } as const
  const { inputs } = (await build({ absWorkingDir: root, entryPoints, ...options })).metafile
  const own = Object.keys(inputs).filter((file) => file.startsWith('examples/'))
  expect(own).toEqual(['examples/tracker/src/schema.ts', ...entryPoints])
})

test('its source has no cast, no `!` and no `any`, and silences no error', () => {
  const files = readdirSync(`${root}examples/tracker/src`, { recursive: true }).filter((name) => name.endsWith('.ts'))
  const casts = []
  for (const file of files) {
    const visit = (node) => {
      if (ts.isAssertionExpression(node) || ts.isNonNullExpression(node) || node.kind === ts.SyntaxKind.AnyKeyword)
        casts.push(`${file}: ${node.getText()}`)
      ts.forEachChild(node, visit)
    }
    const text = read(`examples/tracker/src/${file}`)
    expect(text).not.toContain('@ts-')
    visit(ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true))
  }
  expect([files.includes('api.ts'), casts]).toEqual([true, []])
})
