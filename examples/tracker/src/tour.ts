import { createClient } from 'jsonapi-kit/client'
import type { TrackerApi } from './api.js'
import { schema } from './schema.js'

// Uses a running tracker through the typed client. Of the server it loads only the schema.

const [baseUrl = 'http://127.0.0.1:3000/api'] = process.argv.slice(2)

async function signUp(name: string) {
  const email = `${name}-${crypto.randomUUID()}@example.com`
  const guest = createClient(schema, { baseUrl }).withActions<TrackerApi>()
  const { meta } = await guest.action('users', 'signUp', { input: { name, email, password: crypto.randomUUID() } })
  const headers = { authorization: `Bearer ${meta?.token}` }
  return { email, ...createClient(schema, { baseUrl, headers }).withActions<TrackerApi>() }
}

const founder = await signUp('founder')
const colleague = await signUp('colleague')

const {
  data: [{ data: organization }, { data: project }],
} = await founder.operations((op) => [
  op.create('organizations', { lid: 'acme', name: 'Acme' }),
  op.create('projects', { name: 'Rocket', organization: { lid: 'acme' } }),
])

const { meta } = await founder.action('organizations', 'invite', {
  id: organization.id,
  input: { email: colleague.email },
})
const { data: membership } = await colleague.action('invitations', 'accept', { input: { token: `${meta?.token}` } })
console.log(`The colleague joined ${organization.name} as a ${membership.role}.`)

const { data: issue } = await colleague.create('issues', { title: 'The rocket leans', project: project.id })
await founder.create('comments', { body: 'Which way does the rocket lean?', issue: issue.id })
const file = new File(['3 degrees north'], 'angle.txt')
const { data: attachment } = await colleague.action('issues', 'attach', { id: issue.id, input: { file } })
const { data: content } = await founder.download('attachments', 'content', { id: attachment.id })
console.log(`${attachment.filename} says: ${await content.text()}`)

const { data: found } = await founder.action('organizations', 'search', {
  id: organization.id,
  method: 'GET',
  params: { searchText: 'rocket' },
})
for (const one of found) if (one.type === 'issues') console.log(`Found "${one.title}". Comments: ${one.commentCount}`)

const issueCount = async () => (await founder.get('projects', project.id)).data.issueCount
await colleague.delete('issues', issue.id)
console.log(`Issues after the delete: ${await issueCount()}`)
await colleague.restore('issues', issue.id)
console.log(`Issues after the restore: ${await issueCount()}`)
